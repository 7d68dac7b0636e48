import type { Token } from 'markdown-it'
import { sanitizeHtml } from '../formats/html/sanitize.js'
import { changed, parseInline } from '../formats/markdown/markdown.js'
import { plainText } from '../formats/markdown/plain-text.js'

const WORDS = 55
const MORE = /<!--\s*(?:more|nextpage)\b[^]*?-->/
/** Scripts without spaces between words. Two of their characters count as one word. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`
const WORD = new RegExp(String.raw`(?:[${UNSPACED}][\p{M}\p{P}]*){1,2}|[^\s${UNSPACED}]+`, 'gu')

function shorten(text: string): string {
  let count = 0
  for (const word of text.matchAll(WORD)) {
    if (++count > WORDS) return `${text.slice(0, word.index).trimEnd()} […]`
  }
  return text
}

/** The tokens before `<!--more-->`, or null without one. */
function beforeMore(tokens: Token[]): Token[] | null {
  for (const [index, token] of tokens.entries()) {
    const at = token.type.startsWith('html_') ? token.content.search(MORE) : -1
    const children = token.children && beforeMore(token.children)
    if (at < 0 && !children) continue
    const cut = children ? { children } : { content: token.content.slice(0, at) }
    return [...tokens.slice(0, index), changed(token, cut)]
  }
  return null
}

/**
 * Plain text: the author's own excerpt, else the first 55 words, ending at `<!--more-->`. A recipe
 * passes the `opening` to use in place of its whole text.
 */
export function excerptOf(manual: string | undefined, tokens: Token[], opening?: string): string {
  if (manual) {
    const inline = parseInline(manual)
    sanitizeHtml(inline, () => {})
    return plainText(inline)
  }
  return shorten(plainText(beforeMore(tokens) ?? []) || opening || plainText(tokens))
}
