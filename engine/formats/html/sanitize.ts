import type { Token } from 'markdown-it'
import { lineAt } from '../../common/report.js'
import { warnOfDepth } from './depth.js'
import { ALLOWED, BOOLEAN_ATTRIBUTES, CAPTURING, FORBIDDEN, HIDING, VOID } from './elements.js'

const VALUE = String.raw`"[^"]*"|'[^']*'|[^\s"'<>]+(?=[\s>])`
const ATTRIBUTE = String.raw`(?:[\s/]+|(?<=["']))[^\s"'<>/=]+(?:\s*=\s*(?:${VALUE}))?`
/** A whole comment, a whole tag, or a `<` that starts neither. */
export const MARKUP = new RegExp(
  String.raw`<!--(?:(?!<!--)[^])*?-->|<(/?)([a-z][a-z\d-]*)((?:${ATTRIBUTE})*)[\s/]*>|<`,
  'gi',
)

/** One mistake may be repeated without end, and mending some brings up the next. */
const MOST_WARNINGS = 100

interface Tag {
  token: Token
  offset: number
  line: number
  name: string
  closing: boolean
  /** Whether it has a partner that opens or closes it. */
  paired: boolean
  /** Whether it is inside SVG or MathML, which have their own element names. */
  foreign: boolean
  attributes: string
}

/** The tokens that hold raw HTML, each with its line in the Markdown, counted from 0. */
export function rawTokens(tokens: Token[]): Map<Token, number> {
  const found = new Map<Token, number>()
  let line = 0
  for (const token of tokens) {
    line = token.map?.[0] ?? line
    if (token.type === 'html_block') found.set(token, line)
    for (const child of token.children ?? []) {
      if (child.type === 'html_inline') found.set(child, line)
      if (child.type.endsWith('break')) line++
    }
  }
  return found
}

function findTags(raw: Map<Token, number>): Map<Token, Map<number, Tag>> {
  const byToken = new Map<Token, Map<number, Tag>>()
  const open = new Map<string, Tag[]>()
  for (const [token, line] of raw) {
    const tags = new Map<number, Tag>()
    byToken.set(token, tags)
    for (const match of token.content.matchAll(MARKUP)) {
      const [, slash, written, attributes = ''] = match
      if (!written) continue
      const name = written.toLowerCase()
      const foreign = Boolean(open.get('svg')?.length || open.get('math')?.length)
      const closing = Boolean(slash)
      const stack = open.get(name) ?? []
      const opener = closing ? stack.pop() : undefined
      const offset = match.index
      const tag = { token, offset, line, name, closing, paired: !!opener, foreign, attributes }
      if (opener) opener.paired = true
      if (!closing) stack.push(tag)
      open.set(name, stack)
      tags.set(offset, tag)
    }
  }
  return byToken
}

/** `<a pinch of salt>` starts with an element's name, but is never closed and reads as words. */
function isPhrase({ paired, attributes, name }: Tag): boolean {
  if (paired || !/^[\p{L}\p{N}\s]+$/u.test(attributes) || name === 'img') return false
  const words = attributes.trim().toLowerCase().split(/\s+/)
  return words.some((word) => !BOOLEAN_ATTRIBUTES.has(word))
}

function isElement(tag: Tag): boolean {
  if (FORBIDDEN.has(tag.name) || isPhrase(tag)) return false
  if (ALLOWED.has(tag.name)) return true
  return tag.name.includes('-') ? tag.paired : tag.foreign && (tag.paired || !!tag.attributes)
}

const asText = (markup: string): string => markup.replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/**
 * Rewrites the raw HTML in the tokens: what is no allowed element becomes text, and what would
 * swallow the following text is closed. Returns whether there was any raw HTML.
 */
export function sanitizeHtml(
  tokens: Token[],
  warn: (lineIndex: number, message: string) => void,
): boolean {
  const raw = rawTokens(tokens)
  let warnings = 0
  for (const [token, tags] of findTags(raw)) {
    const source = token.content
    let closers = ''
    const sanitized = source.replace(
      MARKUP,
      (markup, _slash, _name, _attributes, offset: number) => {
        const tag = tags.get(offset)
        if (!tag) return markup === '<' ? '&lt;' : markup
        const { name } = tag
        const say = (message: string): void => {
          if (warnings++ < MOST_WARNINGS) warn(tag.line + lineAt(source, offset) - 1, message)
        }
        if (name === 'script' && !tag.closing) {
          say('A <script> is shown as text, not run. Remove it, or move its code into a component.')
        }
        if (!isElement(tag)) return asText(markup)
        if ((name === 'object' || name === 'embed') && !tag.closing) {
          say(`The site blocks <${name}> for safety. Use a link, a picture or an <iframe>.`)
        }
        if (tag.closing || tag.paired || VOID.has(name)) return markup
        if (!HIDING.has(name) && !CAPTURING.has(name)) return markup
        if (!markup.endsWith('/>'))
          say(`This <${name}> is never closed. Add </${name}> at its end.`)
        if (HIDING.has(name) || token.type === 'html_inline') return `${markup}</${name}>`
        closers = `</${name}>${closers}`
        return markup
      },
    )
    token.content = sanitized + closers
  }
  warnOfDepth(tokens, raw, warn)
  return raw.size > 0
}
