import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { mergeIngredients } from './merge.js'

type Options = Parameters<typeof mergeIngredients>[1]

const merge = (texts: string[], options?: Options, factor = 1) =>
  mergeIngredients(
    texts.map((text) => ({ kind: 'ingredient' as const, text, factor })),
    options,
  )
const shown = (texts: string[], options?: Options, factor?: number) =>
  merge(texts, options, factor).map((it) => it.text + (it.hasExtra ? ' (and some more)' : ''))

const documented = [
  ...readFileSync('docs/authors/reader-tools.md', 'utf8').matchAll(
    /^\| `(.+?)` and `(.+?)` +\| (.+?) +\|$/gm,
  ),
].map(([, a = '', b = '', result]) => ({ lines: [a, b], result }))

test('the docs have examples', () => expect(documented.length).toBeGreaterThan(9))

test.each(documented)('as documented: $lines', ({ lines, result }) => {
  expect(shown(lines)).toEqual(result === 'Two lines' ? lines : [result])
})

test.each([
  ['1 tbsp oil', '3 tsp oil', '2 tbsp oil'],
  ['1 cup milk', '2 tbsp milk', '1 cup + 2 tbsp milk'],
  ['1/3 cup milk', '1 tbsp milk', '⅓ cup + 1 tbsp milk'],
  ['1 cup plus 2 tbsp milk', '2 tbsp milk', '1¼ cups milk'],
  ['1 cup milk', '8 fl oz milk', '2 cups milk'],
  ['1 pint milk', '1 cup milk', '1½ pints milk'],
  ['2-3 cups stock', '2 tbsp stock', '2–3 cups + 2 tbsp stock'],
  ['1 T oil', '4 t oil', '2 T + 1 t oil'],
  ['1 lb 2 oz beef', '15 oz beef', '2 lb + 1 oz beef'],
  ['1 tsp each salt and pepper', '1 tsp each salt and pepper', '2 tsp each salt and pepper'],
  ['1 can (400 g) beans', '2 cans (400 g each) beans', '3 × 400 g cans beans'],
  ['1 cup milk', '260 ml milk', '500 ml milk'],
  ['1 lb 2 oz beef', '1 lb beef', '2 lb + 2 oz beef'],
  ['1 cup (125 g) flour', '200 g flour', '325 g flour'],
  ['1 cup flour (125 g)', '1 cup flour', '2 cups flour'],
  ['2 garlic cloves', '1 clove of garlic, crushed', '3 cloves garlic'],
  ['1 cherry', '4 cherries', '5 cherries'],
  ['1 quince', '2 quinces', '3 quinces'],
  ['1 bay leaf', '2 bay leaves', '3 bay leaves'],
  ['2 onions', '100 g onion', '2 onions + 100 g'],
  ['A lemon', 'half a lemon', '1½ lemons'],
  ['1 can tomatoes', '2 cans tomatoes', '3 cans tomatoes'],
  ['1 tsp chilli (optional)', '2 tsp chilli (optional)', '3 tsp chilli (optional)'],
  ['100 g flour, plus more for dusting', '50 g flour', '150 g flour (and some more)'],
  ['Salt and pepper', 'salt and pepper, to taste', 'salt and pepper'],
  ['1 cup all-purpose flour', '1 cup All Purpose Flour', '2 cups all-purpose flour'],
])('%s and %s make %s', (a, b, result) => {
  expect(shown([a, b])).toEqual([result])
  expect(shown([b, a])).toHaveLength(1)
})

test.each([
  ['1 tsp pepper', '2 peppers'],
  ['1 tsp red pepper', '1 red pepper'],
  ['2 eggs', '2 egg yolks'],
  ['2 eggs', '2 eggs plus 1 yolk'],
  ['2 eggs', '2 eggs per person'],
  ['2 eggs per person', '2 eggs per person'],
  ['1 cup rice', '1 cup cooked rice'],
  ['1 tsp basil', '1 tsp basil, dried'],
  ['1 tsp salt', 'salt, pepper, cumin'],
  ['1 tsp salt', '1 tsp salt and 1 tsp sugar'],
  ['1 tbsp oil', 'oil for frying or lard'],
  ['1 tbsp oil', 'oil for frying and salt'],
  ['1 egg', '2 eggs plus extra yolk'],
  ['1 chicken', '2 half chickens'],
  ['1 large can tomatoes', '1 small can tomatoes'],
  ['1 coconut', '1 cup shredded coconut'],
  ['1 kg beef', '500 g to 1 kg beef'],
  ['4 cloves', '4 cloves garlic'],
  ['1 lemon', 'juice of 1 lemon'],
  ['1 onion', 'Optional: 1 onion'],
  ['bunch of parsley', 'bunch of parsley'],
  ['2 salmon fillets', '2 (6 oz) salmon fillets'],
])('%s and %s stay as written', (...lines) => expect(shown(lines)).toEqual(lines))

test.each([
  ['de', '1 Zwiebel', '2 Zwiebeln, gewürfelt', '3 Zwiebeln'],
  ['de', '1 Mango', '2 Mangos', '3 Mangos'],
  ['de', '1 Ei', '2 gr. Eier', '3 Eier'],
  ['de', '750g Mehl', '0,5 kg Mehl', '1,25 kg Mehl'],
  ['de', '1 Prise Salz', '2 Prisen Salz', '3 Prisen Salz'],
  ['fr', '1 oignon', '2 oignons émincés', '3 oignons'],
  ['fr', '200 g de farine', '100 g de farine', '300 g farine'],
  ['zh', '盐 2 g', '盐 3 克', '盐 5 g'],
  ['en-AU', '1 tbsp oil', '30 ml oil', '50 ml oil'],
])('in %s, %s and %s make %s', (language, a, b, result) => {
  expect(shown([a, b], { language })).toEqual([result])
})

test('amounts are scaled before they are rounded, and follow the reader’s units', () => {
  expect(shown(['1 egg', '1 egg', '1 egg'], {}, 1 / 3)).toEqual(['1 egg'])
  expect(shown(['1 lb beef', '1 lb beef'], { units: 'metric' })).toEqual(['900 g beef'])
  expect(shown(['2 (400 g) cans beans', '1 (400 g) can beans'], {}, 2)).toEqual([
    '6 × 400 g cans beans',
  ])
})

test('a number that does not scale is flagged, and one that the author fixed is kept', () => {
  const [perPerson] = merge(['75 g rice per person'], {}, 2)
  expect(perPerson?.sources).toMatchObject([{ text: '75 g rice per person', isUnscaled: true }])
  const line = { kind: 'ingredient' as const, text: '1 tbsp oil', factor: 2 }
  const fixed = { ...line, marks: [{ start: 0, end: 6, scales: false }] }
  expect(mergeIngredients([line, fixed]).map((it) => it.text)).toEqual(['2 tbsp oil', '1 tbsp oil'])
})

test.each([
  ['en', '50 g salted butter', 'dairy'],
  ['en', '1 tbsp smooth peanut butter', 'jars'],
  ['en', '2 tomatoes', 'produce'],
  ['en', '2 (400 g) cans tomatoes', 'jars'],
  ['en', '1 pepper', 'produce'],
  ['en', 'black pepper', 'spices'],
  ['en', '1 butter knife', null],
  ['de', '2 EL Olivenöl', 'jars'],
  ['de', '100 g Brei', null],
  ['zh', '鸡蛋 2 个', 'dairy'],
])('in %s, %s is in the aisle %s', (language, line, aisle) => {
  const aisles: [string, string[]][] = [
    ['produce', ['tomato', 'peppers']],
    ['dairy', ['butter', 'Ei', '蛋']],
    ['jars', ['can *', 'peanut butter', 'Öl']],
    ['spices', ['pepper', 'butter']],
  ]
  expect(merge([line], { language, aisles })[0]?.aisle).toBe(aisle)
})
