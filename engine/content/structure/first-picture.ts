import type { Token } from 'markdown-it'
import { MARKUP } from '../../formats/html/sanitize.js'
import { isDataUrl, isScriptUrl } from '../../formats/html/script-url.js'
import { decodeEntities } from '../../formats/markdown/markdown.js'

const RAW_PICTURE = /^<img\b[^>]*?\ssrc\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s"'>]+))/i

function sourceOf({ type, content, children, attrs }: Token): string | null {
  if (type === 'image') return String(attrs?.find(([name]) => name === 'src')?.[1] ?? '')
  if (!type.startsWith('html_')) return children && firstPictureOf(children)
  const sources = [...content.matchAll(MARKUP)].map(([tag]) =>
    RAW_PICTURE.exec(tag)?.slice(1).join(''),
  )
  return decodeEntities(sources.find(Boolean) ?? '')
}

/** The `src` of the first picture that has an address, as opposed to embedded data. */
export function firstPictureOf(tokens: Token[]): string | null {
  for (const token of tokens) {
    const source = sourceOf(token)
    if (source && !isDataUrl(source) && !isScriptUrl(source)) return source
  }
  return null
}
