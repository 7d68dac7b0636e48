import { LETTER } from '../vocabulary/patterns.js'
import { patternOf } from '../vocabulary/words.js'

const DIGIT = '[0-9０-９]'
const DIGITS = `${DIGIT}{1,9}`
const SPACE = '[ \\u00a0\\u2009\\u202f]'
const GLYPH = '[¼-¾⅐-⅞]'
const OVER = '[/⁄∕／]'
const RAISED = `[⁰¹²³⁴-⁹]{1,2}${OVER}[₀-₉]{1,2}`
// Only a kitchen fraction joins a whole number: "2-1/2" is one number, and "4-6/8" is not.
const PART = `(?:1${OVER}[2-8]|2${OVER}[3-5]|3${OVER}[458]|[57]${OVER}8|\\d{1,2}${OVER}16)`
const AND = patternOf('cues.and')
const JOIN = `(?:${SPACE}{1,6}(?:(?:${AND}|&)${SPACE})?|[-+・]|(?!${LETTER})${AND})`

/** Regular-expression source for one number, however spelled. It has no capturing groups. */
export const NUMBER = `(?:${[
  `${DIGITS}(?:${JOIN}?(?:${GLYPH}|${RAISED})|${JOIN}${PART}(?!\\d))`,
  `${DIGIT}{1,2}(?:\\.\\d{1,2})? ?${OVER} ?${DIGIT}{1,2}(?!${DIGIT})`,
  `[1-9]\\d{0,2}(?:,\\d{3}){1,3}(?:\\.\\d{1,9})?(?!\\d)`,
  `[1-9]\\d{0,2}(?:[.\\u00a0\\u2009\\u202f]\\d{3}){1,3}(?:,\\d{1,9})?(?!\\d)`,
  `[1-9] 000(?!\\d)`,
  `${DIGITS}(?:[.,．]${DIGITS})?`,
  `\\.${DIGITS}`,
  GLYPH,
  RAISED,
].join('|')})`

const WHOLE_TEXT = new RegExp(`^${NUMBER}$`, 'i')
const POINT_LANGUAGES = /^(?:en|zh|ja|ko|he|hi|th)\b/i

export function writesDecimalComma(language?: string): boolean {
  return !!language && !POINT_LANGUAGES.test(language)
}

/**
 * The value of a text that is one number, or else null. "1,000" and "1.000" are both a thousand;
 * `language` settles the likes of "1,125" and "1.125", which are otherwise read as in English.
 */
export function readNumber(text: string, language?: string): number | null {
  if (!WHOLE_TEXT.test(text.trim())) return null
  const plain = text
    .replace(new RegExp(`${GLYPH}|${RAISED}`), ' $&')
    .normalize('NFKC')
    // "11/2" is 1½ that has lost its space.
    .replace(/^(\s*[1-9])(1\/[234]|2\/3|3\/4)$/, '$1 $2')
    .trim()
  const fraction = /^(?:(\d+)[^\d./⁄∕]+)?([\d.]+) ?[/⁄∕] ?(\d+)$/.exec(plain)
  if (fraction) {
    const value = Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])
    return Number.isFinite(value) ? value : null
  }
  const digits = plain.replaceAll(' ', '')
  const thousands = writesDecimalComma(language) ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/
  if (thousands.test(digits) || /^[1-9]\d*(?:[.,]000|([.,])\d{3}(?:\1\d{3})+)$/.test(digits)) {
    return Number(digits.replace(/[.,]/g, ''))
  }
  return Number(digits.replace(/[.,](?=.*[.,])/g, '').replace(',', '.'))
}
