import { describe, expect, test } from 'vitest'
import { applyEdits } from './edits.js'
import {
  firstAmount,
  hasUnreadAmount,
  ingredientEdits,
  scaleIngredient,
  scaleYield,
  stepEdits,
} from './scale.js'

// One case a line, "before → after". A line with no arrow must stay as it is.
const cases = (table) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(' → '))
    .map(([a, b = a]) => [a, b])

describe('doubling', () => {
  test.each(
    cases(`
    1/3 cup cream → ⅔ cup cream
    1-1/4 cups oats → 2½ cups oats
    0,75 l Milch → 1,5 l Milch
    1 to 2 bay leaves → 2 to 4 bay leaves
    350g/12oz plums → 700g/24oz plums
    700g/1lb 9oz lamb → 1400g/3lb 2oz lamb
    1 lb 8 oz beef → 3 lb beef
    2 (15-ounce) cans beans → 4 (15-ounce) cans beans
    One 14-ounce can corn → 2 × 14-ounce cans corn
    1-15 ounce can pumpkin → 2-15 ounce cans pumpkin
    400g tin tomatoes → 2 × 400g tins tomatoes
    3- to 4-pound chicken → 2 × 3- to 4-pound chickens
    1 can black or pinto beans (15 oz) → 2 cans black or pinto beans (15 oz)
    1 can beans (or 2 cups cooked) → 2 cans beans (or 4 cups cooked)
    2 cans peas (800 g total) → 4 cans peas (1600 g total)
    1 stick (113 g) butter → 2 sticks (226 g) butter
    1 medium (150 g) onion → 2 medium (300 g) onions
    1 kg trout (about 250 g each) → 2 kg trout (about 250 g each)
    4 chops (6 oz; 170 g each) → 8 chops (6 oz; 170 g each)
    1/4 tsp each salt and pepper → ½ tsp each salt and pepper
    900 g (4-5) apples → 1800 g (8-10) apples
    1 lb shrimp (21-25) → 2 lb shrimp (21-25)
    1 boneless, skinless chicken breast → 2 boneless, skinless chicken breasts
    1 onion, cut into 8 wedges → 2 onions, cut into 8 wedges
    1 egg noodle nest → 2 egg noodle nest
    1 EGG → 2 EGGS
    saffron, soaked in 1 tbsp water → saffron, soaked in 2 tbsp water
    Zest of half a lemon → Zest of 1 lemon
    One and a half cups rice → 3 cups rice
    a dozen clams → 2 dozen clams
    A scant 1/2 cup oil → A scant 1 cup oil
    Eggs: 5 → Eggs: 10
    Whites of two large eggs → Whites of 4 large eggs
    Quarter of a lemon → ½ lemon
    11/2 cups flour → 3 cups flour
    1 /2 cup milk → 1 cup milk
    1/4-cup sugar → ½-cup sugar
    4 1/2-inch-thick slices bread → 8 1/2-inch-thick slices bread
    1 cup pot barley → 2 cups pot barley
    2 tbsp pan drippings → 4 tbsp pan drippings
    Dash or two of bitters
    Lemon wedges, for serving 4
    1&nbsp;EL Senf → 2 EL Senf
    1 großes Ei → 2 große Eier
    1 Knoblauchzehe → 2 Knoblauchzehen
    500 g Mehl Typ 405 → 1000 g Mehl Typ 405
    2 Steaks à 200 g → 4 Steaks à 200 g
    1 oignon rouge → 2 oignons rouges
    jus d'un citron → jus de 2 citrons
    1 boîte de 400 g de pois → 2 boîtes de 400 g de pois
    1 diente de ajo → 2 dientes de ajo
    1 spicchio d'aglio → 2 spicchi d'aglio
    五花肉 = 2 斤 → 五花肉 = 4 斤
    姜两片 → 姜4片
    半个洋葱 → 1个洋葱
    土豆 2 个（每个约 100g） → 土豆 4 个（每个约 100g）
    辣椒油 0-10ml → 辣椒油 0-20ml
    盐 2g * 份数
    1 cup and a half of milk → 3 cups of milk
    1 cup and 1/2 of milk → 3 cups of milk
    1 pound and a quarter of beef → 2½ pounds of beef
    2 and a half cups rice → 5 cups rice
    one-and-a-half cups rice → 3 cups rice
    1 lemon and a half → 3 lemons
    1 lemon and 1/2 lime → 2 lemons and 1 lime
    1 cup and a half teaspoon sugar → 2 cups and 1 teaspoon sugar
    two hundred and fifty grams flour → 500 grams flour
    between 2 and 3 cups stock → between 4 and 6 cups stock
    1 (or 2) clove(s) garlic → 2 (or 4) clove(s) garlic
    bacon 20 dag → bacon 40 dag
    mint 3 twigs → mint 6 twigs
    1.5 lbs. 2 large duck legs → 3 lbs. 4 large duck legs
    (Optional) One lime → (Optional) 2 limes
    12 oz beans (I get two 6oz packs) → 24 oz beans (I get 4 × 6oz packs)
    1 turkey weighing 4 kg → 2 turkeys weighing 4 kg
    400 g pasta (100 g per person) → 800 g pasta (100 g per person)
    500 g rice (per person 125 g) → 1000 g rice (per person 125 g)
    1 tsp salt, as per taste → 2 tsp salt, as per taste
    200 g pak choi → 400 g pak choi
    1 cup of milk and a half → 3 cups of milk
    1 cup milk or half and half → 2 cups milk or half and half
    1 onion and 1/2 of a pepper → 2 onions and 1 of a pepper
    For garnish one lime → For garnish 2 limes
    75 g per person (300 g total) → 75 g per person (600 g total)
    1 steak per person (about 150 g)
    2 eggs per person
    75 g dried pasta (per serving)
    1 (6 oz) fillet for each guest
    Per person: 2 eggs
    10 g salt per litre of water
    rice, 75 g per person
    a pinch of salt
    Half-and-half, to serve
    Five spice powder
    2% milk
    00 flour
    7-Up
    Butter, for a 9-inch pan
    9x13 inch pan
    1-inch piece ginger
    Pastry (page 23)
    see https://example.com/2-cups
  `),
  )('%s', (line, doubled) => {
    expect(scaleIngredient(line, { factor: 2 })).toBe(doubled)
  })
})

test.each([
  ['600 g flour', 11 / 12, '550 g flour'],
  ['250 g flour', 1 / 3, '83 g flour'],
  ['25 g salt', 0.5, '12.5 g salt'],
  ['1 g yeast', 1 / 12, '0.083 g yeast'],
  ['1/8 tsp mace', 0.25, '1/32 tsp mace'],
  ['2 loaves', 0.5, '1 loaf'],
  ['2 kleine Äpfel', 0.5, '1 kleiner Apfel'],
  ['1 lb 4 oz beef', 0.5, '10 oz beef'],
  ['2 eggs', 0, '2 eggs'],
  ['2 eggs', NaN, '2 eggs'],
])('%s times %d is %s', (line, factor, scaled) => {
  expect(scaleIngredient(line, { factor })).toBe(scaled)
})

test('edits touch only the number and the plural ending', () => {
  expect(ingredientEdits('1 ripe tomato, diced', { factor: 3 })).toEqual([
    { start: 0, end: 1, text: '3' },
    { start: 13, end: 13, text: 'es' },
  ])
})

test.each([
  ['Two 6-ounce fillets', 2],
  ['Salt, about 1 teaspoon', 1],
  ['Juice of 2 to 3 limes', 2],
  ['1 1/2- to 2-pound steak', 1.5],
  ['2cm/¾in piece ginger', 2],
  ['Butter, for a 9-inch pan', null],
  ['a little oil', null],
])('the first amount of "%s" is %s', (line, amount) => {
  expect(firstAmount(line)).toBe(amount)
})

test.each([
  ['Flour 250', true],
  ['Tomatoes, 400 g tin', true],
  ['1-inch piece ginger', true],
  ['Cup of milk', true],
  ['٢ بيض', true],
  ['18 chestnuts (keep 4 whole)', true],
  ['2 (14 oz) cans tomatoes', false],
  ['500 g Mehl Typ 405', false],
  ['2 eggs per person', false],
  ['1 onion, cut into 8 wedges', false],
  ['70% chocolate', false],
  ['Butter, for a 9-inch pan', false],
  ['a pinch of salt', false],
])('"%s" has an amount that is not understood: %s', (line, isUnread) => {
  expect(hasUnreadAmount(line)).toBe(isUnread)
})

describe('converting', () => {
  test.each(
    cases(`
    1 cup flour → 240 ml flour
    3/4 tsp salt
    3 T butter
    6 cups flour → 1.4 l flour
    2 lb beef → 900 g beef
    1 15 oz can beans → 1 × 425 g can beans
    1-15 ounce can pumpkin → 1 × 425 g can pumpkin
    1 (6-ounce) tub yogurt → 1 (170 g) tub yogurt
    1 cup and a half of milk → 360 ml of milk
    2 oz dry gin → 60 ml dry gin
    8 oz milk → 240 ml milk
    8 fl. oz. milk → 240 ml milk
    8 oz. warm water, from the tap → 240 ml warm water, from the tap
    Stock: 16 oz → Stock: 470 ml
    1 cup (8 oz) milk → 240 ml (8 oz) milk
    8 oz milk chocolate → 225 g milk chocolate
    8 oz sour cream → 225 g sour cream
    5 oz tuna in oil → 140 g tuna in oil
    1 heaping cup bran → 240 ml (heaping) bran
    3 lbs. potatoes → 1.35 kg potatoes
    1 lb 2 oz beef → 510 g beef
    2 (15 oz) cans beans → 2 (425 g) cans beans
    1 cup water (105° to 115°F) → 240 ml water (41° to 46°C)
    200 g butter plus 1 oz for the tin → 200 g butter plus 28 g for the tin
    ¾ cup plus 2 tbsp/175 g sugar
    1 cup nuts and seeds (120 g)
    2 c. à s. d'huile
    1 c.à.c de sel
    2 T-bone steaks
  `),
  )('to metric: %s', (line, converted) => {
    expect(scaleIngredient(line, { units: 'metric' })).toBe(converted)
  })

  test.each(
    cases(`
    225g butter → 8 oz butter
    1 kg apples → 2¼ lb apples
    500 ml stock → 2 cups stock
    100 ml milk → 7 tbsp milk
    200 ml cream → ¾ cup + 1 tbsp cream
    20 ml oil → 1 tbsp + 1 tsp oil
    500 g beef → 1 lb 2 oz beef
    16 g yeast → ½ oz yeast
    25 g butter → 0.9 oz butter
    1 (400 ml) tin coconut milk → 1 (14 fl oz) tin coconut milk
    2 500g packs pasta → 2 × 18 oz packs pasta
    400-500 g beef → 14-18 oz beef
    10-250 ml water → 2 tsp-1 cup water
    40-45 g lemon → 1½ oz lemon
    Масло - 225 г → Масло - 8 oz
    5-10 ml oil → 1-2 tsp oil
    2 g yeast
    100g/3½oz rice
    3 gr. Eier
  `),
  )('to US: %s', (line, converted) => {
    expect(scaleIngredient(line, { units: 'us' })).toBe(converted)
  })

  test('scales first, and measures by the region', () => {
    const options = { factor: 2, units: 'metric', language: 'en-AU' }
    expect(scaleIngredient('1 cup plus 1 tbsp milk', options)).toBe('500 ml plus 2 tbsp milk')
  })

  test.each([
    ['1/3 cup oil', 'us', '2 tbsp + 2 tsp oil'],
    ['3/4 cup (180 ml) milk', 'us', '6 tbsp (90 ml) milk'],
    ['1/2 tbsp oil', 'metric', '¾ tsp oil'],
    ['1/2 T oil', 'us', '¾ tsp oil'],
    ['1/2 cup oil', 'us', '¼ cup oil'],
  ])('half of %s in %s units is %s', (line, units, half) => {
    expect(scaleIngredient(line, { factor: 0.5, units })).toBe(half)
  })
})

describe('temperatures in steps', () => {
  const convert = (text, units) => applyEdits(text, stepEdits(text, { units }))

  test.each(
    cases(`
    Heat to 180C. → Heat to 350°F.
    Heat to 200 C (180 C fan) → Heat to 400°F (350°F fan)
    Auf 220 Grad vorheizen → Auf 425°F vorheizen
    烤箱180度烤20分钟 → 烤箱350°F烤20分钟
    Bake at 180-200°C → Bake at 350-400°F
    gas 4 - 180C → gas 4 - 350°F
    Hold at 63°C → Hold at 145°F
    Freeze at -18°C → Freeze at 0°F
    Heat to 200C/180C fan/400F
    Das Blech um 180 Grad drehen
    Add 2 C flour and 50 cl milk
  `),
  )('to US: %s', (text, converted) => {
    expect(convert(text, 'us')).toBe(converted)
  })

  test.each(
    cases(`
    Bake at 350 degrees F for 20 minutes → Bake at 180°C for 20 minutes
    Broil at 400° until brown → Broil at 200°C until brown
    Cook to 165°F → Cook to 74°C
    Boil the syrup to 240°F → Boil the syrup to 116°C
    Rotate the pan 180 degrees
    Heat to 350°F (175°C)
  `),
  )('to metric: %s', (text, converted) => {
    expect(convert(text, 'metric')).toBe(converted)
  })
})

test.each(
  cases(`
  16 buns → 32 buns
  4-6 → 8-12
  Serves 4 → Serves 8
  1 loaf → 2 loaves
  Enough for 4 people → Enough for 8 people
  1 9-inch pie → 2 9-inch pies
  2 loaves (8 slices each) → 4 loaves (8 slices each)
  6 cups. Serving size: 1 cup. → 12 cups. Serving size: 1 cup.
  4 servings of 250 g → 8 servings of 250 g
  4 portions of 2 tacos → 8 portions of 2 tacos
  24 cookies; one serving is 2 cookies → 48 cookies; one serving is 2 cookies
  2人份 → 4人份
  a crowd
`),
)('a doubled yield: %s', (text, doubled) => {
  expect(scaleYield(text, 2)).toBe(doubled)
})
