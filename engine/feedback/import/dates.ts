import { isAmbiguousDate, readDate } from '../../formats/date.js'

export const DATE_ORDERS = ['dmy', 'mdy'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

const EITHER_WAY = /^(\d\d?)[-/](\d\d?)[-/](\d{4})/
/** A lower number at the end is more likely a day, in a date that starts with its year. */
const SHORT_YEAR = /^(\d\d?([-/. ])(?:\d\d?|\p{L}{3,})\2)(1[3-9]|[2-9]\d)(?=$|[ ,])/u
/** Numbers that stand for a moment: a spreadsheet's days since 1900, and Unix time. */
const COUNTS: [RegExp, (count: number) => number][] = [
  [/^[3-6]\d{4}([.,]\d+)?$/, (days) => Math.round((days - 25_569) * 86_400) * 1000],
  [/^\d{10}(\.\d+)?$/, (seconds) => Math.round(seconds * 1000)],
  [/^\d{13}$/, (milliseconds) => milliseconds],
]

const tidy = (written: string): string =>
  written
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(SHORT_YEAR, (_, start, __, year) => `${start}20${year}`)

/** The order of day and month that a file's dates prove, as 25/03/2026 does, unless they differ. */
export function provenOrder(dates: string[]): DateOrder | undefined {
  const orders = new Set<DateOrder>()
  for (const date of dates.map(tidy).filter((it) => readDate(it))) {
    const [, first = 0, second = 0] = (EITHER_WAY.exec(date) ?? []).map(Number)
    if (first > 12) orders.add('dmy')
    if (second > 12) orders.add('mdy')
  }
  return orders.size === 1 ? [...orders][0] : undefined
}

export const needsOrder = (written: string): boolean => isAmbiguousDate(tidy(written))

/** The moments that a text may mean: none, one, or two while `order` is open. No zone means UTC. */
export function readTimes(written: string, order?: DateOrder): number[] {
  const text = tidy(written)
  const fromCount = COUNTS.find(([shape]) => shape.test(text))?.[1]
  if (fromCount) return [fromCount(Number(text.replace(',', '.')))]
  const readings = isAmbiguousDate(text)
    ? (order ? [order] : DATE_ORDERS).map((it) =>
        text.replace(EITHER_WAY, it === 'dmy' ? '$3-$2-$1' : '$3-$1-$2'),
      )
    : [text]
  return readings.flatMap((it) => readDate(it)?.time ?? [])
}
