const MONTHS =
  'january february march april may june july august september october november december'.split(' ')

const DAYS = [
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})/,
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  /^(?:[a-z]+, )?(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})/i,
  /^(?:[a-z]+, )?(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
]
const CLOCK =
  /^(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? *([ap]m)? *(?:Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?$/i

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

/**
 * The day as written, and the moment, without the machine's time zone. Null for a day that does
 * not exist and for forms like 01/02/2024, which mean different days in different countries.
 */
export function readDate(text: string): { date: string; time: number } | null {
  const match = DAYS.map((form) => form.exec(text)).find(Boolean)
  if (!match?.groups) return null
  const { year, month = '', day } = match.groups
  const number = Number(month) || MONTHS.findIndex((m) => m.startsWith(month.toLowerCase())) + 1
  const midnight = new Date(Date.UTC(Number(year), number - 1, Number(day)))
  const exists = midnight.getUTCFullYear() === Number(year) && midnight.getUTCMonth() === number - 1
  const clock = readClock(text.slice(match[0].length))
  if (!exists || clock === null) return null
  return { date: midnight.toISOString().slice(0, 10), time: midnight.getTime() + clock }
}
