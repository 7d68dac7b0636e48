import type { MarkdownIt, StateCore, Token } from 'markdown-it'
import { contextOf } from '../context.js'

/** A box, in whichever syntax it was written. */
export interface Callout {
  /** `tip`, `warning` or any other word. */
  kind: string
  /** Markdown. Without one the kind is the title, and an empty one means none. */
  title?: string
  /** For a box that readers can fold. */
  fold?: 'open' | 'closed'
}

const QUOTED = /^\[!([\p{L}\w-]+)(?:\|[^\]\n]*)?\](?![([])([+-]?)[ \t]*(.*)\n?/u
/** Obsidian's Admonition plugin, and MyST. */
const FENCED =
  /^(?:ad-([\w-]+)|\{(note|tip|hint|important|warning|caution|danger|admonition)\})(.*)$/
const OPTIONS = /^(?:(?:title|collapse|icon|color):.*\n)*/

const marked = new WeakMap<Token, Callout>()

/** Makes a callout of the block that a token opens. */
export const markCallout = (open: Token, callout: Callout): void => void marked.set(open, callout)

/**
 * GitHub's and Obsidian's `> [!tip]`, and the markup of every callout. Its tokens are
 * `callout_open`, whose `info` is the kind, then the title, if any, then the content.
 */
export function callouts(markdown: MarkdownIt): void {
  markdown.core.ruler.after('block', 'callout_fences', (state) => {
    if (!state.tokens.some(({ type }) => type === 'fence')) return
    state.tokens = state.tokens.flatMap((token) => fromFence(token, state))
  })
  markdown.core.ruler.after('callout_fences', 'callouts', (state) => {
    state.tokens = withTitles(fromQuotes(state.tokens), state)
  })
  // No `content`, so that an excerpt does not start with "Note".
  markdown.renderer.rules.callout_label = (tokens, at) =>
    markdown.utils.escapeHtml(tokens[at]?.info ?? '')
}

function fromQuotes(tokens: Token[]): Token[] {
  const spent = new Set<Token>()
  for (const [at, open] of tokens.entries()) {
    const inline = tokens[at + 2]
    if (open.type !== 'blockquote_open' || tokens[at + 1]?.tag !== 'p' || !inline) continue
    const [line, kind = '', sign, title] = QUOTED.exec(inline.content) ?? []
    if (!line) continue
    const fold = sign ? (sign === '+' ? 'open' : 'closed') : undefined
    markCallout(open, { kind, title: title?.trim() || undefined, fold })
    inline.content = inline.content.slice(line.length)
    inline.map &&= [inline.map[0] + 1, inline.map[1]]
    if (!inline.content) for (const token of tokens.slice(at + 1, at + 4)) spent.add(token)
  }
  return spent.size > 0 ? tokens.filter((token) => !spent.has(token)) : tokens
}

function fromFence(fence: Token, state: StateCore): Token[] {
  const [, plugin, kind = plugin, rest = ''] = FENCED.exec(fence.info.trim()) ?? []
  if (fence.type !== 'fence' || !kind) return [fence]
  const [options = ''] = OPTIONS.exec(fence.content) ?? []
  const title = /^title:(.*)/m.exec(options)?.[1]?.trim() ?? (rest.trim() || undefined)
  const collapse = /^collapse: *(?!none)(\w+)/m.exec(options)?.[1]
  const inside: Token[] = []
  state.md.block.parse(fence.content.slice(options.length), state.md, state.env, inside)
  const first = (fence.map?.[0] ?? 0) + options.split('\n').length
  for (const token of inside) {
    token.level += fence.level + 1
    token.map &&= [token.map[0] + first, token.map[1] + first]
  }
  const open = Object.assign(new state.Token('', '', 1), { map: fence.map, level: fence.level })
  const fold = collapse ? (collapse === 'open' ? 'open' : 'closed') : undefined
  markCallout(open, { kind, title, fold })
  return [open, ...inside, new state.Token('', '', -1)]
}

function withTitles(tokens: Token[], state: StateCore): Token[] {
  if (!tokens.some((token) => marked.has(token))) return tokens
  const opened: Token[] = []
  return tokens.flatMap((token) => {
    if (token.nesting > 0) opened.push(token)
    const open = token.nesting < 0 ? opened.pop() : token
    const callout = open && marked.get(open)
    if (!callout) return token
    const type = token === open ? 'callout_open' : 'callout_close'
    Object.assign(token, { type, tag: callout.fold ? 'details' : 'div', block: true })
    if (token !== open) return token
    token.info = callout.kind.toLowerCase()
    token.attrs = [['class', `callout callout-${token.info}`]]
    if (callout.fold === 'open') token.attrSet('open', '')
    if (!callout.fold) token.attrSet('role', 'note')
    return [token, ...titleOf(token, callout, state)]
  })
}

function titleOf({ info, map, level }: Token, { title, fold }: Callout, state: StateCore): Token[] {
  if (title === '' && !fold) return []
  const { labels = {} } = contextOf(state)
  const label = Object.hasOwn(labels, info)
    ? labels[info]
    : info.replaceAll('-', ' ').replace(/^./u, (letter) => letter.toUpperCase())
  const create = (type: string, nesting: Token['nesting'], rest: Partial<Token>): Token =>
    Object.assign(new state.Token(type, '', nesting), { map, level: level + 1 }, rest)
  const tag = fold ? 'summary' : 'p'
  return [
    create('callout_title_open', 1, { tag, attrs: [['class', 'callout-title']] }),
    title
      ? create('inline', 0, { content: title, children: [] })
      : create('callout_label', 0, { info: label }),
    create('callout_title_close', -1, { tag, block: true }),
  ]
}
