import type { FeedbackStore } from '../store/store.js'
import { withReviewsLocked } from './lock.js'
import { publish, unpublish } from './publish.js'
import { selectSubmissions } from './select.js'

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
  const chosen = selectSubmissions(await store.list(), ids)
  const change = verdict === 'approve' ? publish : unpublish
  const files = await withReviewsLocked(siteDir, () => change(siteDir, chosen))
  for (const { id } of chosen) {
    if (verdict === 'delete') await store.delete(id)
    else await store.setStatus(id, verdict === 'approve' ? 'approved' : 'rejected')
  }
  return { count: chosen.length, files }
}
