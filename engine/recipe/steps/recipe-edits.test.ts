import { describe, expect, test } from 'vitest'
import { applyEdits } from '../scaling/edits.js'
import { type ScaleOptions, stepEdits } from '../scaling/scale.js'
import { recipeEdits, type RecipeLine } from './recipe-edits.js'

const LISTED = [
  '300 g caster sugar',
  '2 cups plain flour',
  '4 tbsp olive oil',
  '3 eggs',
  '1 red onion',
  '4 tortillas',
  '400 g pasta',
  '200 ml water',
  '2 sticks butter',
  '2 tsp vanilla extract',
  '50 g rice per person',
  'salt',
]

function read(steps: string[], options: ScaleOptions = {}, listed = LISTED) {
  const lines = [
    ...listed.map((text): RecipeLine => ({ kind: 'ingredient', text })),
    ...steps.map((text): RecipeLine => ({ kind: 'step', text })),
  ]
  return recipeEdits(lines, { factor: 2, language: 'en', ...options })
    .slice(listed.length)
    .map(({ edits, scaled, unscaled, isWhole }, at) => {
      const step = steps[at] ?? ''
      return {
        text: applyEdits(step, edits),
        scaled: scaled.map(({ start, end }) => step.slice(start, end)),
        unscaled: unscaled.map(({ start, end }) => step.slice(start, end)),
        isWhole,
      }
    })
}

function readOne(line: RecipeLine, language = 'en'): string {
  return applyEdits(line.text, recipeEdits([line], { factor: 2, language })[0]?.edits ?? [])
}

test.each([
  ['Melt 100 g of the sugar.', 'Melt 200 g of the sugar.'],
  ['Fry in 1-2 tbsp oil for 5 minutes.', 'Fry in 2-4 tbsp oil for 5 minutes.'],
  ['Add 1 cup flour (120 g) and stir.', 'Add 2 cups flour (240 g) and stir.'],
  ['Add 1 cup plus 2 tbsp flour.', 'Add 2 cups plus 4 tbsp flour.'],
  ['Soften 1 stick (113 g) butter.', 'Soften 2 sticks (226 g) butter.'],
  ['Add the sugar (300 g).', 'Add the sugar (600 g).'],
  ['Beat 2 of the eggs.', 'Beat 4 of the eggs.'],
  ['Whisk the three egg whites.', 'Whisk the 6 egg whites.'],
  ['Chop 1 onion into the bowl.', 'Chop 2 onions into the bowl.'],
  ['Stir in 1 tsp vanilla and ½ tsp salt.', 'Stir in 2 tsp vanilla and 1 tsp salt.'],
  ['Pour in the water (200 ml).', 'Pour in the water (400 ml).'],
  ['Put 100 g sugar in a 20 cm tin at 180°C.', 'Put 200 g sugar in a 20 cm tin at 180°C.'],
  ['Add 50 g sugar (see step 2).', 'Add 100 g sugar (see step 2).'],
  ['Add 50 g sugar. Roll each ball.', 'Add 100 g sugar. Roll each ball.'],
])('scales: %s', (step, text) => {
  expect(read([step])).toMatchObject([{ text, isWhole: true }])
})

test.each([
  'Bake in a 20 cm tin for 30 minutes at 180 C.',
  'Bake at 350 for 1 hour, or at gas 4.',
  'Add half the sugar, then 1/3 of the flour.',
  'Oil a 2-quart dish, a 1 lb loaf tin and a 12-hole tray.',
  'Pour into a 1 litre water jug.',
  'As in step 2, salt the water.',
  'Add the eggs, and set one aside.',
])('has nothing to scale: %s', (text) => {
  expect(read([text])).toEqual([{ text, scaled: [], unscaled: [], isWhole: true }])
})

test.each([
  'Put 1 tbsp sugar in each cup.',
  'Into each glass, spoon 1 tbsp of the sugar.',
  'Allow 100 g pasta per person.',
  'Allow 100 g pasta/person.',
  'Add the flour, 1 cup at a time.',
  'Add 1 egg at a time.',
  'Use 1 tsp salt for every 100 g pasta.',
  'Make 12 balls.',
  'Crack in one (or 3) of the eggs.',
  'Add the milk (100 ml) sugar and salt.',
  'Cut the butter into 8 pieces.',
  'Take 30 g of the flour and roll it into a ball.',
  'Scatter 20 g sugar over one tart.',
  'Make two 100 g sugar piles.',
  'Lay 1 tortilla in the pan.',
  'Boil 3 litres of water.',
  'Keep 1 cup pasta water.',
  'Spoon on 2 tbsp of the egg mixture.',
  'Add 100 ml red wine.',
  'Rinse 50 g rice.',
])('leaves, and says so: %s', (text) => {
  expect(read([text])).toMatchObject([{ text, scaled: [], isWhole: false }])
})

test('an amount for one batch stays, though "repeat" comes in a later step', () => {
  const steps = ['Heat 1 tbsp oil.', 'Fry a tortilla.', 'Repeat with the others.']
  expect(read(steps)[0]).toMatchObject({ text: steps[0], unscaled: ['1 tbsp oil'] })
})

test('counts scale when together they use up the ingredient', () => {
  expect(read(['Fry 2 tortillas.', 'Crumble 2 tortillas on top.']).map(({ text }) => text)).toEqual(
    ['Fry 4 tortillas.', 'Crumble 4 tortillas on top.'],
  )
})

test('what is left beside a scaled amount is pointed out', () => {
  expect(read(['Mix 50 g sugar with 1 cup milk.'])).toEqual([
    {
      text: 'Mix 100 g sugar with 1 cup milk.',
      scaled: ['50 g sugar'],
      unscaled: ['1 cup'],
      isWhole: false,
    },
  ])
})

test('amounts and temperatures are converted, at 1× too', () => {
  const step = 'Bake 1 cup flour at 350°F.'
  expect(read([step], { units: 'metric' })[0]?.text).toBe('Bake 480 ml flour at 180°C.')
  expect(read([step], { units: 'metric', factor: 1 })).toMatchObject([
    { text: 'Bake 240 ml flour at 180°C.', scaled: [] },
  ])
})

test('stepEdits alone still changes only temperatures', () => {
  const step = 'Bake 100 g sugar at 350°F.'
  expect(applyEdits(step, stepEdits(step, { factor: 2, units: 'metric' }))).toBe(
    'Bake 100 g sugar at 180°C.',
  )
})

describe.each([
  ['de', '4 EL Rapsöl', 'In 2 EL Öl braten.', 'In 4 EL Öl braten.', 'Je 1 EL Öl daraufgeben.'],
  [
    'fr',
    '90 g de sucre roux',
    'Ajouter 50 g de sucre.',
    'Ajouter 100 g de sucre.',
    'Mettre 5 g de sucre dans chaque pot.',
  ],
  [
    'es',
    '90 g de azúcar',
    'Añade 50 g de azúcar.',
    'Añade 100 g de azúcar.',
    'Pon 5 g de azúcar en cada vaso.',
  ],
  [
    'it',
    'Zucchero 90 g',
    'Unire 50 g di zucchero.',
    'Unire 100 g di zucchero.',
    'Mettere 5 g di zucchero in ogni tazza.',
  ],
  [
    'pt',
    '90 g de açúcar',
    'Junte 50 g do açúcar.',
    'Junte 100 g do açúcar.',
    'Ponha 5 g de açúcar em cada copo.',
  ],
  [
    'nl',
    '90 g rietsuiker',
    'Voeg 50 g suiker toe.',
    'Voeg 100 g suiker toe.',
    'Doe 5 g suiker in elk glas.',
  ],
  ['pl', 'mąka 90 g', 'Dodaj 50 g mąki.', 'Dodaj 100 g mąki.', 'Wsyp po 5 g mąki.'],
  [
    'ru',
    'Сахар 90 г',
    'Добавьте 50 г сахара.',
    'Добавьте 100 г сахара.',
    'Положите по 5 г сахара.',
  ],
  [
    'zh',
    '食用油 30 ml',
    '倒入油 10 ml，加 5 ml 油',
    '倒入油 20 ml，加 10 ml 油',
    '每个饼刷 5 ml 油',
  ],
  ['ja', '砂糖 90g', '砂糖50gを加える。', '砂糖100gを加える。', '砂糖5gずつ入れる。'],
])('%s', (language, listed, step, doubled, perPiece) => {
  test('scales a listed amount, and not one for each piece', () => {
    const texts = read([step, perPiece], { language }, [listed]).map(({ text }) => text)
    expect(texts).toEqual([doubled, perPiece])
  })
})

test('a runaway step is left whole, and keeps the notice', () => {
  expect(read(['Add 10 g sugar. '.repeat(400)])).toMatchObject([{ scaled: [], isWhole: false }])
})

test('one dumpling is not the one bag of them', () => {
  const step = '夹出一个饺子看看'
  expect(read([step], { language: 'zh' }, ['饺子 1 包'])[0]?.text).toBe(step)
})

test('an ordinal is no count', () => {
  const step = '等第三个鸡蛋熟透'
  expect(read([step], { language: 'zh' }, ['鸡蛋 3 个'])[0]?.text).toBe(step)
})

test('nothing scales in a language whose word for "each" is unknown', () => {
  const step = 'Lägg 5 g socker i varje kopp.'
  expect(read([step], { language: 'sv' }, ['90 g socker'])).toMatchObject([
    { text: step, isWhole: false },
  ])
})

test("an author's marks win over the rules", () => {
  const marks = (start: number, end: number, scales: boolean) => [{ start, end, scales }]
  expect(readOne({ kind: 'step', text: 'Make 12 balls.', marks: marks(5, 7, true) })).toBe(
    'Make 24 balls.',
  )
  expect(readOne({ kind: 'ingredient', text: '1 l oil', marks: marks(0, 3, false) })).toBe(
    '1 l oil',
  )
  const lines: RecipeLine[] = [
    { kind: 'ingredient', text: '90 g sugar' },
    { kind: 'step', text: 'Add 10 g sugar.', marks: marks(4, 8, false) },
    { kind: 'step', text: 'Add some more.', marks: marks(4, 8, true) },
  ]
  expect(recipeEdits(lines, { factor: 2 }).slice(1)).toMatchObject([
    { edits: [], isWhole: true },
    { edits: [], unscaled: [{ start: 4, end: 8 }] },
  ])
})

test.each([
  ['de', 'Für 2 Portionen', 'Für 4 Portionen'],
  ['en', 'Amount (4 portions)', 'Amount (8 portions)'],
  ['en', 'Dough (makes 12)', 'Dough (makes 24)'],
  ['en', 'For 1 loaf', 'For 2 loaves'],
  ['en', 'Servings: 4-6', 'Servings: 8-12'],
  ['zh', '用料（2 人份）', '用料（4 人份）'],
  ['en', 'For a 20 cm tin', 'For a 20 cm tin'],
  ['en', 'Day 2', 'Day 2'],
  ['en', 'Rest for 10 minutes', 'Rest for 10 minutes'],
  ['en', 'Calories per 1 serving', 'Calories per 1 serving'],
  ['en', 'For 00 flour', 'For 00 flour'],
])('a heading follows the scale only if it gives servings: %s, %s', (language, text, doubled) => {
  expect(readOne({ kind: 'remark', text }, language)).toBe(doubled)
})

test('an ingredient with a number that is not understood is pointed out', () => {
  const lines = ['Flour, 250', '2 eggs', '70% chocolate'].map((text): RecipeLine => ({
    kind: 'ingredient',
    text,
  }))
  expect(recipeEdits(lines, { factor: 2 }).map(({ unscaled }) => unscaled.length)).toEqual([
    1, 0, 0,
  ])
})

test("servings in a heading scale in a language other than the site's", () => {
  const text = 'Składniki (4 porcje)'
  const [{ edits }] = recipeEdits([{ kind: 'remark', text }], { factor: 2, language: 'en' })
  expect(applyEdits(text, edits)).toBe('Składniki (8 porcji)')
})

test.each([
  ['Divide among bowls.', 'Top with 1/2 cup flour.'],
  ['Flatten a ball of dough.', 'Fry it in 1 tbsp oil.'],
  ['Wash the tray.', 'Heat 1 tbsp oil, and add as many buns as will fit.'],
  ['Wash the tray.', '1 cup flour weighs 120 g.'],
  ['Wash the tray.', 'Lay 1 piece of onion on a leaf.'],
])('after "%s", leaves what may be for one portion: %s', (...steps) => {
  expect(read(steps)[1]).toMatchObject({ text: steps[1], isWhole: false })
})

test.each([
  ['en', 'Add the last tablespoon of oil.'],
  ['pl', 'Wlej łyżkę oleju.'],
])('in %s, an amount with no number keeps the notice', (language, text) => {
  expect(read([text], { language })).toMatchObject([{ text, isWhole: false }])
})

test('a share still scales after the food is divided', () => {
  const [, last] = read(['Divide among bowls.', 'Drizzle with the remaining 1 tbsp oil.'])
  expect(last?.text).toBe('Drizzle with the remaining 2 tbsp oil.')
})

test.each([
  ['ja', '豆腐 2丁', '2の豆腐を焼く。', '2の豆腐を焼く。'],
  ['ja', 'ごま油 大さじ2', '鍋にごま油大さじ1を入れる。', '鍋にごま油大さじ2を入れる。'],
  ['pl', '3 łyżki miodu', 'Polej 1 łyżką miodu.', 'Polej 2 łyżkami miodu.'],
  ['ru', 'Мука 2 стакана', 'Тесто из 2 стаканов муки.', 'Тесто из 4 стаканов муки.'],
  [
    'ru',
    'Оливковое масло 60 мл',
    'Влейте 40 мл оливкового масла.',
    'Влейте 80 мл оливкового масла.',
  ],
])('in %s, with %s listed: %s', (language, listed, step, text) => {
  expect(read([step], { language }, [listed])).toMatchObject([{ text, isWhole: true }])
})
