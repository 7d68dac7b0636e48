import type { MarkdownIt, StateInline } from 'markdown-it'

const MARKED = /\[([^[\]\n]{1,200})\]\{\.?(scale|fixed)\}/y

function amountMark(state: StateInline, silent: boolean): boolean {
  MARKED.lastIndex = state.pos
  const [whole, amount = '', kind = ''] = MARKED.exec(state.src) ?? []
  const { pos, posMax } = state
  if (!whole || pos + whole.length > posMax) return false
  if (!silent) {
    state.push('amount_open', 'span', 1).attrSet('data-amount', kind)
    state.pos = pos + 1
    state.posMax = pos + 1 + amount.length
    state.md.inline.tokenize(state)
    state.posMax = posMax
    state.push('amount_close', 'span', -1)
  }
  state.pos = pos + whole.length
  return true
}

/** `[12 balls]{scale}` always scales and `[1 tbsp]{fixed}` never does. The syntax is Pandoc's. */
export function amountMarks(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('link', 'amount_mark', amountMark)
}
