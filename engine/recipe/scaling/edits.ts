/** Replaces `start` to `end` (UTF-16 offsets, end excluded) with `text`. May be a pure insertion. */
export interface Edit {
  start: number
  end: number
  text: string
}

/** Sorts edits, and drops those that change nothing, or repeat or overlap an earlier one. */
export function tidyEdits(source: string, edits: Edit[]): Edit[] {
  const kept: Edit[] = []
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const changes = source.slice(edit.start, edit.end) !== edit.text
    const last = kept.at(-1)
    const repeats = last?.start === edit.start && last.text === edit.text
    if (changes && !repeats && edit.start >= (last?.end ?? 0)) kept.push(edit)
  }
  return kept
}

export function applyEdits(source: string, edits: Edit[]): string {
  let result = ''
  let position = 0
  for (const { start, end, text } of edits) {
    result += source.slice(position, start) + text
    position = end
  }
  return result + source.slice(position)
}
