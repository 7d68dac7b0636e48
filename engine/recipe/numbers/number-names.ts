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

const BELOW_100 = `[${DIGITS}]?十[${DIGITS}]?|[${DIGITS}两]`

/** Regular-expression source for a fraction, or a number below 1000, in Chinese or Japanese. */
export const CHINESE_NUMBER =
  `[${DIGITS}2-9２-９]分[の之][${DIGITS}1-9１-９]|` +
  `[${DIGITS}两]百(?:零?(?!两)(?:${BELOW_100}))?|${BELOW_100}`

const digit = (sign = ''): number =>
  sign ? DIGITS.indexOf(sign.replace('两', '二')) + 1 || Number(sign.normalize('NFKC')) : 0

export function readChineseNumber(word: string): number {
  if (word.includes('分')) return digit(word[3]) / digit(word[0])
  if (word.includes('百')) {
    const rest = word.slice(2)
    // "两百五" is 250.
    const isTens = rest.length === 1 && rest !== '十'
    return digit(word[0]) * 100 + readChineseNumber(rest.replace('零', '')) * (isTens ? 10 : 1)
  }
  const [first, ones] = word.split('十')
  return ones === undefined ? digit(first) : (digit(first) || 1) * 10 + digit(ones)
}
