import type { Token } from 'markdown-it'
import { INLINE } from '../html/elements.js'
import { MARKUP } from '../html/sanitize.js'
import { decodeEntities } from './markdown.js'

/** One that is never closed matches too, or each of many would search to the end. */
const UNSEEN = /<(figcaption|iframe|noscript|select|svg|template)\b[^]*?(<\/\1>|$)/gi

function textOfHtml(html: string): string {
  const text = html
    .replace(UNSEEN, (all, _name, closer: string) => (closer ? ' ' : all))
    .replace(MARKUP, (_markup, _slash, name?: string) =>
      !name || INLINE.has(name.toLowerCase()) ? '' : ' ',
    )
  return decodeEntities(text)
}

function textOfToken(token: Token): string {
  if (token.type === 'image') return ''
  if (token.type.startsWith('html_')) return textOfHtml(token.content)
  if (token.type.endsWith('break')) return ' '
  return token.children ? token.children.map(textOfToken).join('') : token.content
}

/** Only white space that is not yet a single space is replaced, since most text has none. */
const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim()

/** The words that a reader sees in block tokens whose raw HTML has been sanitized, on one line. */
export const plainText = (tokens: Token[]): string =>
  oneLine(tokens.map(textOfToken).filter(Boolean).join(' '))

/** The same for inline tokens. */
export const inlineText = (tokens: Token[]): string => oneLine(tokens.map(textOfToken).join(''))
