import { expect, test } from 'vitest'
import { importFiles, jpeg } from '../../../test-support/import.js'

const STEW = {
  '@type': 'Recipe',
  name: 'Stew',
  recipeIngredient: ['2 leeks', '1 l stock'],
  recipeInstructions: ['Fry.', 'Simmer.'],
}
const LISTS = { ingredients: STEW.recipeIngredient, steps: STEW.recipeInstructions }
const JSON_TEXT = JSON.stringify(STEW)
const script = (data) =>
  `<script type="application/ld+json">${typeof data === 'string' ? data : JSON.stringify(data)}</script>`
const page = (html) => importFiles({ 'page.html': html })
const stew = async (changes) => (await page(script({ ...STEW, ...changes }))).recipe
const step = (text, name) => ({ '@type': 'HowToStep', text, name })
const section = (name, itemListElement) => ({ '@type': 'HowToSection', name, itemListElement })

const MICRODATA = `<h1 itemprop=name>Stew</h1>
  <p itemprop=author itemscope itemtype=http://schema.org/Person><b itemprop=name>Sam</b></p>
  <ul><li itemprop=ingredients><b>2</b>\n\n leeks<li itemprop=ingredients><div>1 l</div><div>stock</div></ul>`
const scope = (inner) =>
  `<div itemscope itemtype="http://schema.org/Recipe">${MICRODATA}${inner}</div>`

test.each([
  ['a list', script([{ '@type': 'WebSite' }, STEW])],
  [
    'a graph, in a later script',
    script('{oh') + script({ '@graph': [{ ...STEW, '@type': ['Article', 'Recipe'] }] }),
  ],
  ['mainEntity', script({ '@type': 'WebPage', mainEntity: STEW })],
  ['itemReviewed', script({ itemReviewed: { ...STEW, '@type': 'https://schema.org/Recipe' } })],
  ['an unquoted type', `<script type=application/ld+json>${JSON_TEXT}</script>`],
  ['an escaped type', `<SCRIPT type="application&#x2F;ld&#x2B;json">${JSON_TEXT}</SCRIPT>`],
  ['control characters', script(JSON_TEXT.replace('Fry.', '\x01Fry.\r\n\t'))],
  ['CDATA and a semicolon', script(`//<![CDATA[\n${JSON_TEXT};\n//]]>`)],
  ['stray commas', script(JSON_TEXT.replaceAll(']', ',]'))],
  ['escaped quotes', script(JSON_TEXT.replaceAll('"', '&quot;'))],
  ['two objects in one script', script(`{"@type":"WebSite"}\n${JSON_TEXT}`)],
  [
    'ingredients that run together',
    `${script({ ...STEW, recipeIngredient: '2 leeks1 l stock'.repeat(10) })}<h2>Ingredients</h2><ul><li>2 leeks<li>1 l stock</ul>`,
  ],
  ['a teaser and a copy', script([{ '@type': 'Recipe', name: 'Pie' }, STEW, STEW])],
  ['a copy that lacks the steps', script([{ ...STEW, recipeInstructions: null }, STEW])],
  [
    'steps in microdata alone',
    script({ ...STEW, recipeInstructions: '' }) +
      scope('<p itemprop=recipeInstructions>Fry.<br>Simmer.'),
  ],
  [
    'steps in the text alone',
    `${script({ ...STEW, recipeInstructions: [] })}<h2>Method</h2><ol><li>Fry.<li>Simmer.</ol><h2>More</h2><ul><li>Pie</ul>`,
  ],
  [
    'microdata with a list',
    scope(
      '<div itemprop=recipeInstructions><h3>Directions</h3><ol><li><div>1.</div><p>Fry.</p><li><div>2.</div><p>Simmer.</ol></div>',
    ),
  ],
  [
    'microdata with steps',
    scope(
      ['<p itemprop=text>Fry.</p>', 'Simmer.']
        .map(
          (it) =>
            `<div itemprop=recipeInstructions itemscope itemtype=http://schema.org/HowToStep>${it}</div>`,
        )
        .join(''),
    ),
  ],
  [
    'microdata on the body',
    `<html><body itemscope itemtype="https://schema.org/Recipe">${MICRODATA}<meta itemprop=recipeInstructions content="1. Fry. 2. Simmer.">`,
  ],
])('finds the recipe in %s', async (_, html) => {
  expect((await page(html)).recipes).toMatchObject([{ title: 'Stew', ...LISTS }])
})

test.each([
  ['Fry.\n\nSimmer.'],
  ['<ol><li>Fry.</li><li><b>Simmer</b>.</li></ol>'],
  ['&lt;p&gt;Fry.&lt;/p&gt;&lt;p&gt;Simmer.&lt;/p&gt;'],
  ['1. Fry. 2. Simmer.'],
  ['Fry.,Simmer.'],
  ['Fry.\\r\\nSimmer.'],
  ['Step 1\nFry.\nStep 2\nSimmer.'],
  [[step('Fry.', 'Step 1'), step('Simmer.', 'Sim...')]],
  [[step('1) Fry.'), '', null, step(undefined, '2) Simmer.')]],
  [[[step('Fry.')], ['Simmer.']]],
  [[step('Fry.<br>Simmer.')]],
  [section('Instructions', [step('Fry.'), step('Simmer.')])],
  [
    {
      '@type': 'ItemList',
      itemListElement: [{ '@type': 'ListItem', item: step('Fry.') }, 'Simmer.'],
    },
  ],
  [
    [
      'Fry.',
      { '@type': 'HowToStep', itemListElement: { '@type': 'HowToDirection', text: 'Simmer.' } },
    ],
  ],
])('reads the steps of %j', async (recipeInstructions) => {
  expect((await stew({ recipeInstructions })).steps).toEqual(LISTS.steps)
})

test.each([
  [
    ['Wash.', section('Sauce:', step('Stir.'))],
    ['Wash.', '# Sauce', 'Stir.'],
  ],
  [
    [step('Stir.', 'Sauce'), step('Eat.', 'Enjoy')],
    ['# Sauce', 'Stir.', '# Enjoy', 'Eat.'],
  ],
  [
    ['1.5 l is enough.', '2 - 3 minutes more.'],
    ['1.5 l is enough.', '2 - 3 minutes more.'],
  ],
  ['Keep <5 °C &amp;amp; add <your herb>.', ['Keep <5 °C & add <your herb>.']],
  ['Set to gas 1. Then to gas 2. Wait.', ['Set to gas 1. Then to gas 2. Wait.']],
])('reads the steps of %j as %j', async (recipeInstructions, steps) => {
  expect((await stew({ recipeInstructions })).steps).toEqual(steps)
})

test.each([
  ['2 leeks\n1 l stock', LISTS.ingredients],
  ['2 leeks, sliced (1, 2), 1,5 l stock', ['2 leeks, sliced (1, 2)', '1,5 l stock']],
  [
    ['0.33333334326744 cup oil ((mild))', '1 leek (, sliced)'],
    ['1/3 cup oil (mild)', '1 leek (sliced)'],
  ],
  [['2 leeks, 3 if small'], ['2 leeks, 3 if small']],
  [
    ['Broth:', '&frac12;&nbsp;l <a href="/x">stock</a>'],
    ['# Broth', '½ l stock'],
  ],
  [[{ '@type': 'PropertyValue', value: 2, unitCode: 'G24', name: 'oil' }], ['2 tbsp oil']],
])('reads the ingredients of %j', async (recipeIngredient, ingredients) => {
  expect((await stew({ recipeIngredient })).ingredients).toEqual(ingredients)
})

test.each([
  [{ recipeYield: ['12', '12 buns'] }, { servings: 12, yield: '12 buns' }],
  [{ recipeYield: 0 }, { yield: null }],
  [{ totalTime: 'P0DT1H30M' }, { totalMinutes: 90 }],
  [{ totalTime: '1 hour 5 mins' }, { totalMinutes: 65 }],
  [{ totalTime: 'PT10-15M' }, { totalMinutes: 10 }],
  [{ totalTime: { minValue: 'PT20M', maxValue: 'PT30M' } }, { totalMinutes: 20 }],
  [{ totalTime: 'PT', prepTime: 'PT0S' }, { facts: [] }],
  [
    { nutrition: { '@type': 'NutritionInformation', calories: 90, fatContent: null } },
    { nutrition: { calories: '90' } },
  ],
])('reads %j', async (changes, expected) => {
  expect(await stew(changes)).toMatchObject(expected)
})

test('a page arrives as drafts that credit it, with references followed', async () => {
  const graph = [
    { ...STEW, image: { '@id': '#photo' }, author: { '@id': '#sam' } },
    { '@id': '#photo', url: '/stew.jpg' },
    { '@id': '#sam', name: 'Sam' },
    { ...STEW, name: 'Dumplings' },
  ]
  const link = '<link rel=canonical href="https://example.com/stew/?utm_source=x">'
  const { recipes, notes } = await page(link + script({ '@graph': graph }))
  expect(recipes.map(({ title }) => title)).toEqual(['Stew', 'Dumplings'])
  expect(recipes[0].text).toContain(
    'draft: true\nimage: https://example.com/stew.jpg\nsource: Sam\nsourceUrl: https://example.com/stew/\n',
  )
  expect(notes).toContain('--download')
})

test('a photo is taken from beside a saved page, but not from above it', async () => {
  const { recipes } = await importFiles({
    'saved/a.html': script({ ...STEW, image: './a_files/my%20stew.jpg' }),
    'saved/a_files/my stew.jpg': jpeg(),
    'saved/b.html': script({ ...STEW, name: 'Pie', image: '../private.jpg' }),
    'private.jpg': jpeg('private'),
  })
  expect(recipes.map(({ text }) => /image: (.*)/.exec(text)?.[1])).toEqual([
    '/uploads/stew.jpg',
    undefined,
  ])
})

const titled = (name) => script({ ...STEW, name })
test.each([
  ['Crème', Buffer.from(`\ufeff${titled('Crème')}`, 'utf16le')],
  ['Crème', Buffer.from(`<meta charset=iso-8859-1>${titled('Crème')}`)],
  ['Crème’s', Buffer.from(titled('Crème\x92s'), 'latin1')],
  [
    'Щи',
    Buffer.from(
      `<meta http-equiv=Content-Type content="text/html; charset=windows-1251">${titled('\xd9\xe8')}`,
      'latin1',
    ),
  ],
  ['汁', Buffer.from(`<meta charset="Shift_JIS">${titled('\x8f\x60')}`, 'latin1')],
])('reads %s in its encoding', async (title, bytes) => {
  expect((await page(bytes)).recipe.title).toBe(title)
})

test('a guess at the encoding that looks wrong is listed', async () => {
  const { notes } = await page(Buffer.from(titled('\xc1\xee\xf0\xf9'), 'latin1'))
  expect(notes).toContain('some letters look wrong')
})

test('a page without a recipe says so', async () => {
  await expect(page('<p>Hello')).rejects.toThrow('no recipe that is marked')
})

test.each([
  '<div><h4>Base</h4><ul><li><label>▢ </label>2 leeks</ul></div><h4>Broth</h4><ul><li>1 l stock</ul>',
  '<p><b>Base</b></p><ul><li>2 leeks</ul><p>Broth:</p><ul><li><p>1 l stock (hot)</p></ul><p>Tip:</p>',
])('groups of ingredients come from the text: %s', async (lists) => {
  const story = '<h2>Ingredients</h2><ul><li>Leeks are sweet.</ul><h2>Stew</h2>'
  const card = `<h3>Ingredients <button>2x</button></h3>${lists}<h3>Method</h3><ol><li>Fry.</ol>`
  const { recipe, notes } = await page(script(STEW) + story + card)
  expect(recipe.ingredients).toEqual(['# Base', '2 leeks', '# Broth', '1 l stock'])
  expect(notes).not.toContain('groups')
})

test('groups that do not fit the stated ingredients are listed', async () => {
  const lists = '<ul><li>1 l stock</ul><h3>Base</h3><ul><li>2 leeks</ul>'
  const { recipe, notes } = await page(`${script(STEW)}<h2>Ingredients</h2>${lists}`)
  expect(recipe).toMatchObject(LISTS)
  expect(notes).toContain('seems to group the ingredients')
})

test('the whole photo goes before its thumbnails', async () => {
  const image = ['https://example.com/stew-225x225.jpg', 'https://example.com/stew.jpg']
  expect((await stew({ image })).text).toContain(`image: ${image[1]}`)
})

test('a description and notes set no facts', async () => {
  const lines = 'Warm.\ntags: odd\nServes 9\nPrep time: 10 min'
  const recipe = await stew({ description: lines, notes: `${lines}\nCalories: 300` })
  expect(recipe).toMatchObject({ ...LISTS, servings: null, totalMinutes: null })
  expect(recipe.nutrition).toEqual({})
  expect(recipe.text.match(/<aside>\n<p>[^<]*(<br>\n[^<]*)?tags: odd/g)).toHaveLength(2)
})

test('marks that hide a part of a title are listed', async () => {
  const { notes } = await page(script({ ...STEW, name: 'Stew %%for two%%' }))
  expect(notes).toContain('hide words in the front matter')
})
