import fc from 'fast-check'
import { expect, test } from 'vitest'
import { firstAmount, ingredientEdits, scaleIngredient } from './scale.js'

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4180, numRuns: 1000 })

const whole = fc.integer({ min: 1, max: 40 })
const part = fc.constantFrom(
  ['1/2', 1 / 2],
  ['½', 1 / 2],
  ['2⁄3', 2 / 3],
  ['¾', 3 / 4],
  ['1/8', 1 / 8],
)
const amount = fc.oneof(
  whole.map((n) => [`${n}`, n]),
  part,
  fc
    .tuple(whole, fc.constantFrom(' ', '-', '\u00a0'), part)
    .map(([n, gap, [text, value]]) => [n + gap + text, n + value]),
  fc
    .tuple(whole, fc.constantFrom('.', ','), fc.integer({ min: 1, max: 9 }))
    .map(([n, sign, tenths]) => [n + sign + tenths, n + tenths / 10]),
)
const opening = fc.constantFrom('', 'about ', 'Scant ', 'Flour: ', '面粉 ')
const food = fc.constantFrom(' cups flour', 'g sugar', ' kg Mehl', ' tsp salt', ' eggs', ' 克')
const factor = fc
  .tuple(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 24 }))
  .map(([a, b]) => a / b)
const units = fc.constantFrom('original', 'metric', 'us')
const jumble = fc
  .array(
    fc.oneof(
      amount.map(([text]) => text),
      fc.constantFrom(
        ...'0| | | |(|)|/|-|x|g|lb|oz|cup|can|egg|to|a|half|each|°F|C|两|个|&nbsp;'.split('|'),
      ),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    ),
    { maxLength: 20, size: 'max' },
  )
  .map((pieces) => pieces.join(''))

test('an amount is read however it is spelled', () => {
  check(opening, amount, food, (start, [text, value], end) => {
    expect(firstAmount(start + text + end)).toBeCloseTo(value, 9)
  })
})

test('a scaled amount reads back within 7% of the exact one, so never as zero', () => {
  check(opening, amount, food, factor, (start, [text, value], end, by) => {
    const language = text.includes(',') ? 'de' : 'en'
    const line = scaleIngredient(start + text + end, { factor: by, language })
    const scaled = firstAmount(line, language)
    expect(Math.abs(scaled / (value * by) - 1)).toBeLessThan(0.0701)
  })
})

test('sizes, percentages and temperatures never scale', () => {
  const fixed = fc.constantFrom('% fat', '°C', ' cm thick', '-inch cubes', ' g each')
  check(whole, whole, fixed, factor, (count, size, kind, by) => {
    expect(scaleIngredient(`${count} steaks (${size}${kind})`, { factor: by })).toContain(
      `(${size}${kind})`,
    )
  })
})

test('any line at 1× is as the author wrote it', () => {
  check(jumble, (line) => {
    expect(ingredientEdits(line, { factor: 1, units: 'original' })).toEqual([])
  })
})

test('the edits of any line are in order, inside it, and hold real numbers', () => {
  check(jumble, factor, units, (line, by, system) => {
    let position = 0
    for (const { start, end, text } of ingredientEdits(line, { factor: by, units: system })) {
      expect(position <= start && start <= end && end <= line.length).toBe(true)
      expect(text).not.toMatch(/NaN|Infinity|undefined|∞/)
      position = end
    }
  })
})
