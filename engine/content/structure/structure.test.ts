import { describe, expect, test } from 'vitest'
import { readEntry } from '../read-entry.js'
import { sectionsHtml } from './sections/html.js'

const read = (text, more = {}) =>
  readEntry('content/soup.md', Buffer.from(text), {
    language: 'en',
    taxonomies: [],
    keys: {},
    ...more,
  })

/** The items of one kind of section, with `#` before the name of a group. */
const listed = ({ sections }, wanted) =>
  sections
    .flatMap(({ kind, blocks }) => (kind === wanted ? blocks : []))
    .flatMap(({ type, text, items = [] }) =>
      type === 'heading' ? `#${text}` : items.map((item) => item.text),
    )
    .join('|')

function listsOf(text, more) {
  const { body } = read(text, more).parsed
  return [listed(body, 'ingredients'), listed(body, 'steps')]
}

test.each([
  ['## Ingredients', '## Directions'],
  ['###### INGREDIENTS:', '# method'],
  ['## 🥕 Ingredients (serves 4)', '## 2. Steps'],
  ['**Ingredients:**', '__How to make it__'],
  ['Ingredients', 'Instructions:'],
  ['What you’ll need\n---', 'Preparation\n==='],
  ['### Soup Ingredients', '### Directions for the soup'],
  ['## Zutaten für 4 Personen', '## So geht’s'],
  ['## Ingrédients :', '## Étapes'],
  ['## Ingredientes', '## Elaboración'],
  ['## Ingredienti', '## Procedimento'],
  ['## 一、食材', '## 做法：'],
])('the headings %j and %j', (first, second) => {
  for (const gap of ['\n', '\n\n']) {
    const text = `# Soup\n\n${first}${gap}- leek\n\n${second}${gap}- Boil\n`
    expect(listsOf(text)).toEqual(['leek', 'Boil'])
  }
})

test.each([
  [
    'a bare list',
    '- 1 egg\n- salt\n\nBeat.\n\nFry.\n\nSource: Gran\n\nThanks.',
    '1 egg|salt',
    'Beat.|Fry.',
  ],
  ['a bare list of names', 'Good.\n\n- egg\n- salt\n\n1. Fry.', 'egg|salt', 'Fry.'],
  [
    'task lists',
    '## Ingredients\n- [ ] 1 egg\n- [x] salt\n## Steps\n- [ ] Fry',
    '1 egg|salt',
    'Fry',
  ],
  ['no blank lines', 'Ingredients:\n- 1 egg\nMethod:\n1. Fry.', '1 egg', 'Fry.'],
  ['no bullets', 'Ingredients\n1 egg\nsalt\nMethod\nBeat.\nFry.', '1 egg|salt', 'Beat.|Fry.'],
  [
    'no bullets or headings',
    '1 egg\n2 leeks\nsalt\n\nFry it\nslowly.',
    '1 egg|2 leeks|salt',
    'Fry it slowly.',
  ],
  [
    'a paragraph each',
    '## Ingredients\n\n1 egg\n\nsalt\n\n## Method\n\nFry.',
    '1 egg|salt',
    'Fry.',
  ],
  ['other bullets', '## Ingredients\n• 1 egg\n• salt\n## Method\n1) Fry', '1 egg|salt', 'Fry'],
  [
    'a table',
    '## Ingredients\n\nAmount|Food\n-|-\n2|eggs\n5 g|salt\n\n## Method\nFry.',
    '2 eggs|5 g salt',
    'Fry.',
  ],
  ['a bare table', '|||\n|-|-|\n|2|eggs|\n\nFry.', '2 eggs', 'Fry.'],
  [
    'a group by bullet',
    '- 1 egg\n- ICING:\n- 5 g sugar\n\nICING:\nStir.',
    '1 egg|#ICING:|5 g sugar',
    '#ICING:|Stir.',
  ],
  ['a group by line', '- 1 egg\nICING:\n- 5 g sugar\n\nStir.', '1 egg|#ICING:|5 g sugar', 'Stir.'],
  [
    'a nested group',
    '## Ingredients\n- Dough\n  - 1 egg\n- 1 leek\n  - or a shallot',
    '#Dough|1 egg|1 leek or a shallot',
    '',
  ],
  [
    'subheadings',
    '## Ingredients\n### Sauce Ingredients\n- oil\n## Steps\n### Mix the ingredients\n1. Stir.',
    '#Sauce Ingredients|oil',
    '#Mix the ingredients|Stir.',
  ],
  [
    'groups at the same level',
    '## Ingredients\n## Dough\n- 1 egg\n## Top\n- 5 g sugar\n## Method\nBake.',
    '#Dough|1 egg|#Top|5 g sugar',
    'Bake.',
  ],
  [
    'two pairs',
    '## Dough\n### Ingredients\n- egg\n### Steps\nKnead.\n## Top\n### Ingredients\n- oil\n### Steps\nPour.',
    'egg|oil',
    'Knead.|Pour.',
  ],
  [
    'two bare pairs',
    '## Dough\n- 1 egg\n\nKnead.\n## Top\n- 5 g oil\n\nPour.',
    '1 egg|5 g oil',
    'Knead.|Pour.',
  ],
  [
    'numbered headings',
    '## Ingredients\n- egg\n## Step 1\nBeat.\n## Step 2\nFry.\n## Notes\nGood.',
    'egg',
    '#Step 1|Beat.|#Step 2|Fry.',
  ],
  [
    'steps without a heading',
    '## Ingredients\n- 1 egg\n\nBeat it well.\n\nFry.',
    '1 egg',
    'Beat it well.|Fry.',
  ],
  [
    'steps under an unknown heading',
    '## Ingredients\n- 1 egg\n## Off we go\n1. Fry.',
    '1 egg',
    'Fry.',
  ],
  ['an unknown language', '## Ainekset\n- 2 munaa\n## Ohje\n1. Paista.', '2 munaa', 'Paista.'],
  [
    'steps in the same list',
    '- 1 egg\n- salt\n- Beat the egg with salt.\n- Fry.',
    '1 egg|salt',
    'Beat the egg with salt.|Fry.',
  ],
  [
    'equipment',
    '## Equipment\n- 1 pan\n## Ingredients\n- egg\n### Utensils needed\n- 1 fork\n## Steps\nFry.',
    'egg',
    'Fry.',
  ],
  [
    'equipment before a bare list',
    'Equipment:\n- 1 pan\n\n## Dough\n- 1 egg\n\nFry.',
    '1 egg',
    'Fry.',
  ],
  [
    'a note between steps',
    '- 1 egg\n## Steps\n1. Beat.\n\nNote:\n\nGently.\n\n2. Fry.\n\nNotes:\n- Keeps.',
    '1 egg',
    'Beat.|Fry.',
  ],
  [
    'a picture among steps',
    '- 1 egg\n\nBeat.\n\n![](a.jpg)\n\nFry.\n\nTip: be quick.',
    '1 egg',
    'Beat.|Fry.',
  ],
  [
    'names, then amounts',
    '## 原料和工具\n- 蛋\n- 锅\n## 计算\n- 蛋 2 个\n## 操作\n- 炒',
    '蛋 2 个',
    '炒',
  ],
  [
    'a shopping list, then amounts',
    '## Shopping list\n- egg\n- oil\n## Ingredients\n- 1 egg\n- 5 g oil',
    '1 egg|5 g oil',
    '',
  ],
  [
    'a wrapper of raw HTML',
    '<div>\n\n## Ingredients\n- egg\n\n</div>\n\n## Steps\nFry.',
    'egg',
    'Fry.',
  ],
  [
    'dividers around plain amounts',
    'Good.\n\n---\n\n- 1 egg\n- ICING:\n- 5 g sugar\n\n---\n\nFry.',
    '1 egg|#ICING:|5 g sugar',
    'Fry.',
  ],
  [
    'dividers between headed sections',
    'Good.\n\n---\n\n## Ingredients\n- egg\n\n---\n\n## Steps\nFry.',
    'egg',
    'Fry.',
  ],
  [
    'front matter and a body of steps',
    '---\ningredients: [1 egg]\n---\nGood.\n\n1. Fry.',
    '1 egg',
    'Fry.',
  ],
  [
    'notes on ingredients',
    '## Ingredient notes\n- Fresh is best\n## Ingredients & tools\n- egg',
    'egg',
    '',
  ],
  [
    'small headings under bold ones',
    '**Ingredients**\n### Top\n- oil\n\n**Method**\n### Top\nPour.',
    '#Top|oil',
    '#Top|Pour.',
  ],
  [
    'a later list without amounts',
    '## Dough\n- 1 egg\n## Top\n- jam\n- cream\n## Baking\nBake.',
    '1 egg|#Top|jam|cream',
    'Bake.',
  ],
  ['steps in stages', '- 1 egg\n## Preparation\nBeat.\n## Cooking\nFry.', '1 egg', 'Beat.|Fry.'],
  [
    'ingredients as sentences',
    '## Ingredients\nSome kale, washed.\nSalt.',
    'Some kale, washed.|Salt.',
    '',
  ],
  [
    'a lone heading that is no title',
    '## Ingredients for the pot\n- leek\n\nBoil it.',
    'leek',
    'Boil it.',
  ],
  [
    'front matter alone',
    '---\ningredients: [1 egg]\ndirections: [Fry]\n---\n- 2 ideas\n- 3 more',
    '1 egg',
    'Fry',
  ],
])('%s', (_, text, ingredients, steps) => {
  expect(listsOf(text)).toEqual([ingredients, steps])
})

test("a site's own headings count", () => {
  const headings = { ingredients: ['Gather'], steps: ['Go!'] }
  expect(listsOf('## gather\n- leek\n## Go\nBoil', { headings })).toEqual(['leek', 'Boil'])
})

test('a recipe without ingredients gets a warning, and a page does not', () => {
  expect(read('Just words.').problems).toMatchObject([
    { level: 'warning', message: expect.stringContaining('## Ingredients') },
  ])
  expect(read('---\ntype: page\n---\nJust words.')).toMatchObject({
    problems: [],
    parsed: { entry: { recipe: null } },
  })
})

describe('facts', () => {
  test.each([
    '- ⏲️ Prep time: 10 min\n- Cook time: 1 hr\n- Servings: 4',
    '**Prep:** 10 min | **Cook:** 1 hr | Serves 4',
    'Prep time|Cook time|Servings\n-|-|-\n10 min|1 hr|4',
  ])('%j', (facts) => {
    const { entry, body } = read(`Good.\n\n${facts}\n\n- 1 egg\n\nFry.\n\ntags: a, b`).parsed
    expect(entry.recipe).toMatchObject({ servings: 4, prepMinutes: 10, totalMinutes: 70 })
    expect(entry).toMatchObject({ excerpt: 'Good.', terms: { tag: ['a', 'b'] } })
    expect(body.sections.map(({ kind }) => kind)).toEqual([
      'prose',
      'facts',
      'ingredients',
      'steps',
    ])
  })

  test.each(['## Servings\n4', '#### Serves 4', '## Zutaten für 4 Personen', '4 人份：'])(
    '%j gives the servings',
    (text) => {
      expect(read(`# Soup\n\n${text}`).parsed.entry.recipe.servings).toBe(4)
    },
  )

  test('a heading can give the servings, but front matter wins', () => {
    const text = '## Ingredients (serves 4)\n- egg'
    expect(read(text).parsed.entry.recipe.servings).toBe(4)
    expect(read(`---\nservings: 2\n---\n${text}`).parsed.entry.recipe.servings).toBe(2)
  })
})

test('RecipeMD gives tags, yields and groups', () => {
  const text =
    '# Buns\n\nSoft.\n\n*sweet, 1,5 hours*\n\n**12 buns, 6 servings**\n\n---\n\n- *1* egg\n\n## Top\n\n- salt\n\n---\n\nBake.'
  const { entry, body } = read(text).parsed
  expect(entry.terms.tag).toEqual(['sweet', '1,5 hours'])
  expect(entry.recipe).toMatchObject({ servings: 6, yield: '12 buns, 6 servings' })
  expect(listsOf(text)).toEqual(['1 egg|#Top|salt', 'Bake.'])
  expect(sectionsHtml(body.sections)).not.toContain('sweet')
})

test('lists in front matter follow the opening prose, and their links are found', () => {
  const yaml = 'ingredients:\n- 1 cup [stock](stock.md)\ndirections: [Boil]\nnotes: Keeps.'
  const { entry, body } = read(`---\n${yaml}\n---\nGood. ![](a.jpg)\n\n## Story\n\nOld.`).parsed
  expect(sectionsHtml(body.sections)).toMatch(/Good[^]*stock[^]*Boil[^]*Story[^]*Keeps/)
  expect(entry.references).toMatchObject([
    { target: 'stock.md', line: 3 },
    { target: 'a.jpg', line: 7 },
  ])
  expect(entry.firstPicture).toBe('a.jpg')
})

test('a description is left out when the body opens with it', () => {
  const descriptionOf = (body) =>
    read(`---\ndescription: A *good* soup\n---\n${body}`).parsed.body.description
  expect(descriptionOf('A good soup, this.')).toBeNull()
  expect(descriptionOf('Other words.')).toBe('A <em>good</em> soup')
})
