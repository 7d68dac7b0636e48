import { numberWords } from './numbers/number-words.js'
import { NUMBER, readNumber } from './numbers/numbers.js'
import { secondsIn } from './time-units.js'
import { anyOf, asListed, EDGE, LETTER } from './vocabulary/patterns.js'
import { namesOf, patternOf, wordsOf } from './vocabulary/words.js'

const LONGEST = 24 * 3600
const SECONDS = new Map(secondsIn('times').filter(([, seconds]) => seconds < LONGEST))
/** Times such as "Viertelstunde", with their minutes. */
const PHRASES = namesOf('durations')
const ANOTHER = wordsOf('times.another')
const words = numberWords()

const GAP = '(?:\\s|&nbsp;){0,3}'
const AND = patternOf('cues.and')
const COUNT = `${words.source}|${anyOf(ANOTHER)}|${NUMBER}`
const PHRASE = anyOf([...PHRASES.keys()])
const ANY_UNIT = anyOf([...SECONDS.keys()])
// A singular "second" is mostly the one after the first.
const UNIT =
  `(?!${patternOf('times.notTime')}${EDGE})` +
  `(?:(?<=[\\d０-９][ -]?)|(?!${patternOf('times.afterFigure')}${EDGE}(?![钟鐘間]|\\d+秒)))${ANY_UNIT}`
const TO =
  `[-–—~～〜]|(?:${patternOf('cues.to')}|${patternOf('cues.or')})(?: ${patternOf('cues.about')})?|` +
  `${AND}(?<=${EDGE}${patternOf('cues.between')} [^ ]{1,12}(?: \\S{1,3})? ${AND})`
const HALF = ` ?${patternOf('cues.andAHalf')}`
// The "5" of "1:05" is the end of another number.
const START = `(?<!${LETTER}|[\\d０-９百]|\\d[.,:/]|[a-z]-(?=[a-z]))`
const PART = new RegExp(
  `${START}(?:(?<phrase>${PHRASE})|(?<low>${COUNT})(?:${GAP}(?:${TO})${GAP}(?:${COUNT}))?(?<half>个?${HALF})?` +
    `${GAP}(?:-|${patternOf('times.more')} )?(?<unit>${UNIT})` +
    `(?:(?<andHalf>${HALF}(?! an? ))|` +
    `(?<=[\\d ]h|heures?) ?(?<minutes>[0-5]\\d)(?:m(?:in|n)?|(?!\\d| ?(?:°|m|g\\b))))?)${EDGE}`,
  'gi',
)
const JOIN = new RegExp(`^\\.?(?:\\s|&nbsp;)*(?:(?:${AND}|&amp;) )?$`, 'i')

/** The seconds in the unit of a match of PART, and in all of it. */
function readPart(match: RegExpExecArray): { size: number; seconds: number } {
  const { phrase, low = '', unit = '', half, andHalf, minutes = 0 } = match.groups ?? {}
  if (phrase) {
    const seconds = Number(PHRASES.get(asListed(phrase))) * 60
    return { size: seconds, seconds }
  }
  const size = SECONDS.get(asListed(unit)) ?? 0
  const count = readNumber(low) ?? (ANOTHER.includes(asListed(low)) ? 1 : words.read(low))
  const seconds = (count + (half || andHalf ? 0.5 : 0)) * size + Number(minutes) * 60
  return { size, seconds: Math.round(seconds) }
}

/** No time reaches over the end of a clause. */
const CLAUSE = /[^]+?(?:[,!?] |\. (?!\p{Ll})|[，。]|$)/gu
const HAS_UNIT = new RegExp(`${EDGE}(?:${ANY_UNIT}|${PHRASE})${EDGE}`, 'i')

/** PART is slow, so it reads only the clauses that name a unit. */
function partsIn(text: string): { match: RegExpExecArray; start: number }[] {
  const parts = []
  for (const { 0: clause, index } of text.matchAll(CLAUSE)) {
    if (!HAS_UNIT.test(clause)) continue
    // Unlike matchAll, exec does not copy the pattern.
    for (let match; (match = PART.exec(clause));) parts.push({ match, start: index + match.index })
  }
  return parts
}

/** A length of time from `start` to `end` of a text. A range counts as its low end. */
export interface Timer {
  start: number
  end: number
  seconds: number
}

/** The lengths of time in a step that are worth a timer: up to a day. */
export function findTimers(text: string): Timer[] {
  const found: Timer[] = []
  let lastSize = 0
  for (const { match, start } of partsIn(text)) {
    const { size, seconds } = readPart(match)
    const end = start + match[0].length
    const last = found.at(-1)
    const between = text.slice(last?.end, start)
    // The full stop of "1 Std. 30 Min." ends no sentence, where that of "1 hour. 5 minutes" does.
    const endsSentence =
      between.startsWith('.') && /\p{L}{4}/u.test(text.slice(0, last?.end).slice(-4))
    if (last && size < lastSize && JOIN.test(between) && !endsSentence) {
      Object.assign(last, { end, seconds: last.seconds + seconds })
    } else found.push({ start, end, seconds })
    lastSize = size
  }
  return found.filter(({ seconds }) => seconds > 0 && seconds <= LONGEST)
}

const TAG = /(<!--[^]*?-->|<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>)/i
const CLOSED =
  /^<(\/?)(?:a|code|pre|kbd|samp|button|label|summary|select|textarea|script|style|svg|math|iframe|noscript)[\s>]/i

/** Balanced HTML with `<span data-timer="SECONDS">` around each time, outside links and code. */
export function markTimers(html: string): string {
  if (!HAS_UNIT.test(html)) return html
  let depth = 0
  const pieces = html.split(TAG).map((piece, at) => {
    if (at % 2 === 1) {
      const closed = CLOSED.exec(piece)
      if (closed && !piece.endsWith('/>')) depth += closed[1] ? -1 : 1
      return piece
    }
    if (depth > 0) return piece
    let from = 0
    const marked = findTimers(piece).map(({ start, end, seconds }) => {
      const before = piece.slice(from, start)
      from = end
      return `${before}<span data-timer="${seconds}">${piece.slice(start, end)}</span>`
    })
    return marked.join('') + piece.slice(from)
  })
  return pieces.join('')
}
