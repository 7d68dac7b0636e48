import { expect, test } from 'vitest'
import { NUMBER, readNumber } from './numbers.js'

test.each([
  ['12', 12],
  ['2.5', 2.5],
  ['2,5', 2.5],
  ['.25', 0.25],
  ['0,125', 0.125],
  ['1.125', 1.125],
  ['1,250', 1250],
  ['1.000', 1000],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1\u202f500', 1500],
  ['1/2', 0.5],
  ['1⁄4', 0.25],
  ['¾', 0.75],
  ['2¼', 2.25],
  ['2 ¼', 2.25],
  ['1 1/2', 1.5],
  ['2-1/2', 2.5],
  ['1 and 1/2', 1.5],
  ['1¹⁄₂', 1.5],
  ['１２', 12],
  ['１／２', 0.5],
  ['', null],
  ['1/0', null],
  ['2 eggs', null],
  ['2-3', null],
])('reads "%s" as %s', (text, value) => {
  expect(readNumber(text)).toBe(value)
})

test('the language settles a separator before three digits', () => {
  expect(readNumber('1.250', 'de')).toBe(1250)
  expect(readNumber('1,250', 'de')).toBe(1.25)
})

test('NUMBER adds no groups to the expression around it', () => {
  expect([...new RegExp(NUMBER).exec('1 1/2')]).toEqual(['1 1/2'])
})
