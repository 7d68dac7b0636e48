import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scaleIngredient } from './scale.js'

// What a kitchen has, written down apart from the code: each unit's size, and its marks.
const on =
  (...steps) =>
  (count) =>
    steps.some((step) => Math.abs(count / step - Math.round(count / step)) < 1e-6)
const KITCHEN = {
  tsp: [5, (count) => on(1 / 4)(count) || count === 1 / 8],
  tbsp: [15, on(1 / 2)],
  cup: [240, on(1 / 4, 1 / 3)],
  quart: [946.35, on(1 / 4)],
  'fl oz': [29.574, on(1 / 4)],
  oz: [28.35, (count) => on(1 / 4)(count) || (count < 2 && on(0.1)(count))],
  lb: [453.59, on(1 / 4)],
  g: [1, (count) => on(1)(count) || (count < 8 && on(0.1)(count))],
  kg: [1000, on(0.05)],
  ml: [1, (count) => on(5)(count) || (count < 40 && on(0.5)(count)) || count < 4],
  l: [1000, on(0.1)],
}
const GLYPHS = { '⅛': 1 / 8, '¼': 1 / 4, '⅓': 1 / 3, '½': 1 / 2, '⅔': 2 / 3, '¾': 3 / 4 }
const PART = /^([\d.]*)([⅛¼⅓½⅔¾]?) (fl oz|[a-z]+?)s?$/

/** The grams or millilitres in a converted amount. It fails on what cannot be measured. */
function measure(text) {
  const parts = text.split(/ \+ |(?<=lb) /)
  expect(parts.length, text).toBeLessThan(3)
  return parts.reduce((sum, part) => {
    expect(part).toMatch(PART)
    const [, whole, glyph, unit] = PART.exec(part)
    const count = Number(whole) + (GLYPHS[glyph] ?? 0)
    const [size, isMark] = KITCHEN[unit]
    expect(isMark(count), text).toBe(true)
    return sum + count * size
  }, 0)
}

const convert = (amount, options, food = 'rice') =>
  scaleIngredient(`${amount} ${food}`, options).slice(0, -food.length - 1)
const error = (text, exact) => Math.abs(measure(text) / exact - 1)
const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1)

test.each([
  ['g', 'rice', [1, 2, 3, 4, 5, 6, 10, 13], [16, 23]],
  ['g', 'tin', [1, 2, 3, 4, 5, 6, 10, 13], [16, 23]],
  ['ml', 'rice', [1], []],
  ['ml', 'tin', [1], []],
])(
  'every whole number of %s, as %s, is within 7% in US measures',
  (unit, food, kept, byTwoGrams) => {
    const results = upTo(3000).map((n) => [n, convert(`${n} ${unit}`, { units: 'us' }, food)])
    const isKept = ([n, text]) => text === `${n} ${unit}`
    expect(results.filter(isKept).map(([n]) => n)).toEqual(kept)
    const far = results.filter((it) => !isKept(it) && error(it[1], it[0]) > 0.0701)
    expect(far.map(([n]) => n)).toEqual(byTwoGrams)
    for (const [n, text] of far) expect(Math.abs(measure(text) - n)).toBeLessThan(2)
  },
)

const factor = fc
  .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 8 }))
  .map(([a, b]) => a / b)
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4180, numRuns: 2000 })

test('a scaled US amount can be measured in either system, within 7%', () => {
  const unit = fc.constantFrom('tbsp', 'cup', 'oz', 'lb')
  const quarters = fc.integer({ min: 2, max: 24 })
  check(quarters, unit, factor, fc.constantFrom('metric', 'us'), (count, name, by, units) => {
    const exact = (count / 4) * KITCHEN[name][0] * by
    // Less than this is a pinch, and more than a cup is not spooned.
    fc.pre(by !== 1 && exact >= (/oz|lb/.test(name) ? 28 : 4) && (name !== 'tbsp' || exact <= 240))
    const amount = `${count >> 2 || ''}${['', '¼', '½', '¾'][count % 4]} ${name}`
    expect(error(convert(amount, { factor: by, units }), exact)).toBeLessThan(0.0701)
  })
})

test('both ends of a range can be measured, within 7%', () => {
  const size = fc.integer({ min: 28, max: 2500 })
  check(size, size, fc.constantFrom('g', 'ml'), (low, more, unit) => {
    const ends = convert(`${low}-${low + more} ${unit}`, { units: 'us' }).split('-')
    const [first, last] = [ends[0], ends.at(-1)]
    const withUnit = first.includes(' ') ? first : `${first} ${last.split(' ')[1]}`
    expect(error(withUnit, low)).toBeLessThan(0.0701)
    expect(error(last, low + more)).toBeLessThan(0.0701)
  })
})

test('a large volume is in quarts, and no sum of cups and spoons', () => {
  expect(scaleIngredient('4.5 l water', { units: 'us' })).toBe('4¾ quarts water')
})
