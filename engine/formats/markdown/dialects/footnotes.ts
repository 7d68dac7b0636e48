import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it'
import footnote from 'markdown-it-footnote'
import { contextOf, pushWarning } from '../context.js'

/** The plugin copies the whole text once for each note. */
const MOST_MARKS = 1000
const TOO_MANY = 'A file can have 1,000 footnotes, so this one shows as typed. Split the file.'
const MARK = /\[\^[\p{L}\p{N}][^\s[\]]{0,50}\](?![([])/uy

/** `[^1]` and `^[text]`. The notes follow the text, as a block that `takeFootnotes` finds. */
export function footnotes(markdown: MarkdownIt): void {
  markdown.use(footnote)
  markdown.inline.ruler.before('footnote_inline', 'footnote_in_place', keepInPlace)
  markdown.inline.ruler.after('footnote_ref', 'footnote_missing', missingNote)
  markdown.core.ruler.before('footnote_tail', 'footnote_unused', warnOfUnused)
  markdown.core.ruler.after('footnote_tail', 'footnote_attributes', setAttributes)

  const { renderer } = markdown
  const tag = (token: Token | undefined, name: string): string =>
    `<${name}${token ? renderer.renderAttrs(token) : ''}>`
  renderer.rules.footnote_ref = (tokens, at) =>
    `<sup class="footnote-ref">${tag(tokens[at], 'a')}${tokens[at]?.info}</a></sup>`
  renderer.rules.footnote_block_open = (tokens, at) => `${tag(tokens[at], 'div')}\n<ol>\n`
  renderer.rules.footnote_block_close = () => '</ol>\n</div>\n'
  renderer.rules.footnote_open = (tokens, at) => tag(tokens[at], 'li')
  renderer.rules.footnote_anchor = (tokens, at) => ` ${tag(tokens[at], 'a')}\u21a9\ufe0e</a>`
}

const marksRead = new WeakMap<object, number>()

/** A line of front matter has no end for a note to stand at, so there it stays in its place. */
function keepInPlace(state: StateInline, silent: boolean): boolean {
  const start = state.src.slice(state.pos, state.pos + 2)
  if (silent || (start !== '^[' && start !== '[^')) return false
  const count = (marksRead.get(state.env) ?? 0) + 1
  marksRead.set(state.env, count)
  if (count > MOST_MARKS) pushWarning(state, start.charAt(0), TOO_MANY)
  else if (start === '^[' && contextOf(state).id === undefined) state.pending += ' '
  else return false
  state.pos++
  return true
}

function missingNote(state: StateInline, silent: boolean): boolean {
  MARK.lastIndex = state.pos
  const [mark] = MARK.exec(state.src) ?? []
  if (!mark || silent || state.pos + mark.length > state.posMax) return false
  pushWarning(state, mark, `The footnote ${mark} has no text. Add a line like ${mark}: The text.`)
  state.pos += mark.length
  return true
}

const marksIn = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => (token.type === 'footnote_ref' ? token : marksIn(token.children ?? [])))

function warnOfUnused(state: StateCore): void {
  if (!state.env.footnotes) return
  const used = new Set(marksIn(state.tokens).map(({ meta }) => meta?.label))
  const last = new Map<unknown, Token>()
  for (const token of state.tokens) {
    if (token.type === 'footnote_reference_open') last.set(token.meta?.label, token)
  }
  for (const [at, token] of state.tokens.entries()) {
    if (token.type !== 'footnote_reference_open') continue
    const label = token.meta?.label
    const problem = !used.has(label)
      ? `Nothing points to the footnote [^${label}], so it is left out. Put [^${label}] in the text.`
      : last.get(label) !== token &&
        `The footnote [^${label}] is here twice, and the last one counts. Give this one another name.`
    if (problem) contextOf(state).warn?.(state.tokens[at + 1]?.map?.[0] ?? 0, problem)
  }
}

function setAttributes(state: StateCore): void {
  if (!state.env.footnotes) return
  const { id = '', labels } = contextOf(state)
  for (const token of [...marksIn(state.tokens), ...state.tokens]) {
    const [number, repeat] = [Number(token.meta?.id) + 1, Number(token.meta?.subId ?? 0)]
    const note = `fn-${id}-${number}`
    const mark = `fnref-${id}-${number}${repeat ? `-${repeat + 1}` : ''}`
    const set = (attributes: Record<string, string>) => (token.attrs = Object.entries(attributes))
    if (token.type === 'footnote_ref') {
      token.info = String(number)
      set({ href: `#${note}`, id: mark, role: 'doc-noteref' })
    } else if (token.type === 'footnote_open') set({ id: note })
    else if (token.type === 'footnote_block_open') set({ class: 'footnotes', role: 'doc-endnotes' })
    else if (token.type === 'footnote_anchor') {
      const label = labels?.backToText ?? 'Back to the text'
      set({ href: `#${mark}`, class: 'footnote-back', role: 'doc-backlink', 'aria-label': label })
    }
  }
}

/** Takes the notes off the end of a text's tokens. */
export function takeFootnotes(tokens: Token[]): Token[] {
  const at = tokens.findLastIndex(({ type }) => type === 'footnote_block_open')
  return at < 0 ? [] : tokens.splice(at)
}
