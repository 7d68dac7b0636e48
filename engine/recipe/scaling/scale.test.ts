import { describe, expect, test } from 'vitest'
import { applyEdits } from './edits.js'
import { firstAmount, ingredientEdits, scaleIngredient, scaleYield, stepEdits } from './scale.js'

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

describe('converting', () => {
  test.each(
    cases(`
    1 cup flour → 240 ml flour
    1 t salt → 5 ml salt
    2 oz dry gin → 59 ml dry gin
    1 T salt → 15 ml salt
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
    100 ml milk → 6⅔ tbsp milk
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
    expect(scaleIngredient('1 cup plus 1 tbsp milk', options)).toBe('500 ml plus 40 ml milk')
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
  2人份 → 4人份
  a crowd
`),
)('a doubled yield: %s', (text, doubled) => {
  expect(scaleYield(text, 2)).toBe(doubled)
})
