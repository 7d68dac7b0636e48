import { CHINESE_DIGITS, NUMBER_NAMES, readChineseNumber } from './number-names.js'

const WORDS = new Map(NUMBER_NAMES.map(({ word, value }) => [word, value]))
const CHINESE = new RegExp(
  `[${CHINESE_DIGITS.slice(1)}]?十[${CHINESE_DIGITS}]?|[${CHINESE_DIGITS}两]`,
  'g',
)

/** Lower case, with the numbers that were spelled out as digits: "Forty-five" gives "45". */
export function withDigits(text: string): string {
  return text
    .toLowerCase()
    .replace(/[０-９：]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(\p{Script=Latin}+)(?:(?<=ty)[- ](\p{Script=Latin}+))?/gu, (all, first, second) => {
      const [tens, ones] = [WORDS.get(first), WORDS.get(second)]
      if (!tens) return all
      return ones ? String(tens + ones) : `${tens}${all.slice(first.length)}`
    })
    .replace(CHINESE, (word) => String(readChineseNumber(word)))
}
