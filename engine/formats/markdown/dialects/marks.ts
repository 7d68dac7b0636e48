import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it'
import mark from 'markdown-it-mark'

const ATTRIBUTE = String.raw`(?:[.#][\p{L}_][\p{L}\w-]*|[a-z][\w-]*=(?:"[^"\n]*"|'[^'\n]*'|[\w%.-]+))`
const LIST = String.raw`${ATTRIBUTE}(?: *(?=[.#])${ATTRIBUTE}| +(?![.#])${ATTRIBUTE}){0,9} *\}`
/** kramdown's `{: .note}` and `{:target="_blank"}`, which may stand anywhere. */
const KRAMDOWN = new RegExp(String.raw` ?\{: *${LIST}|\{:(?:no_)?toc\}`, 'gu')
/** MkDocs's and Pandoc's, straight after a link or picture. */
const AFTER_LINK = new RegExp(String.raw`^\{ *${LIST}`, 'u')
const AFTER_HEADING = new RegExp(String.raw` ?\{:? *(?=[.#]|data-|id=|class=)${LIST}$`, 'u')
/** Obsidian writes one after a paragraph that something links to. "See ^this" is text. */
const BLOCK_ID = /(?:^| )\^(?![a-z]+$|\d{1,5}$)[a-z\d-]{4,40}$/i
const CONTENTS = /^(?:\[TOC\]|\[\[_?toc_?\]\]|\{:toc\})$/i

/** `==highlights==`, and the marks that mean something only to another program, which go. */
export function marks(markdown: MarkdownIt): void {
  markdown.use(mark)
  markdown.inline.ruler.before('mark', 'equals', equals)
  // Before escapes become text, so that `\{: .a}` stays.
  markdown.core.ruler.before('text_join', 'other_marks', removeMarks)
}

/** The signs in "1 cup==240 ml" and in an arrow highlight nothing. */
function equals(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if (!src.startsWith('==', pos)) return false
  if (!/^(\w==\w|<==|.==>)/s.test((src[pos - 1] ?? ' ') + src.slice(pos, pos + 3))) return false
  if (!silent) state.pending += '=='
  state.pos += 2
  return true
}

function clean(children: Token[], isHeading: boolean): void {
  for (const [at, token] of children.entries()) {
    if (token.type !== 'text') continue
    const isLast = at === children.length - 1
    if (/^(image|link_close)$/.test(children[at - 1]?.type ?? '')) {
      token.content = token.content.replace(AFTER_LINK, '')
    }
    if (isLast && isHeading) token.content = token.content.replace(AFTER_HEADING, '')
    if (isLast) token.content = token.content.replace(BLOCK_ID, '')
    token.content = token.content.replace(KRAMDOWN, '')
  }
  const isSpent = (token?: Token) =>
    token?.type === 'softbreak' || (token?.type === 'text' && !token.content)
  while (isSpent(children.at(-1))) children.pop()
}

function removeMarks({ tokens }: StateCore): void {
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline' || !/[{^]|toc/i.test(token.content)) continue
    // kramdown puts its table of contents in place of the list above the mark.
    const isContents =
      CONTENTS.test(token.content) ||
      (tokens[at - 2]?.tag === 'li' && token.content.endsWith('\n{:toc}'))
    if (isContents) token.children = []
    clean(token.children ?? [], tokens[at - 1]?.type === 'heading_open')
    if (token.children?.length === 0) token.content = ''
  }
}
