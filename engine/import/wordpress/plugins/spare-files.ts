import type { Notes } from '../../notes.js'
import type { ImportRecord } from '../../record.js'
import type { Plan } from '../plan/plan.js'
import { isCard } from '../wxr/recipe-items.js'

const DOUBLE =
  'An earlier import made these files, and a post shows their recipe too. Keep only one of the two.'

/** A recipe may have got a file of its own before its post was known. */
export function noteSpareFiles(
  { survey, posts, origin }: Plan,
  record: ImportRecord,
  notes: Notes,
): void {
  const alone = new Set(posts.map(({ stub }) => stub.id))
  for (const card of survey.stubs.filter((it) => isCard(it) && !alone.has(it.id))) {
    const old = record.get(`${origin} ${card.id}`)
    if (old && record.has(old.file)) notes.add(DOUBLE, old.file)
  }
}
