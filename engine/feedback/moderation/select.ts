import { type Problem, SiteError } from '../../common/problems.js'
import type { Submission } from '../store/store.js'

/** The submissions that ids, or their beginnings, name. Throws unless each names exactly one. */
export function selectSubmissions(inbox: Submission[], ids: string[]): Submission[] {
  const problems: Problem[] = []
  const chosen = ids.flatMap((typed) => {
    const exact = inbox.filter(({ id }) => id === typed)
    const found = exact.length > 0 ? exact : inbox.filter(({ id }) => id.startsWith(typed))
    if (found.length === 1) return found
    const fault =
      found.length === 0
        ? 'No feedback has this id, so nothing was changed. "parboil feedback list" shows the ids.'
        : `${found.length} ids start like this, so nothing was changed. Type more of the id.`
    problems.push({ level: 'error', file: typed, message: fault })
    return []
  })
  if (problems.length > 0) throw new SiteError(problems)
  return [...new Set(chosen)]
}
