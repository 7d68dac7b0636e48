import { compare } from '../../site/order.js'
import type { Submission } from '../store/store.js'

/** No address is stored, so votes with no name are told apart only by what they say and when. */
const NAMELESS_MS = 10 * 60_000

const fold = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, '')

/** The ids of votes that follow one by the same reader for the same recipe. A rejected one is no vote. */
export function repeatedVotes(submissions: Submission[]): Set<string> {
  const votes = submissions
    .filter(({ rating, status }) => rating !== null && status !== 'rejected')
    .sort((a, b) => compare(a.createdAt, b.createdAt))
  const latest = new Map<string, Submission>()
  const repeats = new Set<string>()
  for (const vote of votes) {
    const swap = (...parts: unknown[]): Submission | undefined => {
      const key = JSON.stringify([vote.recipe, ...parts])
      const earlier = latest.get(key)
      latest.set(key, vote)
      return earlier
    }
    const [name, email] = [fold(vote.name), fold(vote.email)]
    const byEmail = email && swap('email', email)
    const byName = name && swap('name', name)
    const alike = !name && !email && swap('text', vote.rating, fold(vote.message))
    const isNamesake = byName && email && byName.email && fold(byName.email) !== email
    const isSoon = alike && Date.parse(vote.createdAt) - Date.parse(alike.createdAt) < NAMELESS_MS
    if (byEmail || (byName && !isNamesake) || isSoon) repeats.add(vote.id)
  }
  return repeats
}
