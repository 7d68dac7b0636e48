import { NUMBER, readNumber } from './numbers/numbers.js'
import { withDigits } from './numbers/with-digits.js'

/** Minutes in each unit, and its names. */
const UNITS: [number, string][] = [
  [10080, 'weeks? wks? wochen? semaines? semanas? settiman[ae] 周 星期'],
  [1440, 'd days? tag(?:en?)? j jours? d[ií]as? giorn[oi] 天'],
  [60, 'h hs hrs? hours? std stdn stunden? heures? horas? or[ae] 小时 小時 钟头'],
  [1, "m mn mins? minutes? minuten minutos? minut[oi] 分钟 分鐘 分 ' ′ ’"],
  [1 / 60, 's secs? seconds? sek sekunden? secondes? segundos? second[oi] 秒钟 秒'],
]
const NAMES = UNITS.map(([, names]) => `(${names.replaceAll(' ', '|')})`).join('|')
const UNIT = `(?:${NAMES})(?![a-zà-ÿ])\\.?`
const TO = '(?:[-–—~～/]|to|or|bis|à|a|ou|o|到|至)'
const PART = new RegExp(
  `^(?:[\\s,&]|and |und |et |y |e )*(?<low>${NUMBER})(?<high>\\s*${TO}\\s*(?:${NUMBER}))?[\\s个-]*(?<unit>${UNIT})?`,
  'u',
)
const IS_UNIT = UNITS.map(([minutes, names]) => ({
  minutes,
  pattern: new RegExp(`^(?:${names.replaceAll(' ', '|')})\\.?$`),
}))
const ISO =
  /^p(?=.*\d)(?:0+y)?(?:0+m)?(?:([\d.]+)d)?(?:t?(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)$/
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?!\d)\s*(m(?:in\w*)?\b|h(?:rs?|ours?)?\b|std\b)?\.?/

const PHRASES: [RegExp, string][] = [
  [/(\d+) (?:and a half |1\/2 )(?=hour)|(\d+)个半(?=小时)/, '$1$2.5 '],
  [/\b(?:three|3) quarters of an hour|1 dreiviertelstunde/, '45 min'],
  [/(?:a )?quarter (?:of an )?hour|(?:1 )?viertelstunde|1 quart d['’]heure/, '15 min'],
  [
    /(?:a )?half[- ](?:an )?hour|(?:1 )?halbe stunde|(?:1 )?demi-heure|media hora|mezz['’]?ora/,
    '30 min',
  ],
  [/\ban? (?=hour|minute|day|week)|\b1['’](?=ora)/, '1 '],
  [/(hours?|heures?|horas?|or[ae]) (?:and a half|et demie|y media|e mezz[ao])/, '$1 30'],
  [/anderthalb|eineinhalb/, '1.5'],
  [/半个?小时/, '30 min'],
]

export interface Duration {
  /** A range's low end. */
  minutes: number
  /** Whether the minutes say all that the text says: no range, "about" or remark. */
  isPlain: boolean
}

function readParts(text: string): { minutes: number; rest: string; isRange: boolean } | null {
  let [minutes, rest, previous] = [0, text, Infinity]
  for (let match = PART.exec(rest); match?.groups; match = PART.exec(rest)) {
    const { low = '', high, unit } = match.groups
    const after = rest.slice(match[0].length)
    const named = unit ? IS_UNIT.find(({ pattern }) => pattern.test(unit))?.minutes : undefined
    // A bare number is minutes when it stands alone or after hours, but "2 nights" is not.
    const isBare =
      !/^[\p{L}\d:°%]|^[.,]\d/u.test(after) && (previous === 60 || previous === Infinity)
    const size = named ?? (isBare ? 1 : Infinity)
    if (size >= previous) break
    minutes += (readNumber(low) ?? NaN) * size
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
  let text = withDigits(written.trim().slice(0, 200))
  const iso = ISO.exec(text)
  if (iso) text = [...'dhms'].map((unit, at) => `${iso[at + 1] ?? 0}${unit}`).join(' ')
  for (const [phrase, plain] of PHRASES) text = text.replace(phrase, plain)
  const start = text.search(/[.,]?\p{N}/u)
  if (start < 0 || /^[-−]\d/.test(text)) return null
  const found = readClock(text.slice(start)) ?? readParts(text.slice(start))
  if (!found || !Number.isFinite(found.minutes)) return null
  const isPlain = start === 0 && !found.isRange && !found.rest.trim()
  return { minutes: Math.round(found.minutes * 100) / 100, isPlain }
}

/** A time in minutes, or a range's low end. Null if the text has none. */
export const readMinutes = (text: string): number | null => readDuration(text)?.minutes ?? null
