import { memoize } from '../common/memoize.js'

const DAY_MS = 24 * 60 * 60 * 1000

const formatOf = memoize(
  (timeZone: string) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
)

export const machineZone = (): string =>
  new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC'

export function isZone(name: string): boolean {
  try {
    return Boolean(formatOf(name))
  } catch {
    return false
  }
}

/** How far a zone's clocks are ahead of UTC at a moment, in milliseconds. */
function offsetOf(zone: string, moment: number): number {
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(formatOf(zone).format(moment)) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000
}

/** What a zone's clocks show at a moment: `2024-03-31 09:00`. */
export const clockIn = (zone: string, moment: number): string =>
  new Date(moment + offsetOf(zone, moment)).toISOString().slice(0, 16).replace('T', ' ')

/**
 * The moment at which a zone's clocks show what UTC's do at `time`. An hour that summer time repeats
 * means its first run, and one that it skips means the hour after.
 */
export function momentIn(zone: string, time: number): number {
  const [before, after] = [offsetOf(zone, time - DAY_MS), offsetOf(zone, time + DAY_MS)]
  const fits = (offset: number): boolean => offsetOf(zone, time - offset) === offset
  return time - (before === after || fits(before) || !fits(after) ? before : after)
}
