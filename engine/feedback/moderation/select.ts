import type { Problem } from '../../common/problems.js'

function faultOf(found: string[]): string {
  if (found.length === 0) return 'No feedback has this id. "parboil feedback list" shows the ids.'
  return new Set(found).size === 1
    ? `Reviews of ${found.length} recipes have this id, so none was changed. Edit the one you mean in content/reviews/.`
    : `${found.length} ids start like this, so none of them was changed. Type more of the id.`
}

/** The known ids that were typed, whole or by their start. Each must name exactly one. */
export function selectIds(known: string[], typedIds: string[], problems: Problem[]): string[] {
  const chosen = typedIds.flatMap((typed) => {
    const exact = known.filter((id) => id === typed)
    const found = exact.length > 0 ? exact : known.filter((id) => typed && id.startsWith(typed))
    if (found.length === 1) return found
    problems.push({ level: 'error', file: typed, message: faultOf(found) })
    return []
  })
  return [...new Set(chosen)]
}
