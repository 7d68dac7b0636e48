import type { MarkdownIt, StateBlock } from 'markdown-it'
import { markCallout } from './callouts.js'

const OPENING = /^(?:(!!!|\?\?\?\+?) ?([\p{L}\w-]+)|===[!+]{0,2}(?= +["']))(.*)$/u
const QUOTED = /^[\w -]*["'“](.*)["'”]$/
const KINDS =
  /^(note|abstract|summary|info|todo|tip|hint|important|success|question|warning|caution|attention|failure|danger|error|bug|example|quote)$/i

/** MkDocs's `!!! tip "Title"`, `??? tip` and `=== "Tab"`, with their content indented below. */
export function admonitions(markdown: MarkdownIt): void {
  markdown.block.ruler.after('fence', 'admonition', admonition, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  })
}

function admonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const indentOf = (line: number): number => state.sCount[line] ?? 0
  const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)
  if (!'!?='.includes(state.src[from] ?? ' ') || indentOf(start) - state.blkIndent >= 4)
    return false
  const [line, mark = '', kind = 'tab', after = ''] =
    OPENING.exec(state.src.slice(from, state.eMarks[start])) ?? []
  if (!line) return false
  const first = state.skipEmptyLines(start + 1)
  const hasContent = first < end && indentOf(first) >= indentOf(start) + 2
  const rest = after.trim()
  const quoted = QUOTED.exec(rest)?.[1]
  // "!!! Do not open the oven" and "!!! Hot !!!" are only exclamations.
  if (rest.endsWith('!!') || (!hasContent && !(KINDS.test(kind) && quoted))) return false
  if (silent) return true

  const indent = hasContent ? Math.min(indentOf(first), indentOf(start) + 4) : Infinity
  let last = start + 1
  for (let at = first; at < end && indentOf(at) >= indent; at = state.skipEmptyLines(last)) {
    last = at + 1
  }
  const words = rest.replace(/^inline( end)?$|^: */, '')
  const open = state.push('admonition_open', 'div', 1)
  open.map = [start, last]
  markCallout(open, {
    kind,
    title: quoted ?? (words ? (KINDS.test(kind) ? words : `${kind} ${words}`) : undefined),
    fold: mark === '???' ? 'closed' : mark === '???+' ? 'open' : undefined,
  })
  const { blkIndent, lineMax } = state
  Object.assign(state, { blkIndent: indent, lineMax: last })
  state.md.block.tokenize(state, start + 1, last)
  Object.assign(state, { blkIndent, lineMax, line: last })
  state.push('admonition_close', 'div', -1)
  return true
}
