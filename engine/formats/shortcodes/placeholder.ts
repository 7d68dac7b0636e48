import { escapeHtml } from '../../common/escape.js'

// Until its page is made, a shortcode is a <span> or <div> around its content. So a body stays
// plain HTML that can be cached, and its text has the content's words and no brackets.

export const PLACEHOLDER = 'data-parboil-shortcode'

export interface Placeholder {
  /** The tag, as typed. */
  text: string
  /** The attributes that count, as they would be typed. */
  written: string
  line: number | undefined
  /** Whether the author put anything between its two tags. */
  hasContent: boolean
}

const OPENING = new RegExp(String.raw`<(span|div) ${PLACEHOLDER}="([\w-]+)"`, 'g')
const WHOLE_OPENING = new RegExp(`${OPENING.source}(?: data-post="[^"]*")?`, 'g')

/** Encoded, so that nothing which searches a body's HTML can take part of it for markup or text. */
const encode = ({ text, written, line, hasContent }: Placeholder): string =>
  Buffer.from(JSON.stringify([text, written, line, hasContent])).toString('base64url')

export function decodePlaceholder(value: string): Placeholder | undefined {
  try {
    const [text, written, line, hasContent] = JSON.parse(Buffer.from(value, 'base64url').toString())
    if (typeof text !== 'string' || typeof written !== 'string') return undefined
    return { text, written, line: Number(line) || undefined, hasContent: Boolean(hasContent) }
  } catch {
    return undefined
  }
}

export const openingTag = (element: string, placeholder: Placeholder): string =>
  `<${element} ${PLACEHOLDER}="${encode(placeholder)}">`

export const mapPlaceholders = (html: string, change: (it: Placeholder) => Placeholder): string =>
  html.replace(OPENING, (all, element: string, value: string) => {
    const found = decodePlaceholder(value)
    return found ? openingTag(element, change(found)).slice(0, -1) : all
  })

/** Says whose the shortcodes are, since a page may show the bodies of several posts. */
export const ownedBy = (html: string, postId: string): string =>
  html.replace(OPENING, (all) => `${all} data-post="${escapeHtml(postId)}"`)

/** Leaves of each shortcode only its content. */
export const withoutShortcodes = (html: string): string => html.replace(WHOLE_OPENING, '<$1')

const ESCAPE = '|or an escaped shortcode]]'

/** `[[gallery]]` is a wikilink if the site has such a page, and else shows `[gallery]`. */
export const linkOrEscape = (name: string): string => `[[${name}${ESCAPE}`

export const isLinkOrEscape = (target: string): boolean => target.endsWith(ESCAPE)
