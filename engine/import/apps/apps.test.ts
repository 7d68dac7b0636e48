import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { importFiles, jpeg } from '../../../test-support/import.js'
import { zipOf } from '../../../test-support/zip.js'

const base64 = (mark) => jpeg(mark).toString('base64')
const mainPhoto = ({ dir, recipe }) =>
  readFileSync(join(dir, 'content', /^image: (.+)/m.exec(recipe.text)[1]))

test('Paprika', async () => {
  const pie = {
    uid: 'A1',
    name: 'Pie\n',
    description: null,
    ingredients: 'Crust:\n200 g flour\n\nFilling:\r\n3 pears',
    directions: '1. Rub it **cold**. [photo:2]\n\n2. Bake.\nTo serve:\nSlice.',
    notes: 'See [recipe:Custard].',
    servings: '6 slices',
    prep_time: '20 mins',
    cook_time: '1 hr',
    nutritional_info: 'Calories: 300\nFat 9 g\nA guess.',
    categories: ['Pudding'],
    rating: 4,
    source: 'Gran',
    source_url: 'https://example.com/pie',
    created: '2020-03-04 10:00:00',
    photo_data: base64('small'),
    photos: [
      { name: '2', filename: 'b.jpg', data: base64('step') },
      { name: '1', filename: 'a.jpg', data: base64('large') },
    ],
  }
  const entries = [pie, { uid: 'A2', name: '' }].map((it) => [
    'Gebäck/Pie.paprikarecipe',
    gzipSync(JSON.stringify(it)),
  ])
  const result = await importFiles({ export: zipOf([['__MACOSX/._Pie', 'junk'], ...entries]) })
  expect(result.recipe).toMatchObject({
    title: 'Pie',
    ingredients: ['# Crust', '200 g flour', '# Filling', '3 pears'],
    steps: ['Rub it cold.', 'Bake.', '# To serve', 'Slice.'],
    servings: 6,
    totalMinutes: 80,
    nutrition: { calories: '300', fatContent: '9 g' },
    authorRating: { rating: 4, maxRating: 5 },
  })
  expect(result.recipe.text).toMatch(/date: 2020-03-04\ncategory: Pudding/)
  expect(result.recipe.text).toContain('source: Gran\nsourceUrl: https://example.com/pie')
  expect(result.recipe.text).toContain('**cold**. ![](/uploads/pie-')
  expect(result.recipe.text).toMatch(/See Custard.\n\nA guess.\n$/)
  expect(mainPhoto(result)).toEqual(jpeg('large'))
  expect(result.recipes[1].title).toBe('Untitled')
  expect(result.notes).toContain('had no title')
  expect(result.notes).not.toContain('Not imported')
})

test('Mela', async () => {
  const buns = {
    id: 'b',
    title: 'Buns',
    ingredients: '# Dough\n500 g flour\n#2 cans',
    instructions:
      '# Shape\nUse a 9*13 or 8*8 tin, *well* [oiled](https://example.com).\n[Jam](mela://recipe/j)',
    link: 'A friend',
    date: 86400,
    images: [base64('one'), base64('two')],
  }
  const result = await importFiles({ 'a.melarecipes': zipOf([['Buns.melarecipe', buns]]) })
  expect(result.recipe.ingredients).toEqual(['# Dough', '500 g flour', '#2 cans'])
  expect(result.recipe.steps).toEqual(['# Shape', 'Use a 9*13 or 8*8 tin, well oiled.', 'Jam'])
  expect(result.recipe.text).toMatch(/date: 2001-01-02[^]*source: A friend[^]*## Notes\n\n!\[\]/)
  expect(result.notes).toContain('works only inside the app')
})

test('Mealie', async () => {
  const [unit, food] = [{ name: 'cup', plural_name: 'cups' }, { name: 'rice' }]
  const rice = {
    id: 'r',
    name: 'Rice',
    recipe_servings: 4,
    recipe_yield: '',
    perform_time: 'PT20M',
    tags: ['easy', { name: 'Asian' }],
    recipe_ingredient: [
      { title: 'Base', quantity: 1, note: '2 onions', unit: null, food: null },
      { quantity: 2, unit, food, note: 'washed' },
      { quantity: 1 / 3, unit, food, original_text: '1 cup rice' },
      { quantity: 3, note: 'diced', original_text: '3 red peppers, diced' },
      { quantity: 0, food: { name: 'salt' } },
    ],
    recipe_instructions: [
      {
        title: 'Cook',
        text: 'Boil. <img src="/api/media/recipes/r/assets/pot.jpg" width="100%"/>',
      },
    ],
    notes: [{ title: 'Keeping', text: 'One day.' }],
    nutrition: { calories: '200', fat_content: null },
    assets: [{ file_name: 'pot.jpg' }, { file_name: 'card.pdf' }],
    comments: [{ text: 'Nice' }],
    settings: { public: false },
  }
  const zip = zipOf([
    ['recipes/rice/rice.json', rice],
    ['recipes/rice/images/min-original.webp', jpeg('small')],
    ['recipes/rice/images/original.webp', jpeg('large')],
    ['recipes/rice/assets/pot.jpg', jpeg('pot')],
  ])
  const result = await importFiles({ 'mealie.zip': zip })
  expect(result.recipe).toMatchObject({
    ingredients: [
      '# Base',
      '2 onions',
      '2 cups rice, washed',
      '1/3 cup rice',
      '3 red peppers, diced',
      'salt',
    ],
    steps: ['# Cook', 'Boil.'],
    servings: 4,
    cookMinutes: 20,
    nutrition: { calories: '200' },
  })
  expect(result.recipe.text).toMatch(
    /tags: \[easy, Asian\][^]*Boil. !\[\][^]*\*\*Keeping\*\*\n\nOne day.\n$/,
  )
  expect(mainPhoto(result)).toEqual(jpeg('large'))
  expect(result.notes).toMatch(/comments[^]*attached files[^]*not public in Mealie/)
  expect(result.recipe.text).toContain('draft: true')
})

test('a backup of Mealie is told from an export', async () => {
  const zip = zipOf([['database.json', { recipes: [], recipes_ingredients: [] }]])
  await expect(importFiles({ 'backup.zip': zip })).rejects.toThrow('backup of Mealie')
})

test('Tandoor', async () => {
  const thing = (amount, unit, food, more) => ({
    amount,
    unit: unit && { name: unit },
    food: { name: food },
    ...more,
  })
  const dal = {
    name: 'Dal',
    servings: 2,
    servings_text: 'bowls',
    working_time: 10,
    waiting_time: 80,
    steps: [
      {
        name: '',
        instruction:
          'Boil {{ ingredients[0] }} in {{ scale(500) }} ml. Add {{ingredients[1].food}}.',
        ingredients: [thing('200.000', 'g', 'lentils', { note: 'red' }), thing(0, null, 'salt')],
      },
      {
        name: 'Tarka',
        instruction: 'Fry {{ ingredients[7] }}.\n\n## Source\nA book',
        ingredients: [
          thing(1, 'tsp', 'ghee', { no_amount: true }),
          { is_header: true, note: 'On top', food: null },
          thing(0.5, null, 'lime'),
        ],
      },
    ],
  }
  const inner = zipOf([
    ['recipe.json', dal],
    ['image.jpeg', jpeg('dal')],
  ])
  const result = await importFiles({ 'export.zip': zipOf([['1.zip', inner]]) })
  expect(result.recipe).toMatchObject({
    ingredients: ['200 g lentils (red)', 'salt', '# Tarka', 'ghee', '# On top', '0.5 lime'],
    steps: ['Boil 200 g lentils in 500 ml. Add salt.', '# Tarka', 'Fry {{ ingredients[7] }}.'],
    yield: '2 bowls',
    totalMinutes: 90,
  })
  expect(result.recipe.text).toMatch(/## Notes\n\n\*\*Source\*\*/)
  expect(mainPhoto(result)).toEqual(jpeg('dal'))
  expect(result.notes).toContain('template in a step')
})

test('Nextcloud Cookbook', async () => {
  const result = await importFiles({
    'Tea/recipe.json': {
      '@type': 'Recipe',
      name: 'Tea ',
      image: 'https://example.com/tea.jpg',
      recipeYield: 2,
      keywords: 'hot,quick',
      prepTime: 'PT0H15M',
      cookTime: 'PT0H0M',
      totalTime: null,
      nutrition: [],
      tool: ['A pot'],
      recipeIngredient: ['## Brew', '  2   bags', ''],
      recipeInstructions: { 0: 'Step 1', 2: 'Step 3' },
      review: [{ author: { name: 'A reader' } }],
    },
    'Tea/full.jpg': jpeg('full'),
    'Tea/thumb.jpg': jpeg('thumb'),
  })
  expect(result.recipe).toMatchObject({
    ingredients: ['# Brew', '2 bags'],
    servings: 2,
    totalMinutes: 15,
  })
  expect(result.recipe.text).toMatch(/tags: \[hot, quick\][^]*A pot[^]*1. Step 1\n2. Step 3/)
  expect(result.recipe.text).not.toMatch(/draft|A reader|cookTime/)
  expect(mainPhoto(result)).toEqual(jpeg('full'))
  expect(result.notes).toContain('reviews')
})

test('text stays text', async () => {
  const lines = [
    '# 1 *star* _or_ `tick` [gallery] [[Soup]] ![a](b.jpg)',
    '<script>alert(1)</script> <b>bold</b> &amp; {{ x }} {% y %} $a$ :smile: ==b== %%c%%',
    '> quoted | 2 | ---',
  ]
  const text = lines.join('\n')
  const name = '---\ndraft: true # <i>'
  const { recipe } = await importFiles({
    a: { uid: '1', name, ingredients: text, directions: text },
  })
  expect(recipe).toMatchObject({ title: '--- draft: true # <i>', ingredients: lines, steps: lines })
})
