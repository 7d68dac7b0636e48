import type { Token } from 'markdown-it'
import { parseInline } from './markdown.js'
import { plainText } from './plain-text.js'
import { tameRawHtml } from './raw-html.js'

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
    const head: Token = Object.assign(Object.create(token), cut)
    return [...tokens.slice(0, index), head]
  }
  return null
}

/** The paragraphs before the first list, up to the heading that follows them. */
function openingProse(tokens: Token[]): string {
  const paragraphs: string[] = []
  for (const token of tokens) {
    if (/^(bullet_list|ordered_list|table)_open$/.test(token.type)) {
      // "You will need:" belongs to the list.
      if (/^.{0,40}[:：]$/.test(paragraphs.at(-1) ?? '')) paragraphs.pop()
      break
    }
    if (token.type === 'heading_open' && paragraphs.length > 0) break
    if (token.type !== 'inline' && token.type !== 'html_block') continue
    if (tokens[tokens.indexOf(token) - 1]?.type === 'heading_open') continue
    const text = plainText([token])
    if (text) paragraphs.push(text)
  }
  return paragraphs.join(' ')
}

/** Plain text: the author's own excerpt, else the first 55 words, ending at `<!--more-->`. */
export function excerptOf(manual: string | undefined, tokens: Token[], isRecipe: boolean): string {
  if (manual) {
    const inline = parseInline(manual)
    tameRawHtml(inline, () => {})
    return plainText(inline)
  }
  const teaser = plainText(beforeMore(tokens) ?? [])
  return shorten(teaser || (isRecipe && openingProse(tokens)) || plainText(tokens))
}
