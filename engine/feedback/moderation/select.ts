import { type Problem, SiteError } from '../../common/problems.js'

function faultOf(found: string[]): string {
  if (found.length === 0) {
    return 'No feedback has this id, so nothing was changed. "parboil feedback list" shows the ids.'
  }
  return new Set(found).size === 1
    ? `Reviews of ${found.length} recipes have this id, so nothing was changed. Edit the one you mean in content/reviews/.`
    : `${found.length} ids start like this, so nothing was changed. Type more of the id.`
}

/** The known ids that were typed, whole or by their start. Throws unless each names exactly one. */
export function selectIds(known: string[], typedIds: string[]): string[] {
  const problems: Problem[] = []
  const chosen = typedIds.flatMap((typed) => {
    const exact = known.filter((id) => id === typed)
    const found = exact.length > 0 ? exact : known.filter((id) => id.startsWith(typed))
    if (found.length !== 1) problems.push({ level: 'error', file: typed, message: faultOf(found) })
    return found
  })
  if (problems.length > 0) throw new SiteError(problems)
  return [...new Set(chosen)]
}
