import { VOID } from '../../formats/html/elements.js'
import { destination, escapeLineStart, escapeText, fenceFor } from './escape.js'
import { openingTag } from './raw.js'
import { attribute, type Element, isElement, isText, type Node, textOf } from './tree.js'

const MARKS = new Map(Object.entries({ strong: '**', em: '_', del: '~~' }))
const GAP = /^(?:[\s\p{P}]|$)/u
const WORD = /^[\p{L}\p{N}]/u

const oneLine = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ')

/** Wraps each paragraph of a text, leaving the space at its ends outside. */
function wrap(text: string, around: (words: string) => string): string {
  return text
    .split(/(\n\s*\n)/)
    .map((piece) => {
      const words = piece.trim()
      return words ? piece.replace(words, () => around(words)) : piece
    })
    .join('')
}

/** Markdown's marks count only at the edge of a word. Elsewhere the tag stays. */
function emphasis(tag: string, mark: string, inner: string, before: string, after: string): string {
  const fits = (outside: string, inside: string) =>
    outside !== mark[0] && (GAP.test(outside) || (mark !== '_' && WORD.test(inside)))
  const [left, right] = [/^\s/.test(inner) ? '' : before, /\s/.test(inner.slice(-1)) ? '' : after]
  return wrap(inner, (words) =>
    fits(left, words) && fits(right, words.slice(-1))
      ? `${mark}${words}${mark}`
      : `<${tag}>${words}</${tag}>`,
  )
}

function code(text: string): string {
  const fence = fenceFor(text, 1)
  return wrap(text, (words) => (fence === '`' ? `\`${words}\`` : `${fence} ${words} ${fence}`))
}

function ofElement(node: Element, within: string[], before: string, after: string): string {
  const { tagName: tag, childNodes } = node
  const target = (name: string) => destination(attribute(node, name), attribute(node, 'title'))
  if (tag === 'br') return '\n'
  if (tag === 'img') return `![${escapeText(oneLine(attribute(node, 'alt')))}](${target('src')})`
  if (VOID.has(tag)) return openingTag(node)
  if (tag === 'code' && childNodes.every(isText)) return code(oneLine(textOf(node)))
  const inner = inline(childNodes, [...within, tag])
  const mark = MARKS.get(tag)
  if (mark) return within.includes(tag) ? inner : emphasis(tag, mark, inner, before, after)
  if (tag === 'a' && !attribute(node, 'rel')) {
    const isAddress = textOf(node) === target('href') && /^https?:\/\/\S+$/.test(textOf(node))
    if (isAddress && childNodes.every(isText)) return `<${target('href')}>`
    return wrap(inner, (words) => `[${words}](${target('href')})`)
  }
  const tagged = (words: string) => `${openingTag(node)}${words}</${tag}>`
  return inner.trim() ? wrap(inner, tagged) : tagged(inner.replaceAll('\n', ' '))
}

function inline(nodes: Node[], within: string[]): string {
  const parts: string[] = []
  for (const [at, node] of nodes.entries()) {
    const last = parts.at(-1) ?? ''
    const next = nodes[at + 1]
    const after = next ? textOf(next).charAt(0) : ''
    let part = isText(node) ? escapeText(oneLine(node.value)) : ''
    if (isElement(node)) part = ofElement(node, within, last.slice(-1), after)
    // "Look!" before a link would make a picture of it.
    if (part.startsWith('[') && last.endsWith('!'))
      parts[parts.length - 1] = `${last.slice(0, -1)}\\!`
    if (part) parts.push(part)
  }
  return parts.join('')
}

/** Inline content on one line, for a heading or a table's cell. */
export const lineOf = (nodes: Node[]): string =>
  inline(nodes, [])
    .trim()
    .replace(/ +/g, ' ')
    .replace(/ ?\n\s*/g, '<br>')

/** Inline content as paragraphs, which end where two line breaks meet. */
export function paragraphsOf(nodes: Node[]): string[] {
  return inline(nodes, [])
    .split(/\n\s*\n/)
    .map((paragraph) =>
      paragraph
        .trim()
        .split('\n')
        .map((line) => escapeLineStart(line.trim().replace(/ {2,}/g, ' ')))
        .join('\\\n'),
    )
    .filter(Boolean)
}
