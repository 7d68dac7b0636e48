import type { Token } from 'markdown-it'
import { type DefaultTreeAdapterTypes, serialize, serializeOuter } from 'parse5'
import { escapeHtml } from '../../../common/escape.js'
import { parseHtml } from '../../../formats/html/parse.js'
import { createToken } from '../../../formats/markdown/markdown.js'
import { headingTokens, listTokens, paragraphTokens, textToken } from './made-tokens.js'

type Node = DefaultTreeAdapterTypes.ChildNode

const rawToken = (type: string, content: string): Token =>
  Object.assign(createToken(type, '', 0), { content })

const isBlank = (node: Node): boolean => 'value' in node && !node.value.trim()
const isList = ({ nodeName }: Node): boolean => nodeName === 'ul' || nodeName === 'ol'

function inlineOf(node: Node): Token[] {
  if ('value' in node) return [textToken(node.value.replace(/\s+/g, ' '))]
  const whole = serializeOuter(node)
  if (!('tagName' in node) || node.childNodes.length === 0) return [rawToken('html_inline', whole)]
  const close = `</${node.tagName}>`
  const open = whole.slice(0, -(serialize(node) + close).length)
  const inside = node.childNodes.flatMap(inlineOf)
  return [rawToken('html_inline', open), ...inside, rawToken('html_inline', close)]
}

function blocksOf(node: Node): Token[] {
  if (isBlank(node)) return []
  if (!('tagName' in node)) return paragraphTokens(inlineOf(node))
  const { tagName, childNodes, attrs } = node
  if (/^h[1-6]$/.test(tagName)) {
    const id = attrs.find(({ name }) => name === 'id')?.value
    const anchor = id ? [rawToken('html_inline', `<span id="${escapeHtml(id)}"></span>`)] : []
    return headingTokens([...anchor, ...childNodes.flatMap(inlineOf)], tagName)
  }
  if (tagName === 'p') return paragraphTokens(childNodes.flatMap(inlineOf))
  const holdsList = childNodes.some((child) => isList(child) || /^h\d$/.test(child.nodeName))
  if (/^(div|section|article)$/.test(tagName) && holdsList) return childNodes.flatMap(blocksOf)
  const items = childNodes.filter((child) => !isBlank(child))
  if (!isList(node) || items.some(({ nodeName }) => nodeName !== 'li')) {
    return [rawToken('html_block', `${serializeOuter(node)}\n`)]
  }
  const lines = items.map((item) => ('tagName' in item ? item.childNodes.flatMap(inlineOf) : []))
  const list = listTokens(lines, tagName)
  const start = attrs.find(({ name }) => name === 'start')?.value ?? ''
  if (/^\d+$/.test(start)) list[0]?.attrSet('start', start)
  return list
}

const tagsIn = (html: string): string => (html.match(/<\/?[a-z]\w*/gi) ?? []).join().toLowerCase()

/** Raw headings and lists as Markdown's own. Null for HTML that is not whole in itself. */
export function fromRawHtml(html: string): Token[] | null {
  const fragment = parseHtml(html)
  if (tagsIn(serialize(fragment)) !== tagsIn(html)) return null
  return fragment.childNodes.flatMap(blocksOf)
}
