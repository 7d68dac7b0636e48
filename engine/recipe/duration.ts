import { numberWords } from './numbers/number-words.js'
import { NUMBER, readNumber } from './numbers/numbers.js'
import { withDigits } from './numbers/with-digits.js'
import { secondsIn } from './time-units.js'
import { anyOf, asListed, EDGE } from './vocabulary/patterns.js'
import { namesOf, patternOf } from './vocabulary/words.js'

/** The minutes in each unit. */
const UNITS = new Map([
  ...[...secondsIn('times'), ...secondsIn('shortTimes')].map(
    ([word, seconds]) => [word, seconds / 60] as const,
  ),
  ...[..."'′’"].map((sign) => [sign, 1] as const),
])
const UNIT = `${anyOf([...UNITS.keys()])}${EDGE}`
const TO = `(?:[-–—~～〜/]|${patternOf('cues.to')}|${patternOf('cues.or')})`
const HALF = `\\s?${patternOf('cues.andAHalf')}${EDGE}`
const PART = new RegExp(
  `^(?:[\\s,&]|${patternOf('cues.and')} )*(?<low>${NUMBER})(?<high>\\s*${TO}\\s*(?:${NUMBER}))?` +
    `(?<half>个?${HALF})?[\\s-]*(?:(?<unit>${UNIT})\\.?(?<andHalf>${HALF})?)?`,
  'u',
)
const BETWEEN = new RegExp(`(${patternOf('cues.between')} ${NUMBER}) ${patternOf('cues.and')} `)
const ISO =
  /^p(?=.*\d)(?:0+y)?(?:0+m)?(?:([\d.]+)d)?(?:t?(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)$/
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?!\d)\s*(m(?:in\w*)?\b|h(?:rs?|ours?)?\b|std\b)?\.?/

const PHRASES = namesOf('durations')
const PHRASE = new RegExp(`(?:\\b1 )?${EDGE}(${anyOf([...PHRASES.keys()])})${EDGE}`, 'g')
const words = numberWords()
/** Fractions and articles are numbers only before a unit: "half an hour". */
const COUNT_WORD = new RegExp(`(?<!个)(?:\\b1 )?(${words.source})(?=[ -]?${UNIT})`, 'g')
const ANOTHER = new RegExp(`${EDGE}${patternOf('times.another')}(?= ?${UNIT})`, 'g')

function inFigures(text: string): string {
  const plain = asListed(text)
    .replace(/\b3(?= quarters of)/, 'three')
    .replace(PHRASE, (_, phrase: string) => `${PHRASES.get(phrase)} min`)
    .replace(COUNT_WORD, (_, word: string) => String(words.read(word)))
    .replace(ANOTHER, '1 ')
  return withDigits(plain).replace(BETWEEN, '$1-')
}

export interface Duration {
  /** A range's low end. */
  minutes: number
  /** Whether the minutes say all that the text says: no range, "about" or remark. */
  isPlain: boolean
}

function readParts(text: string): { minutes: number; rest: string; isRange: boolean } | null {
  let [minutes, rest, previous] = [0, text, Infinity]
  for (let match = PART.exec(rest); match?.groups; match = PART.exec(rest)) {
    const { low = '', high, half, unit, andHalf } = match.groups
    const after = rest.slice(match[0].length)
    const named = unit ? UNITS.get(unit) : undefined
    // A bare number is minutes when it stands alone or after hours, but "2 nights" is not.
    const isBare =
      !/^[\p{L}\d:°%]|^[.,]\d/u.test(after) && (previous === 60 || previous === Infinity)
    const size = named ?? (isBare ? 1 : Infinity)
    if (size >= previous) break
    minutes += ((readNumber(low) ?? NaN) + (half || andHalf ? 0.5 : 0)) * size
    rest = after
    previous = size
    if (high) return { minutes, rest, isRange: true }
  }
  return previous === Infinity ? null : { minutes, rest, isRange: false }
}

function readClock(text: string): ReturnType<typeof readParts> {
  const [all, first, second, seconds = 0, unit] = CLOCK.exec(text) ?? []
  if (!all) return null
  const minutes = Number(first) * 60 + Number(second) + Number(seconds) / 60
  const rest = text.slice(all.length)
  return { minutes: unit?.startsWith('m') ? minutes / 60 : minutes, rest, isRange: false }
}

/** The first length of time in a text: `90`, `1 hr 30`, `1½ hours`, `1:30`, `PT1H30M`, `20-25 min`. */
export function readDuration(written: string): Duration | null {
  if (!written) return null
  const [, usual] = /^(\d{1,6})(?: min)?$/.exec(written) ?? []
  if (usual) return { minutes: Number(usual), isPlain: true }
  let text = inFigures(written.trim().slice(0, 200))
  const iso = ISO.exec(text)
  if (iso) text = [...'dhms'].map((unit, at) => `${iso[at + 1] ?? 0}${unit}`).join(' ')
  const start = text.search(/[.,]?\p{N}/u)
  if (start < 0 || /^[-−]\d/.test(text)) return null
  const found = readClock(text.slice(start)) ?? readParts(text.slice(start))
  if (!found || !Number.isFinite(found.minutes)) return null
  const isPlain = start === 0 && !found.isRange && !found.rest.trim()
  return { minutes: Math.round(found.minutes * 100) / 100, isPlain }
}

/** A time in minutes, or a range's low end. Null if the text has none. */
export const readMinutes = (text: string): number | null => readDuration(text)?.minutes ?? null
