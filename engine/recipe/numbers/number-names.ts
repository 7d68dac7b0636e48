import { entriesOf } from '../vocabulary/words.js'
import { readNumber } from './numbers.js'

/** The names of numbers: whole ones, and fractions such as "half a". */
export function numberNames(
  language?: string,
): { language: string; word: string; value: number }[] {
  return entriesOf('numbers', language).flatMap(({ language, name, spellings }) => {
    const value = readNumber(name) ?? NaN
    return spellings.map((word) => ({ language, word, value }))
  })
}

/** The names of whole numbers, in every language. */
export const NUMBER_NAMES = numberNames().filter(({ value }) => Number.isInteger(value))

const DIGITS = '一二三四五六七八九'

/** Regular-expression source for a number below a hundred, as Chinese and Japanese write it. */
export const CHINESE_NUMBER = `[${DIGITS}]?十[${DIGITS}]?|[${DIGITS}两]`

const digit = (sign = ''): number => (sign ? DIGITS.indexOf(sign.replace('两', '二')) + 1 : 0)

export function readChineseNumber(word: string): number {
  const [first, ones] = word.split('十')
  return ones === undefined ? digit(first) : (digit(first) || 1) * 10 + digit(ones)
}
