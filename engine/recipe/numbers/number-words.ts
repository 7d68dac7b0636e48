import { CHINESE_DIGITS, NUMBER_NAMES, readChineseNumber, TENS } from './number-names.js'

const ARTICLE = 'an?|eine?n?|un[aeo]?'
const IS_ARTICLE = new RegExp(`^(?:${ARTICLE})$`, 'i')

// Above ten, other languages' numbers are also everyday words: once, elf, doce.
const VALUES = new Map(
  NUMBER_NAMES.filter(
    ({ language, word, value }) => (language === 'en' || value <= 10) && !IS_ARTICLE.test(word),
  ).map(({ word, value }) => [word, value]),
)

const WHOLE = [...VALUES.keys()].join('|')
const PART = '(?:half|thirds?|quarters?)'
const PARTS: Record<string, number> = { h: 2, t: 3, q: 4 }
const HALF =
  '(?:eine?n? )?halbe[rsn]?|(?:une? )?demie?|medi[oa]|mezz[oa]|' +
  'half(?![ -](?:and|&|fat|n)\\b)(?: of)?(?: an?)?'

/** Regular-expression source for a number in words, or an article that may stand for one. */
export const NUMBER_WORD =
  `(?<![a-zà-ÿ-])(?:(?:(?:${WHOLE}|\\d{1,3}) and )?(?:an?|one|two|three)[ -]${PART}(?: of)?(?: an?)?|` +
  `quarter(?: of)?(?: an?)?(?= (?!pounder))|${HALF}|(?:${TENS.join('|')})-(?:${WHOLE})|${WHOLE}|${ARTICLE})(?![a-zà-ÿ'’])|` +
  `[${CHINESE_DIGITS}]?十[${CHINESE_DIGITS}]?|[${CHINESE_DIGITS}两半]`

const IS_HALF = new RegExp(`^(?:${HALF}|半)$`)
const FRACTION = new RegExp(`^(?:(\\S+) and )?(\\w+)[ -](${PART})`)

export function isArticle(text: string): boolean {
  return IS_ARTICLE.test(text)
}

/** The value of a text that matched NUMBER_WORD. */
export function readNumberWord(text: string): number {
  const word = text.toLowerCase()
  if (IS_HALF.test(word)) return 0.5
  if (word.startsWith('quarter')) return 0.25
  const [, whole = '0', top = '', part] = FRACTION.exec(word) ?? []
  if (part) {
    return (VALUES.get(whole) ?? +whole) + (VALUES.get(top) ?? 1) / (PARTS[part.charAt(0)] ?? 1)
  }
  if (/^[a-z]/.test(word)) {
    return word.split('-').reduce((sum, piece) => sum + (VALUES.get(piece) ?? 1), 0)
  }
  return readChineseNumber(word)
}
