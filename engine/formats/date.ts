import { momentIn } from './time-zone.js'

/** Each row is one language's months, without accents. */
const MONTHS = [
  'january february march april may june july august september october november december',
  'januar februar marz april mai juni juli august september oktober november dezember',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
].flatMap((row) => row.split(' '))

const EITHER_WAY = /^(\d\d?)[-/](\d\d?)[-/](\d{4})/

const DAYS = [
  /^(?<year>\d{4}) ?年 ?(?<month>\d\d?) ?月 ?(?<day>\d\d?) ?日/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})/,
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  /^(?:[a-z]+, )?(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de |of )?(?<month>[a-z]{3,})\.?,?[ -](?:de )?(?<year>\d{4})/i,
  /^(?:[a-z]+, )?(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
]
const CLOCK =
  /^(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? *([ap]m)? *(?:Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?(?: [a-z]{3,5})?)?$/i

/** Milliseconds from midnight UTC, or null for a time that no clock shows. */
function readClock(text: string): number | null {
  if (!text) return 0
  const match = CLOCK.exec(text)
  if (!match) return null
  const [, hour, minute, second = 0, half, sign, zoneHour = 0, zoneMinute = 0] = match
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) >= 61) return null
  if (Number(zoneHour) > 14 || Number(zoneMinute) > 59) return null
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const zone = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1)
  return Math.round(((hours * 60 + Number(minute) - zone) * 60 + Number(second)) * 1000)
}

/** Whether a date, like 03/04/2025, means different days in different countries. */
export function isAmbiguousDate(text: string): boolean {
  const [, a = 0, b = 0] = (/^(\d\d?)[-/](\d\d?)[-/]\d{2,4}\b/.exec(text) ?? []).map(Number)
  return a !== b && [a, b].every((number) => number >= 1 && number <= 12)
}

/**
 * The day as written, and the moment, which is in `zone` unless the text names another. Null for a
 * day that does not exist and for an ambiguous one.
 */
export function readDate(written: string, zone = 'UTC'): { date: string; time: number } | null {
  if (isAmbiguousDate(written)) return null
  const text = written
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(EITHER_WAY, (_, a, b, year) => (a > 12 ? `${year}-${b}-${a}` : `${year}-${a}-${b}`))
  const match = DAYS.map((form) => form.exec(text)).find(Boolean)
  if (!match?.groups) return null
  const { year, month = '', day } = match.groups
  const named = () => MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()))
  const number = Number(month) || (named() % 12) + 1
  const midnight = new Date(Date.UTC(Number(year), number - 1, Number(day)))
  const exists = midnight.getUTCFullYear() === Number(year) && midnight.getUTCMonth() === number - 1
  const rest = text.slice(match[0].length)
  const clock = readClock(rest)
  if (!exists || clock === null) return null
  const time = midnight.getTime() + clock
  const namesZone = /z|utc|gmt|[+-]/i.test(rest)
  return {
    date: midnight.toISOString().slice(0, 10),
    time: namesZone ? time : momentIn(zone, time),
  }
}
