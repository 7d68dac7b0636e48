import { describe, expect, test } from 'vitest'
import { readEntry } from '../read-entry.js'
import { sectionsHtml } from './sections/html.js'

function read(text, more = {}, file = 'content/dish.md') {
  const settings = { language: 'en', taxonomies: [], keys: {}, maxRating: 5, ...more }
  const { parsed, problems } = readEntry(file, Buffer.from(text), settings)
  const listed = (wanted) =>
    parsed.body.sections
      .flatMap(({ kind, blocks }) => (kind === wanted ? blocks : []))
      .flatMap(({ items = [] }) => items.map((item) => item.text))
      .join('|')
  const lists = [listed('ingredients'), listed('steps')]
  return { ...parsed, problems, lists, html: sectionsHtml(parsed.body.sections) }
}

const RECIPE = '## Ingredients\n- 1 leek\n## Method\n1. Fry.\n'
const withKeys = (yaml, more) => read(`---\n${yaml}\n---\n${RECIPE}`, more)

test('a table of facts may have the names of emoji in its head', () => {
  const table = '| :plate_of_food: Serves | :timer_clock: Total time |\n|-|-|\n| 4 | 1 hour |'
  expect(read(`${table}\n\n${RECIPE}`).entry.recipe).toMatchObject({
    servings: 4,
    totalMinutes: 60,
  })
})

describe('facts in front matter', () => {
  test("another thing's rating and a picture's address are none", () => {
    const { body } = withKeys('wine:\n  cuisine: French\n  rating: 3\nsrc: https://a.org/a.jpg')
    expect([body.authorRating, body.facts]).toEqual([null, []])
  })

  test.each([
    'meta:\n  serves: 2\n  prep: 5',
    'at_a_glance:\n  Serves: 2\n  prep_time: 5 min\n  title: Other',
    'facts:\n  - serves: 2\n  - prep: 5',
    'card:\n  serves: 2\n  time:\n    prep: 5',
    'a:\n  b:\n    serves: 2\n    prep: 5',
    'serves: 2\nold:\n  serves: 8\n  prep: 5',
  ])('are found in %j', (yaml) => {
    const { entry, problems } = withKeys(yaml)
    expect(entry).toMatchObject({ title: 'Dish', recipe: { servings: 2, prepMinutes: 5 } })
    expect(problems).toEqual([])
  })

  test.each([
    ['video:\n  duration: 5 min\n  source: Sam', {}],
    ['nutrition:\n  serving: 1', {}],
    ['wine:\n  serves: 6', { keys: { wine: 'none' } }],
  ])('are not invented from %j', (yaml, more) => {
    expect(withKeys(yaml, more).body.facts).toEqual([])
  })

  test('that two groups state get a warning', () => {
    const { entry, problems } = withKeys('dough:\n  prep: 5\nsauce:\n  prep: 9')
    expect(entry.recipe.prepMinutes).toBe(null)
    expect(problems).toMatchObject([{ line: 5, message: expect.stringContaining('dough.prep') }])
  })

  test.each(['original_link', 'originalSource', 'recipe-url', 'via', 'inspired_by', 'Reference'])(
    '%s is a source if it holds an address',
    (key) => {
      const url = 'https://example.org/a'
      expect(withKeys(`${key}: ${url}`).body.facts).toEqual([{ key: 'source', text: url, url }])
    },
  )

  test.each(['video_url: https://a.org', 'canonical: https://a.org', 'origin: Wales'])(
    '%s is no source',
    (yaml) => expect(withKeys(yaml).body.facts).toEqual([]),
  )

  test.each([
    ['4', 4, 5],
    ['4,5 Sterne', 4.5, 5],
    ['8/10', 8, 10],
    ['3 out of 4 stars', 3, 4],
    ['8', 8, null],
    ['⭐️⭐️⭐️', 3, 5],
    ['★★½☆', 2.5, 4],
    ['7\nmaxRating: 10', 7, 10],
  ])('the rating %j', (text, rating, maxRating) => {
    expect(withKeys(`rating: ${text}`).body.authorRating).toEqual({ rating, maxRating })
  })

  test.each(['Rating: 4', 'my_rating: 4', 'Bewertung: 4', 'meta:\n  rating: 4'])('%j', (yaml) => {
    expect(withKeys(yaml).body.authorRating).toEqual({ rating: 4, maxRating: 5 })
  })

  test('a site can keep `rating` for itself', () => {
    const { body, entry } = withKeys('rating: 4', { keys: { rating: 'none' } })
    expect([body.authorRating, entry.fields.rating]).toEqual([null, 4])
  })

  test.each(['', '0', 'easy', '☆☆☆', '2024-05-01', '[1, 2]'])('%j is no rating', (text) => {
    const { body, problems } = withKeys(`rating: ${text}`)
    expect([body.authorRating, problems]).toEqual([null, []])
  })
})

test.each([
  'Cottura: 25 minuti circa',
  'Cuisson : 25 min environ',
  'Bake: roughly 25 minutes',
  'Bake: 25 minutes at 180 °C',
])('%j is a time above the recipe', (line) => {
  expect(read(`- ${line}\n\n${RECIPE}`).entry.recipe.cookMinutes).toBe(25)
})

test('"circa" after a time counts anywhere', () => {
  expect(read(`${RECIPE}\nCottura: 25 minuti circa`).entry.recipe.cookMinutes).toBe(25)
})

test('a time in a step, or a temperature, is no fact', () => {
  const { entry, lists } = read(`Bake: 180 °C\n\n${RECIPE}\n- Bake: 25 minutes until brown`)
  expect([entry.recipe.cookMinutes, lists[1]]).toEqual([null, 'Fry.|Bake: 25 minutes until brown'])
})

test.each([
  ['Ingredient|Amount', null],
  ['Ingredient|Amount (2 servings)', 2],
  ['Ingredients (serves 2)|How much', 2],
  ['Zutat|Menge für 2 Personen', 2],
  ['Item|Quantity for 2', 2],
  ['Ingrédient|2 personnes', 2],
])('a table headed %j', (head, servings) => {
  const { entry, lists, html } = read(`${head}\n-|-\nleek|1\nsalt|–\noil|\ndill|some\n\n1. Fry.`)
  expect([entry.recipe.servings, ...lists]).toEqual([servings, 'leek 1|salt|oil|dill some', 'Fry.'])
  expect(/<span data-amount="scale">2/.test(html)).toBe(servings !== null)
})

test.each([
  '## Ingredients\n> - 1 leek\n> - 2 eggs\n## Method\n> 1. Fry.\n> 2. Eat.',
  '**Ingredients**\n> 1 leek\n> 2 eggs\n\n**Method**\n> Fry.\n>\n> Eat.',
  '> ## Ingredients\n> - 1 leek\n> - 2 eggs\n\n> ## Method\n> 1. Fry.\n> 2. Eat.',
  '> - 1 leek\n> - 2 eggs\n\n> 1. Fry.\n> 2. Eat.',
  '## Ingredients\n### Base\n> - 1 leek\n### Top\n> - 2 eggs\n## Method\nFry.\n\nEat.',
  '## Ingredients\n- 1 leek\n- 2 eggs\n\n> - Or 1 onion\n## Method\n1. Fry.\n2. Eat.\n\n> - Hot!',
  'Ingredients\n\n    1 leek\n    2 eggs\n\nMethod\n\n    1. Fry.\n    2. Eat.',
  '## Ingredients\n- 1 leek\n- 2 eggs\n## Method\n1. Fry.\n2. Eat.\n### Serve with\n- Brown bread',
  '- 1 leek\n- 2 eggs\n\nFry.\n\nEat.\n\nSides:\n- Rice\n- Peas',
  '- 1 leek\n- 2 eggs\n## Go\n1. Fry.\n2. Eat.\n## Drink\n- dry cider',
])('the lists of %j', (text) => {
  expect(read(text).lists).toEqual(['1 leek|2 eggs', 'Fry.|Eat.'])
})

test('a side among the ingredients, or with steps of its own, stays', () => {
  const text = '## Ingredients\n### Side\n- peas\n## Method\n1. Fry.\n### Side\n- Boil the peas.'
  expect(read(text).lists).toEqual(['peas', 'Fry.|Boil the peas.'])
})

test('groups under a heading in an unknown language need not all have amounts', () => {
  const text = '## Ainekset\n### Pohja\n- 2 munaa\n### Päälle\n- tilli\n## Ohje\n- Paista\n- Syö'
  const { lists, body } = read(`# Munakas\n${text}`)
  expect([...lists, body.sections[0].heading]).toEqual(['2 munaa|tilli', 'Paista|Syö', 'Ainekset'])
})

test.each([
  ['Green relish', 'Green relish'],
  ['**Green relish**', 'Green relish'],
  ['Serves 4', 'Dish'],
  ['From my aunt', 'Dish'],
  ['We like this.', 'Dish'],
])('the line %j above plain labels gives the title %j', (line, title) => {
  const { entry, lists } = read(`${line}\n\nIngredients\n1 leek\n\nMethod\nChop it\nSalt it`)
  expect([entry.title, entry.slug, ...lists]).toEqual([title, 'dish', '1 leek', 'Chop it|Salt it'])
})

test.each([
  '- [Soup](https://a.org)\n- [Pie](https://b.org)',
  '## Soups\n- [[Leek]]\n- [[Pea]]\n## Cakes\n- [[Plum]]\n- [[Fig]]\n\nMore to come.',
  '1. [5 minute soup](a.md)\n2. [3 bean pie](b.md)',
  '## By ingredient\n- 🥕 [Soup](a.md) - 30 min\n- [Pie](b.md) - serves 4',
  'Dish|Time\n-|-\n[Soup](a.md)|30 min\n[Pie](b.md)|1 hour',
  'Mine.\n\n---\n\n- [Soup](a.md)\n- [Pie](b.md)',
  '## Layout\n- Soups\n- Cakes\n## Helping\n1. Fork it.\n2. Send a patch.',
  '- Soups: hot and cold\n- Cakes: for any day\n\nWrite to me.',
  '## Pans\n- Skillet\n- Wok\n## Knives\n- Cleaver\n- Peeler',
  '## Steps\n1. Run `git clone`.\n2. Edit a file.',
])('%j is no recipe', (text) => {
  const { entry, lists, problems, html } = read(`# Home\n\n${text}`)
  expect([entry.type, entry.slug, ...lists]).toEqual(['recipe', 'dish', '', ''])
  expect(problems[0].message).toMatch(/^No ingredients/)
  expect(html).toMatch(/<(li|td)>/)
})

test.each([
  '- 1 [[leek]]\n- 2 [[eggs]]',
  '- [[leek]] 100 g\n- [[eggs]] 2',
  '- [[leek]]\n- [[eggs]]\n\nFry the leeks.',
  '## Ingredients\n- [Stock](a.md)\n- [Dough](b.md)',
  '## Ainekset\n- purjo\n- muna\n## Ohje\n1. Paista purjot.',
  '## Kit\n- ketchup\n- mayo\n## Go\n1. Mix it all in a bowl.',
  '## Kit\n- leek\n- eggs\n## Go\n1. Fry for 5 minutes.',
  '## What\n- Gin\n- Tonic\n## How\n1. Fill a glass.',
  '## Du behöver\n- mjöl\n- ägg\n## Gör så här\n1. Vispa ihop allt.',
  '- [[Rice]]\n- [[Beans]]\n\nLayer and eat.',
  '- [[Banana]]\n- [[Milk]]\n\n1. Blitz.',
])('%j is a recipe', (text) => {
  expect(read(`# Home\n\n${text}`).entry.recipe.ingredients).toHaveLength(2)
})

test.each([
  ['recipes/soups/leek.md', ['Own', 'Soups']],
  ['main-courses/01-fish/cod.md', ['Own', 'Main courses > Fish']],
  ['30-minute meals/leek/index.md', ['Own', '30-minute meals']],
  ['soups/Leek/leek.md', ['Own', 'Soups']],
  ['own/leek.md', ['Own']],
  ['posts/2024/05/news.md', ['Own']],
  ['pages/about/team.md', ['Own']],
  ['leek.md', ['Own']],
])('by setting, %s is in %j', (file, categories) => {
  const of = (categoriesFromFolders) =>
    read('---\ncategory: Own\n---', { categoriesFromFolders }, `content/${file}`).entry.terms
  expect([of(true).category, of(false).category]).toEqual([categories, ['Own']])
})
