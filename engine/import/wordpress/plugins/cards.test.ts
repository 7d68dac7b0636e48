import { expect, test } from 'vitest'
import { php } from '../../../../test-support/wxr.js'
import { readEntry } from '../../../content/read-entry.js'
import { convertPost } from '../content/convert-post.js'

const recipe = (title, meta, content = '') => ({
  type: 'wprm_recipe',
  title,
  content,
  terms: [],
  meta: new Map(
    Object.entries(meta).map(([key, value]) => [
      `wprm_${key}`,
      [typeof value === 'object' ? php(value) : value],
    ]),
  ),
})

const LISTS = {
  ingredients: [
    { name: 'From the garden', ingredients: [{ amount: '2', name: 'leeks', notes: 'sliced' }] },
    { name: 'Broth', ingredients: [{ amount: '½', unit: 'l', name: 'stock' }, { name: 'salt' }] },
  ],
  instructions: [
    {
      instructions: [
        { text: '<p>Fry [wprm-ingredient text="2 leeks" uid="0"].</p>', image: 9 },
        { type: 'tip', text: 'Go slowly.' },
        { text: 'Bake at [wprm-temperature value="150" unit="C"].' },
      ],
    },
    {
      name: 'Storage',
      instructions: [{ name: 'Cool', text: '<p>Wait [timer minutes="5"]5 minutes[/timer].</p>' }],
    },
  ],
}
const INGREDIENTS = ['2 leeks (sliced)', '½ l stock', 'salt']
const STEPS = ['Fry 2 leeks.', 'Bake at 150°C.', 'Cool: Wait 5 minutes.']
const RECIPES = {
  1: recipe('Soup', LISTS),
  2: recipe('3-Ingredient Toast', {
    servings: '1',
    ingredients: [{ ingredients: [{ amount: '1', name: 'roll' }] }],
    instructions: [{ instructions: [{ text: 'Toast it.' }] }],
  }),
  3: recipe(
    'Soup',
    {
      ...LISTS,
      servings: '4',
      servings_unit: 'bowls',
      prep_time: '90',
      cook_time: '0',
      custom_time: '30',
      custom_time_label: 'Soaking',
      nutrition_calories: '90',
      nutrition_sodium: '5',
      equipment: [{ amount: '1', name: 'pot' }],
      notes: '<h2>Method</h2><ol><li>Freeze it.</li></ol>',
    },
    '<p>Warm.</p>',
  ),
  4: recipe('Soup', {}),
  5: recipe('Soup', { ingredients: 'a:1:{i:0;' }),
}
const copy = (id) =>
  `<!--WPRM Recipe ${id}-->\n<div class="wprm-fallback-recipe"><div class="wprm-fallback-recipe-ingredients"><h4>Base</h4><ul><li>1 copy</li></ul></div><div class="wprm-fallback-recipe-instructions"><ol><li><p>Copy it.</p></li></ol></div></div>\n<!--End WPRM Recipe-->`

function convert(content) {
  const notes = []
  const post = convertPost(
    { title: 'Soup', content, meta: new Map() },
    {
      attachment: (id) => (id === '9' ? { url: '/step.jpg', alt: '', caption: '' } : undefined),
      recipe: (id) => RECIPES[id] && { id, ...RECIPES[id] },
      termMeta: () => '',
      address: (url) => url,
      note: (message) => notes.push(message),
    },
  )
  const file = Buffer.from(`---\ntitle: Soup\n---\n\n${post.markdown}`)
  const { sections } = readEntry('content/soup.md', file, {
    language: 'en',
    taxonomies: [],
    keys: {},
  }).parsed.body
  const [ingredients, steps] = ['ingredients', 'steps'].map((wanted) =>
    sections
      .flatMap(({ kind, blocks }) => (kind === wanted ? blocks : []))
      .flatMap(({ items = [] }) => items.map(({ text }) => text)),
  )
  return { ...post, notes, ingredients, steps }
}

test.each([
  '[wprm-recipe id="1"]',
  '<p>Here: <b>[wprm-recipe id=1]</b> and again [wprm-recipe id=1]</p>',
  '<!-- wp:wp-recipe-maker/recipe {"id":1} /-->',
  '<!-- wp:wp-recipe-maker/recipe {"id":1} -->[wprm-recipe id="1"]<!-- /wp:wp-recipe-maker/recipe -->',
  `<!-- wp:wp-recipe-maker/recipe {"id":1} -->${copy(1)}<!-- /wp:wp-recipe-maker/recipe -->`,
  `<table><tr><td>${copy(1)}</td></tr></table>`,
  `<blockquote>${copy(1)}</blockquote>`,
])('a card appears once: %s', (content) => {
  const post = convert(content)
  expect(post).toMatchObject({
    ingredients: INGREDIENTS,
    steps: STEPS,
    recipeIds: ['1'],
    notes: [],
  })
  expect(post.markdown).toContain('![](/step.jpg)\n\n> Go slowly.\n\n2. Bake')
  expect(post.markdown).not.toMatch(/copy|\0/i)
})

const PROSE = [
  'Enjoy it.',
  '<ul><li>2 cups of joy</li><li>1 friend</li></ul>',
  '<ol><li>Share it.</li></ol>',
  '<h2>Ingredients</h2><ul><li>2 big leeks</li></ul>',
  '<h2>How to make soup</h2><ol><li>Chop.</li></ol>',
  '<h2>Why we love it</h2><ol><li>It is cheap.</li></ol>',
  '<h1>Tips</h1><h3>Step 1: chop</h3>Chop well.',
  '<b>What you need:</b>\n2 leeks\n1 pot\n\nMethod\nStir it.',
  '<ul><li>Ingredients<ul><li>1 leek</li></ul></li></ul><ol type="a"><li>Eat.</li></ol>',
  '<div><details><h2>Directions</h2><ol><li>Stir.</li></ol></details></div>',
]

test.each(PROSE)('the post is no part of the recipe: %s', (before) => {
  for (const after of PROSE) {
    for (const id of [1, 3]) {
      expect(convert(`${before}\n\n[wprm-recipe id="${id}"]\n\n${after}`), after).toMatchObject({
        ingredients: INGREDIENTS,
        steps: STEPS,
      })
    }
  }
})

test('facts become front matter', () => {
  const { recipe, markdown } = convert('[wprm-recipe id="3"]')
  expect(recipe).toEqual({
    description: 'Warm.',
    servings: '4 bowls',
    prepTime: '1 hr 30 min',
    totalTime: '2 hr',
    nutrition: { calories: '90 kcal', sodium: '5 mg' },
  })
  expect(markdown).toContain('- Soaking: 30 min\n\n## Equipment\n\n- 1 pot')
})

test('a post can have several recipes', () => {
  const post = convert('[wprm-recipe id="1"][wprm-recipe id="2"]')
  expect(post).toMatchObject({
    ingredients: [...INGREDIENTS, '1 roll'],
    steps: [...STEPS, 'Toast it.'],
    recipeIds: ['1', '2'],
  })
  expect(post.markdown).toMatch(/3-Ingredient Toast[^]*Servings: 1/)
})

test.each([5, 99])('the copy stands in for damaged or missing recipe %i', (id) => {
  expect(convert(copy(id))).toMatchObject({
    ingredients: ['1 copy'],
    steps: ['Copy it.'],
    notes: [expect.stringContaining('the copy')],
  })
})

test('a missing recipe stays visible, and an empty one is no error', () => {
  expect(convert('[wprm-recipe id="99"]')).toMatchObject({
    recipe: null,
    markdown: '\\[wprm-recipe id="99"\\]\n',
  })
  expect(convert('[wprm-recipe id="4"]')).toMatchObject({ recipe: {}, markdown: '', notes: [] })
})
