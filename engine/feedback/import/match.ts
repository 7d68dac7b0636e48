import { shortHash } from '../../common/hash.js'
import { groupBy } from '../../site/order.js'
import type { Submission } from '../store/store.js'
import type { Content } from './read-row.js'

const SECOND = 1000
const MINUTE = 60 * SECOND
const DAY = 24 * 60 * MINUTE

/** A submission from a file. */
export interface Arrival extends Content {
  place: number
  /** Only from Parboil's own export. */
  id?: string
  /** Each moment that its date may mean. None if it has no date. */
  times: number[]
}

/** How much of a moment has survived, since a spreadsheet drops seconds or the whole time. */
const precisionOf = (time: number): number =>
  [DAY, MINUTE, SECOND].find((unit) => time % unit === 0) ?? 1

function isSameTime(a: number, b: number): boolean {
  const [rough, exact] = precisionOf(a) >= precisionOf(b) ? [a, b] : [b, a]
  // Seconds are rounded, and larger units cut off.
  return (
    exact - rough >= (precisionOf(rough) > 1 ? -SECOND / 2 : -1) &&
    exact - rough < Math.max(2, precisionOf(rough))
  )
}

/** A spreadsheet turns the fields that look like numbers or dates into others, so few are used. */
const wordsOf = ({ recipe, name, email, subject, message, fields }: Content): string[] =>
  [
    name,
    email,
    subject,
    message,
    ...(recipe === null
      ? Object.values(fields)
          .map((it) => String(it).replace(/\P{L}/gu, ''))
          .filter(Boolean)
          .sort()
      : []),
  ].map((it) => it.normalize('NFC').toLowerCase().replace(/\s/g, '').replace(/^0+/, ''))

/** What is left of a text in any encoding. */
const outline = (text: string): string => text.replace(/[^a-z\d]/g, '')

/**
 * Parts a file's submissions into those that are new, each with an id, and the rest. One in the
 * inbox accounts for one in the file, so two nameless votes in one minute stay two.
 */
export function newArrivals(
  arrivals: Arrival[],
  inbox: Submission[],
  deleted: Set<string>,
  presentId: (id: string) => string,
): (Arrival & { id: string })[] {
  const keyOf = (it: Content, fold = (text: string) => text): string =>
    JSON.stringify([it.rating, ...[presentId(it.recipe ?? ''), ...wordsOf(it)].map(fold)])
  const stored = new Map(inbox.map((it) => [it.id, it]))
  const alike = groupBy(inbox, (it) => [keyOf(it, outline)])
  const claimed = new Set(arrivals.flatMap(({ id }) => id ?? []))
  const seen = new Set<string>()

  /** A row that stands twice, as where two exports were pasted together. */
  function isCopy(it: Arrival): boolean {
    const isExact = it.times.some((time) => precisionOf(time) <= SECOND)
    const key = it.id ?? JSON.stringify([it.times, keyOf(it), it.fields])
    const was = seen.has(key)
    seen.add(key)
    return was && Boolean(it.id || isExact || wordsOf(it).some(Boolean))
  }

  function isMatch(it: Arrival, other: Submission): boolean {
    const time = Date.parse(other.createdAt)
    if (claimed.has(other.id)) return false
    if (it.times.length > 0 && !it.times.some((own) => isSameTime(own, time))) return false
    // Text in another script has no outline, so without a time of day the text itself must agree.
    const hasClock =
      it.times.length > 0 && [time, ...it.times].every((own) => precisionOf(own) < DAY)
    const keys = [keyOf(it), keyOf(other)]
    return hasClock || keys[0] === keys[1] || keys.some((key) => key.includes('??'))
  }

  /** The same on any computer, so that a review file knows it. Null if it came before. */
  function idFor(it: Arrival): string | null {
    const minute = Math.floor((it.times[0] ?? 0) / MINUTE)
    for (let n = 0; ; n++) {
      const id = shortHash(`${keyOf(it)} ${minute} ${n}`)
      if (claimed.has(id)) continue
      const holder = stored.get(id)
      if (holder && Math.floor(Date.parse(holder.createdAt) / MINUTE) === minute) continue
      claimed.add(id)
      // A site's own store may have put another date on it.
      return holder || deleted.has(id) ? null : id
    }
  }

  function isNew(it: Arrival): boolean {
    if (isCopy(it) || stored.has(it.id ?? '')) return false
    const match = alike.get(keyOf(it, outline))?.find((other) => isMatch(it, other))
    if (match) claimed.add(match.id)
    return !match
  }

  return arrivals.filter(isNew).flatMap((it) => {
    const id = it.id ?? idFor(it)
    return id ? { ...it, id } : []
  })
}
