import {
  attribute,
  childrenOf,
  type Element,
  isBlock,
  isElement,
  isText,
  type Node,
} from '../markdown/tree.js'
import type { Data } from '../read/values.js'

const UNSEEN = /^(script|style|noscript|button|svg|select|figcaption)$/
const LINKS = /^(url|image|photo|contentUrl|thumbnailUrl|suitableForDiet|mainEntityOfPage)$/

function seenText(node: Node, isInItem: boolean): string {
  // A line end in the source is a space, but authors part paragraphs by an empty line.
  if (isText(node))
    return node.value.replace(/\s+/g, (gap) => (!isInItem && /\n\s*\n/.test(gap) ? '\n' : ' '))
  if (UNSEEN.test(node.nodeName)) return ''
  if (node.nodeName === 'br') return isInItem ? ' ' : '\n'
  const isItem = /^(li|tr)$/.test(node.nodeName)
  const inner = childrenOf(node)
    .map((it) => seenText(it, isInItem || isItem))
    .join('')
  if (isItem) return `\n${inner}\n`
  if (!isBlock(node)) return inner
  if (isInItem) return ` ${inner} `
  // The colon marks a heading for those who read the lines.
  return /^h\d$/.test(node.nodeName) && inner.trim()
    ? `\n${inner.trim().replace(/:$/, '')}:\n`
    : `\n${inner}\n`
}

/** What a reader sees in an element, with each paragraph and each item of a list on a line. */
export const shownText = (node: Node, isOneLine = false): string =>
  childrenOf(node)
    .map((it) => seenText(it, isOneLine || /^(li|tr)$/.test(node.nodeName)))
    .join('')

/** Scripts load most pictures late, and leave a stand-in in `src`. */
const pictureOf = (node: Element): string =>
  ['data-lazy-src', 'data-src', 'src'].map((it) => attribute(node, it)).find(Boolean) ?? ''

const holdsList = (node: Node): boolean =>
  childrenOf(node).some((it) => /^(li|tr|br|p)$/.test(it.nodeName) || holdsList(it))

function valueOf(node: Element, name: string): string | string[] {
  const stated = attribute(node, 'content') || attribute(node, 'datetime')
  if (stated) return stated
  const address = pictureOf(node) || attribute(node, 'href')
  if (address && (LINKS.test(name) || node.childNodes.length === 0)) return address
  if (node.tagName === 'data') return attribute(node, 'value')
  if (/ingredient/i.test(name) && !holdsList(node)) return shownText(node, true)
  const text = shownText(node)
  return /instruction/i.test(name) && holdsList(node) ? text.split('\n') : text
}

/** A page's microdata, in the shape of JSON-LD. `#text` is all that an item shows. */
export function microdataOf(nodes: Node[]): Data[] {
  const items: Data[] = []
  function visit(node: Node, owner: Map<string, unknown[]> | undefined): void {
    if (!isElement(node)) return
    const names = attribute(node, 'itemprop').split(/\s+/).filter(Boolean)
    const isScope = node.attrs.some(({ name }) => name === 'itemscope' || name === 'itemtype')
    const properties = isScope ? new Map<string, unknown[]>() : owner
    const before = names.map((name) => owner?.get(name)?.length)
    const item: Data = {}
    if (isScope && !(owner && names.length > 0)) items.push(item)
    for (const child of node.childNodes) visit(child, properties)
    if (isScope) {
      for (const [name, values] of properties ?? []) item[name] = values
      item['@type'] = attribute(node, 'itemtype').split(/\s+/)
      if (names.some((it) => /ingredient|instruction|itemList|step/i.test(it)))
        item['#text'] = shownText(node)
    }
    for (const [at, name] of names.entries()) {
      const values = owner?.get(name) ?? []
      // A list may be marked as a whole, and each of its items again.
      if (!owner || owner.get(name)?.length !== before[at]) continue
      values.push(isScope ? item : valueOf(node, name))
      owner.set(name, values)
    }
  }
  for (const node of nodes) visit(node, undefined)
  return items
}
