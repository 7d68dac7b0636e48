import { type Content, Markup } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { forThePage } from '../hooks.js'

const TAG = /<(title|script|style|noscript)\b[^>]*>[^]*?<\/\1>|<!--[^]*?-->|<[^>]*>/gi

export function headHtml(content: Content | undefined): string {
  if (typeof content === 'string') return content
  throw new ThemeError('The head takes html`...` with no Vue syntax, since it is outside the app.')
}

/**
 * Adds tags to this page's `<head>`, from any part. A title, a canonical link, an icon, a manifest
 * or a named meta tag replaces the earlier one.
 */
export function addToHead(markup: Markup): void {
  const html = headHtml(Markup.contentOf(markup))
  forThePage((page) => page.head.push(html))
}

/** What makes two tags the same, where a page should have only one. */
function keyOf(tag: string): string {
  if (/^<title/i.test(tag)) return 'title'
  const single =
    /^<(?:meta[^>]* (name="[^"]*|property="og:[^"]*)|link[^>]* (rel="(?:canonical|icon|manifest)"))/i.exec(
      tag,
    )
  return single ? (single[1] ?? single[2]) + (/ media="[^"]*/.exec(tag)?.[0] ?? '') : tag
}

/** Joins pieces of head. Each replaces the same tags of the pieces before it, in their place. */
export function mergeHead(pieces: string[]): string {
  const merged = new Map<string, string[]>()
  for (const piece of pieces) {
    const own = new Map<string, string[]>()
    for (const tag of piece.match(TAG) ?? []) {
      const key = keyOf(tag)
      own.set(key, [...(own.get(key) ?? []), tag])
    }
    for (const [key, tags] of own) merged.set(key, tags)
  }
  return [...merged.values()].flat().join('\n')
}
