import { numberNames } from './numbers/number-names.js'
import { NUMBER, readNumber } from './numbers/numbers.js'
import { withDigits } from './numbers/with-digits.js'
import { anyOf, EDGE } from './vocabulary/patterns.js'
import { patternOf } from './vocabulary/words.js'

const DOZEN = patternOf('cues.dozen') + EDGE
const HALF = anyOf(numberNames().flatMap(({ word, value }) => (value === 0.5 ? word : [])))
const COUNT = new RegExp(`(?<count>${NUMBER})(?<after>.*)`, 'u')
const DOZENS = new RegExp(`^(?:\\s*(?:[-–]|to|or)\\s*\\d+)?[\\s-]*${DOZEN}`)
const BARE_DOZEN = new RegExp(`^\\P{N}*?(?<half>${HALF}[ -])?${DOZEN}`, 'u')
/** The number is the size of a tin, as in "9-inch pie" or "20 x 30 cm". */
const SIZE = /^\s*(?:[x×]\s*\d|-?\s*(?:inch|in\b|cm\b|["”″])|er\b)/

/** How many a recipe makes, or a range's low end: `4-6`, `16 buns`, `pour 8 personnes`. */
export function readServings(written: string): number | null {
  if (/^[1-9]\d{0,5}$/.test(written)) return Number(written)
  // A plain digit after "one" would read as a mixed number, as in "one 1/2 sheet".
  const text = withDigits(
    written
      .trim()
      .slice(0, 200)
      .replace(/^(one|an?) (?=\d)/i, '1 whole '),
  )
  const dozen = BARE_DOZEN.exec(text)
  if (dozen) return dozen.groups?.half ? 6 : 12
  const { count, after = '' } = COUNT.exec(text)?.groups ?? {}
  if (!count || SIZE.test(after) || /^[-−]\d/.test(text)) return null
  const number = (readNumber(count) ?? 0) * (DOZENS.test(after) ? 12 : 1)
  return number > 0 && Number.isFinite(number) ? number : null
}
