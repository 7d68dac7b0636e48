import { attributesOf, SHORTCODE } from '../../../formats/shortcodes/syntax.js'

export interface Shortcode {
  /** By name, and those without a name by their place, from "0". */
  attributes: Map<string, string>
  /** The HTML that it encloses. */
  content: string
}

/** Gives a shortcode's HTML, or null to leave it as it is written. */
export type Handler = (shortcode: Shortcode) => string | null

/** Code, a comment or a tag, in none of which a shortcode is run, or else a shortcode's start. */
const START = new RegExp(
  String.raw`<(pre|code|script|style)\b[^<>]*>[^]*?(?:<\/\1>|$)|<!--[^]*?(?:-->|$)|<[a-z][^<>]*>|(\[?)${SHORTCODE}`,
  'gi',
)
const MAX_DEPTH = 10

/** `indexOf` for positions that only grow, so that no stretch is searched twice for one text. */
export function searcher(html: string): (text: string, from: number) => number {
  const found = new Map<string, number>()
  return (text, from) => {
    const known = found.get(text)
    const at =
      known === undefined || (known >= 0 && known < from) ? html.indexOf(text, from) : known
    found.set(text, at)
    return at
  }
}

/** Runs the shortcodes that have a handler, and tells of the others. */
export function runShortcodes(
  html: string,
  handlers: ReadonlyMap<string, Handler>,
  unknown: (name: string) => void,
  depth = 0,
): string {
  const start = new RegExp(START)
  const closed = new Set(html.match(/\[\/[\w-]+\]/g))
  const next = searcher(html)
  let result = ''
  let done = 0
  for (let match = start.exec(html); match && depth < MAX_DEPTH; match = start.exec(html)) {
    const [whole, verbatim, bracket, name, written = ''] = match
    const put = (text: string, end: number) => {
      result += html.slice(done, match.index) + text
      done = start.lastIndex = end
    }
    const after = start.lastIndex
    if (verbatim) {
      const shown = whole.replace(
        /\[(\[([\w-]+)[^[\]]*\])\]/g,
        (all, inner: string, tag: string) => (handlers.has(tag) ? inner : all),
      )
      put(shown, after)
    }
    if (!name) continue
    const handler = handlers.get(name)
    const closer = `[/${name}]`
    const close = closed.has(closer) ? next(closer, after) : -1
    const reopen = close >= 0 ? next(`[${name} `, after) : -1
    const encloses = close >= 0 && (reopen < 0 || reopen > close)
    const end = encloses ? close + closer.length : after
    const isAlone =
      /^[\n>]?$/.test(html[match.index - 1] ?? '') && /^[\n<]?$/.test(html[after] ?? '')
    // Anything else, such as [sic] or [see the notes], is prose.
    const isShortcode =
      encloses ||
      /_|^wprm-/.test(name) ||
      /\w=\S/.test(written) ||
      (isAlone && /^[a-z\d-]+$/.test(name + written))
    if (!isShortcode && !handler) continue
    const escapedEnd = [after, end].find((at) => bracket && html[at] === ']')
    if (escapedEnd) {
      put(html.slice(match.index + 1, escapedEnd), escapedEnd + 1)
      continue
    }
    const inner = handler && encloses ? html.slice(after, close) : ''
    const content = inner && runShortcodes(inner, handlers, unknown, depth + 1)
    const made = handler?.({ attributes: attributesOf(written), content }) ?? null
    if (made !== null) put(bracket + made, end)
    else if (isShortcode || !written) unknown(name)
  }
  return result + html.slice(done)
}
