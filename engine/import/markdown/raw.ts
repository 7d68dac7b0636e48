import { escapeHtml } from '../../common/escape.js'
import { VOID } from '../../formats/html/elements.js'
import { TAG_MARKS } from './escape.js'
import { attribute, type Element, isBlock, isElement, isText, type Node } from './tree.js'

/** Marks the place of a recipe card. No parsed text can hold this character. */
export const CARD = '\0'

export function cardMark(node: Element): string {
  const id = attribute(node, 'data-card')
  return node.tagName === 'hr' && /^\d+$/.test(id) ? `${CARD}${id}${CARD}` : ''
}

export function openingTag({ tagName, attrs }: Element): string {
  const written = attrs.map(({ name, value }) =>
    value || name === 'alt' ? ` ${name}="${escapeHtml(value).replace(/\s+/g, ' ')}"` : ` ${name}`,
  )
  return `<${tagName}${written.join('')}>`
}

function markup(node: Node, isPre: boolean): string {
  if (isText(node)) {
    const text = escapeHtml(node.value)
      .replaceAll('&quot;', '"')
      .replace(TAG_MARKS, (mark) => `&#${mark.charCodeAt(0)};`)
      // Shortcodes are read in raw HTML too.
      .replace(/\[(?=\/?[a-z])/gi, '&#91;')
    return isPre ? text.replaceAll('\n', '&#10;') : text.replace(/[ \t\r\n]+/g, ' ')
  }
  if (!isElement(node)) return '<!--more-->'
  const { tagName, childNodes } = node
  if (VOID.has(tagName)) return cardMark(node) || openingTag(node)
  if (tagName === 'div' && childNodes.length === 0) return ''
  const inner = childNodes.map((child) => markup(child, isPre || tagName === 'pre')).join('')
  const whole = `${openingTag(node)}${inner}</${tagName}>`
  return isBlock(node) && !isPre && !/^t[dh]$/.test(tagName) ? `\n${whole}\n` : whole
}

/** An element as a block of HTML. It has no blank line, at which Markdown would start again. */
export function rawBlock(node: Element): string {
  const html = markup(node, false)
    .replace(/ *\n[ \n]*/g, '\n')
    .trim()
  // Markdown takes other elements for a block only if their tag is alone on its line.
  const isKnown = isBlock(node) && !/^(audio|video|object)$/.test(node.tagName)
  return isKnown ? html : html.replace(/>\n?/, '>\n')
}
