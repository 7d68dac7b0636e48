import { writesDecimalComma } from '../numbers/numbers.js'
import { asListed, EDGE } from '../vocabulary/patterns.js'
import { patternOf, wordsOf } from '../vocabulary/words.js'
import type { Edit } from './edits.js'
import type { System } from './units.js'

const VALUE = '\\d{1,3}(?:[.,]\\d)?'
const word = (name: string): string => patternOf(`temperatures.${name}`)
const TO = `[-–~～〜]|${patternOf('cues.to')}|${patternOf('cues.and')}`
const TEMPERATURE = new RegExp(
  `(?<![a-z\\d/.,]\\d|[a-z\\d]|\\d[.,])((?:(?<![^ (])[-−])?${VALUE})(?:([°º]?\\s?(?:${TO})\\s?)(${VALUE}))?` +
    `(\\s?(?:[°º˚]|${word('degrees')}|(${word('celsiusDegrees')}))?)` +
    // The Cyrillic "с" is also a word, so it counts only after a degree sign.
    `(?:\\s?(${word('celsius')}|${word('fahrenheit')}|[cf℃℉]|(?<=[°º˚] ?)с(?! \\p{L}{3})|(?<=[°º˚])с))?${EDGE}(?<![a-z](?=\\d))`,
  'giu',
)
const FAHRENHEIT = ['f', '℉', ...wordsOf('temperatures.fahrenheit')]
const ANGLE = new RegExp(`${word('angle')}|turn (?:it|them|the \\w+) $`, 'i')
const THERMOMETER = new RegExp(word('exact'), 'i')
// Two temperatures this close together are one setting: "200C/180C fan/400F".
const TOGETHER = 24

interface Temperature {
  match: RegExpExecArray
  system: System
  end: number
}

function systemOf(match: RegExpExecArray, language?: string): System | undefined {
  const [whole, low = '', , high, degrees = '', celsiusWord, scale] = match
  const value = parseFloat(high ?? low)
  if (scale) {
    // Without a degree sign, "2 C" is cups, and so is the start of "30 cl".
    if (!degrees.trim() && /^[cf]$/i.test(scale) && value < 30) return undefined
    return FAHRENHEIT.includes(asListed(scale)) ? 'us' : 'metric'
  }
  const around = match.input.slice(Math.max(0, match.index - 24), match.index + whole.length + 10)
  if (!degrees.trim() || (ANGLE.test(around) && (value < 100 || value % 90 === 0))) return undefined
  if (celsiusWord || writesDecimalComma(language)) return 'metric'
  // No home oven goes past 300 °C; a lower number with no scale could be either.
  return value >= 300 || value === 275 ? 'us' : undefined
}

function convert(text: string, to: System, onDial: boolean): string {
  const value = Number(text.replace(',', '.').replace('−', '-'))
  const result = to === 'us' ? value * 1.8 + 32 : (value - 32) / 1.8
  const dial = onDial && value % 5 === 0 && value >= (to === 'us' ? 110 : 225)
  const step = dial ? (to === 'us' ? 25 : 10) : 1
  return String(Math.round(result / step) * step)
}

/** Converts the temperatures in a text to `to`, except where the author gives both scales. */
export function temperatureEdits(text: string, to: System, language?: string): Edit[] {
  const settings: Temperature[][] = []
  for (const match of text.matchAll(TEMPERATURE)) {
    const system = systemOf(match, language)
    if (!system) continue
    const found = { match, system, end: match.index + match[0].length }
    const setting = settings.at(-1)
    if (setting && match.index - (setting.at(-1)?.end ?? 0) <= TOGETHER) setting.push(found)
    else settings.push([found])
  }
  const onDial = !THERMOMETER.test(text)
  return settings
    .filter((setting) => setting.every(({ system }) => system !== to))
    .flat()
    .flatMap(({ match, end }) => {
      const [, low = '', join = '', high = ''] = match
      const highStart = match.index + low.length + join.length
      const number = (start: number, old: string): Edit[] =>
        old ? [{ start, end: start + old.length, text: convert(old, to, onDial) }] : []
      const unit = { start: highStart + high.length, end, text: to === 'us' ? '°F' : '°C' }
      // In "gas 4 - 180C", the first number is no temperature.
      const ranges = !high || parseFloat(low) * 3 > parseFloat(high)
      return [...number(match.index, ranges ? low : ''), ...number(highStart, high), unit]
    })
}
