/** Front matter, and a heading that gives the title. */
const HEAD = /^(\s*(---|\+\+\+|;;;)[^]*?\n(\2|\.\.\.)[^\n]*|\s*\{[^]*?\n\})?(\s*^# .*)?/m

/** Puts a picture on a line of its own, after the cursor's line. It never goes above the body. */
export function withPhoto(text: string, cursor: number, markdown: string): string {
  const from = Math.max(cursor, HEAD.exec(text)?.[0].length ?? 0)
  const end = `${text}\n`.indexOf('\n', from)
  const [before, after] = [text.slice(0, end).trimEnd(), text.slice(end).replace(/^\n+/, '')]
  return `${[before, markdown].filter(Boolean).join('\n\n')}\n${after && `\n${after}`}`
}

/** The files that were dropped, pasted or chosen. */
export function filesOf(event: Event): File[] {
  if (event instanceof DragEvent) return [...(event.dataTransfer?.files ?? [])]
  if (event instanceof ClipboardEvent) {
    // A word processor copies text together with a picture of it.
    const data = event.clipboardData
    return data && !data.getData('text/plain') ? [...data.files] : []
  }
  if (!(event.target instanceof HTMLInputElement)) return []
  const files = [...(event.target.files ?? [])]
  event.target.value = ''
  return files
}
