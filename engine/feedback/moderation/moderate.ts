import { lock } from '../../common/lock.js'
import { siteError } from '../../common/problems.js'
import type { FeedbackStore } from '../store/store.js'
import { publish, publishedIds, unpublish } from './publish.js'
import { selectIds } from './select.js'

export type Verdict = 'approve' | 'reject' | 'delete'

/**
 * Applies a verdict to all the ids, or to none. The files change before the inbox does, so a
 * command that was cut short is finished by running it again.
 */
export async function moderate(
  siteDir: string,
  store: FeedbackStore,
  verdict: Verdict,
  ids: string[],
): Promise<{ count: number; files: string[] }> {
  const inbox = new Map((await store.list()).map((it) => [it.id, it]))
  const received = [...inbox.keys()]
  // A review may be imported, typed in, or newer than the backup that the inbox came from.
  const missing = ids.filter((typed) => !received.some((id) => id.startsWith(typed)))
  const onlyPublished = publishedIds(siteDir, missing).filter((id) => !inbox.has(id))
  const chosen = selectIds([...received, ...onlyPublished], ids)
  const stray = chosen.find((id) => !inbox.has(id))
  if (stray && verdict !== 'delete') {
    const fix = `To remove it for good, run: parboil feedback delete ${stray}`
    throw siteError(
      stray,
      `This is published, but not in the inbox, so nothing was changed. ${fix}`,
    )
  }
  const submissions = chosen.flatMap((id) => inbox.get(id) ?? [])
  // Commands take turns with the review files, so that none undoes another's change.
  const unlock = await lock(siteDir, 'reviews')
  let files: string[]
  try {
    files = verdict === 'approve' ? publish(siteDir, submissions) : unpublish(siteDir, chosen)
  } finally {
    unlock()
  }
  for (const { id } of submissions) {
    if (verdict === 'delete') await store.delete(id)
    else await store.setStatus(id, verdict === 'approve' ? 'approved' : 'rejected')
  }
  return { count: chosen.length, files }
}
