import { type DefaultTreeAdapterTypes as Tree, defaultTreeAdapter, html } from 'parse5'
import { parseHtml } from '../../formats/html/parse.js'

export type Node = Tree.ChildNode
export type Element = Tree.Element

export const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/))

/** Elements that only group blocks. */
export const WRAPPERS = names('article aside center div footer header main nav p section')

const BLOCKS = new Set([
  ...WRAPPERS,
  ...names(`
    address audio blockquote caption dd details dl dt fieldset figcaption figure form h1 h2 h3 h4
    h5 h6 hr iframe li object ol pre summary table tbody td tfoot th thead tr ul video`),
])

export const isElement = (node: Node): node is Element => 'tagName' in node
export const isText = (node: Node): node is Tree.TextNode => node.nodeName === '#text'
export const isMore = (node: Node): boolean => 'data' in node && /^\s*more\b/.test(node.data)
export const isBlock = (node: Node): boolean => BLOCKS.has(node.nodeName) || isMore(node)
export const childrenOf = (node: Node): Node[] => (isElement(node) ? node.childNodes : [])
export const holdsBlock = (node: Node): boolean =>
  isBlock(node) || childrenOf(node).some(holdsBlock)

export const attribute = (element: Element, name: string): string =>
  element.attrs.find((each) => each.name === name)?.value ?? ''

export const textNode = (value: string): Node => defaultTreeAdapter.createTextNode(value)

export function element(
  tag: string,
  childNodes: Node[] = [],
  attrs: Element['attrs'] = [],
): Element {
  return { ...defaultTreeAdapter.createElement(tag, html.NS.HTML, attrs), childNodes }
}

export function textOf(node: Node): string {
  if (isText(node)) return node.value
  return node.nodeName === 'br' ? '\n' : childrenOf(node).map(textOf).join('')
}

export function descendants(nodes: Node[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (!isElement(node)) continue
    found.push(node)
    descendants(node.childNodes, found)
  }
  return found
}

/** HTML as a tree that is shallow enough to walk by recursion. */
export const parse = (source: string, onTooDeep?: () => void): Node[] =>
  parseHtml(source, { context: element('div'), scriptingEnabled: false, onTooDeep }).childNodes
