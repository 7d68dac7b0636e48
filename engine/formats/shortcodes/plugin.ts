import type { StateBlock, StateInline, Token } from 'markdown-it'
import { MARKUP } from '../html/sanitize.js'
import { offsets } from '../markdown/link-syntax.js'
import { changed, createToken, type Parser } from '../markdown/markdown.js'
import { type Found, pairTags, type Run } from './pairs.js'
import { linkOrEscape } from './placeholder.js'
import { splitParagraphs } from './split-paragraphs.js'
import { readTag, type Tag } from './syntax.js'

/** The shortcodes that a site has, each with its `bare` attribute. */
export type ShortcodeNames = ReadonlyMap<string, string>

const MARKUP_OR_BRACKET = new RegExp(String.raw`${MARKUP.source}|\[`, 'gi')

const tokenOf = (type: string, content: string): Token =>
  changed(createToken(type, '', 0), { content })

/** Reads WordPress's shortcodes, and leaves a placeholder for each. Other brackets are not touched. */
export function shortcodeSyntax(parser: Parser, names: ShortcodeNames): void {
  const found = new WeakMap<Token, Found>()

  function tagAt(source: string, at: number, end = source.length): Tag | undefined {
    const tag = source[at] === '[' ? readTag(source, at) : undefined
    return tag && names.has(tag.name) && at + tag.text.length <= end ? tag : undefined
  }

  /** A silent call measures a link's label, where these are brackets like any other. */
  function tag(state: StateInline, silent: boolean): boolean {
    const read = silent ? undefined : tagAt(state.src, state.pos, state.posMax)
    if (!read) return false
    // [[video]](address) is a link that shows its brackets.
    const isLabel =
      state.src[state.pos - 1] === '[' && state.pos + read.text.length === state.posMax
    if (isLabel && state.linkLevel > 0) return false
    // It becomes text unless `pairTags` makes something of it.
    const token = Object.assign(state.push('text_special', '', 0), { content: read.text })
    found.set(token, { tag: read, offset: state.pos })
    state.pos += read.text.length
    return true
  }

  /** Keeps `[[name]]` from the rule for wikilinks. */
  function doubled(state: StateInline, silent: boolean): boolean {
    const { src, pos, posMax } = state
    const read = silent || src[pos] !== '[' ? undefined : tagAt(src, pos + 1, posMax - 1)
    if (!read || read.text.includes('|')) return false
    const end = pos + read.text.length + 1
    if (src[end] !== ']' || src[end + 1] === '(') return false
    const inner = read.text.slice(1, -1)
    if (read.kind === 'open' && state.linkLevel === 0 && !/[="\n]/.test(inner)) {
      const link = state.push('link_open', 'a', 1)
      link.attrSet('href', linkOrEscape(inner.trim()))
      offsets.set(link, pos)
      state.push('text', '', 0).content = inner
      state.push('link_close', 'a', -1)
    } else state.push('text_special', '', 0).content = read.text
    state.pos = end + 1
    return true
  }

  /** An end tag on a line of its own is no part of the list, quotation or table above it. */
  function endLine(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
    if (!silent) return false
    const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)
    const read = tagAt(state.src, start)
    return (
      read?.kind === 'close' &&
      !state.src.slice(start + read.text.length, state.eMarks[line]).trim()
    )
  }

  /** A block of raw HTML as tokens like those of a paragraph. */
  function piecesOf(html: string): Token[] {
    const pieces: Token[] = []
    let done = 0
    for (const { 0: mark, index } of html.matchAll(MARKUP_OR_BRACKET)) {
      const read = tagAt(html, index)
      if (index < done || (mark === '[' && !read)) continue
      const piece = read ? tokenOf('text_special', read.text) : tokenOf('html_inline', mark)
      if (read) found.set(piece, { tag: read, offset: index })
      pieces.push(tokenOf('text', html.slice(done, index)), piece)
      done = index + piece.content.length
    }
    return [...pieces, tokenOf('text', html.slice(done))]
  }

  function runsIn(tokens: Token[]): Run[] {
    const parents: Token[] = []
    let line = 0
    return tokens.flatMap((token): Run[] => {
      line = token.map?.[0] ?? line
      if (token.nesting > 0) parents.push(token)
      if (token.nesting < 0) parents.pop()
      if (!token.content.includes('[')) return []
      const pieces = token.type === 'html_block' ? piecesOf(token.content) : token.children
      if (!pieces?.some((it) => found.has(it))) return []
      const isParagraph = token.type === 'inline' && parents.at(-1)?.type === 'paragraph_open'
      return [{ token, pieces, line, paragraphIn: isParagraph ? (parents.at(-2) ?? tokens) : null }]
    })
  }

  parser.inline.ruler.before('wikilink', 'shortcode_escape', doubled)
  // After links, so that [video](address) and a defined [video] stay links.
  parser.inline.ruler.after('image', 'shortcode', tag)
  parser.block.ruler.before('paragraph', 'shortcode_end', endLine, {
    alt: ['paragraph', 'reference', 'blockquote'],
  })
  parser.core.ruler.before('text_join', 'shortcodes', (state) => {
    const runs = runsIn(state.tokens)
    if (runs.length === 0) return
    pairTags(runs, found, names)
    for (const { token, pieces } of runs) {
      if (token.type === 'html_block') token.content = pieces.map((it) => it.content).join('')
    }
    state.tokens = splitParagraphs(state.tokens)
  })
}
