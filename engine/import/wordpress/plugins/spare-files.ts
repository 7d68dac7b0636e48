import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Notes } from '../../notes.js'
import type { ImportRecord } from '../../record.js'
import { checkInside, hashOfFile } from '../../site-folder.js'
import type { Plan } from '../plan/plan.js'
import { isCard } from '../wxr/recipe-items.js'
import { isDraft } from '../wxr/visibility.js'

const REMOVED = 'An earlier import made these drafts. A post has their recipe now, so they go.'
const DOUBLE =
  'An earlier import made these files, and a post shows their recipe too. Keep only one of the two.'

/**
 * A recipe may have got a file of its own before its post was known. An untouched draft goes, once
 * the recipe is among those `written` into a post.
 */
export function removeSpareFiles(
  { survey, posts, origin }: Plan,
  written: Set<string>,
  record: ImportRecord,
  isDryRun: boolean,
  notes: Notes,
): void {
  const alone = new Set(posts.map(({ stub }) => stub.id))
  for (const card of survey.stubs.filter((it) => isCard(it) && !alone.has(it.id))) {
    const source = `${origin} ${card.id}`
    const old = record.get(source)
    if (!old || !record.has(old.file)) continue
    const path = join(record.siteDir, old.file)
    const isUntouched = hashOfFile(path) === old.hash && !record.get(`${source} reviews`)
    const isSpare = isUntouched && isDraft(card, survey) && written.has(survey.recipeId(card.id))
    notes.add(isSpare ? REMOVED : DOUBLE, old.file)
    if (!isSpare || isDryRun) continue
    checkInside(record.siteDir, old.file)
    rmSync(path)
  }
}
