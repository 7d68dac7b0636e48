// A day is `2026-03-29`. It is reckoned in UTC, where no day is shorter than another.

const DAY_MS = 86_400_000
const textOf = (time: number): string => new Date(time).toISOString().slice(0, 10)

export const isDay = (value: unknown): value is string =>
  typeof value === 'string' &&
  /^[12]\d{3}-\d\d-\d\d$/.test(value) &&
  textOf(Date.parse(value) || 0) === value

/** By the reader's own clock. */
export const today = (now = new Date()): string =>
  textOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))

export const addDays = (day: string, days: number): string =>
  textOf(Date.parse(day) + days * DAY_MS)

export const mondayOf = (day: string): string =>
  addDays(day, -((new Date(day).getUTCDay() + 6) % 7))

export const weekFrom = (day: string): string[] =>
  [0, 1, 2, 3, 4, 5, 6].map((it) => addDays(day, it))

export const dayFormat = (
  language: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat => new Intl.DateTimeFormat([language, 'en'], { ...options, timeZone: 'UTC' })
