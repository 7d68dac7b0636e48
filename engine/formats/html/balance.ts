import {
  defaultTreeAdapter as adapter,
  serialize,
  html as spec,
  type Token,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5'
import { FORBIDDEN, URL_ATTRIBUTES } from './elements.js'
import { parseHtml } from './parse.js'
import { isDataUrl, isScriptUrl } from './script-url.js'

// With scripting off, the inside of <noscript> is parsed, and so cleaned, like any other markup.
const OPTIONS = { scriptingEnabled: false }
/** Stands in for `<` in attribute values, which parse5 writes unescaped. Unicode never assigns it. */
const LESS_THAN = '\ufdd0'
/** An item outside its list would close an item of the theme's. The first parent is the default. */
const LISTS = new Map([
  ['li', ['ul', 'ol', 'menu']],
  ['dt', ['dl']],
  ['dd', ['dl']],
])

const create = (name: string): Tree.Element => adapter.createElement(name, spec.NS.HTML, [])

function isSafe({ name, value }: Token.Attribute, element: string): boolean {
  if (name.startsWith('on') || name === 'srcdoc') return false
  if (!URL_ATTRIBUTES.has(name.replace('xlink:', ''))) return true
  if (isDataUrl(value)) return /^(img|image|source|video|audio|track)$/.test(element)
  return !isScriptUrl(value)
}

function cleanElement(element: Tree.Element, ancestors: string[]): void {
  const name = element.tagName
  element.attrs = element.attrs.filter((attribute) => isSafe(attribute, name))
  for (const attribute of element.attrs) {
    attribute.value = attribute.value.replaceAll('<', LESS_THAN)
  }
  if (name === 'main' || (name === 'noscript' && ancestors.includes(name))) {
    element.tagName = element.nodeName = 'div'
  }
  // Browsers never show an iframe's inside, and it is written back without escaping.
  if (name === 'iframe') element.childNodes = []
  clean(isTemplate(element) ? element.content : element, [...ancestors, name])
}

const isTemplate = (element: Tree.Element): element is Tree.Template => 'content' in element

function clean(parent: Tree.ParentNode, ancestors: string[]): void {
  let list: Tree.Element | undefined
  for (const node of parent.childNodes.splice(0)) {
    if (adapter.isCommentNode(node) || FORBIDDEN.has(node.nodeName)) continue
    if (adapter.isElementNode(node)) cleanElement(node, ancestors)
    const lists = LISTS.get(node.nodeName)
    if (lists?.[0] && !lists.some((name) => ancestors.includes(name))) {
      if (list?.tagName !== lists[0]) adapter.appendChild(parent, (list = create(lists[0])))
      adapter.appendChild(list, node)
      continue
    }
    if (!adapter.isTextNode(node) || node.value.trim()) list = undefined
    adapter.appendChild(parent, node)
  }
}

/** HTML that stays inside the element around it, with no comments and nothing that runs code. */
export function balance(html: string): string {
  let current = html
  // Misnested markup can parse differently once written out, so repeat until it is steady.
  for (let pass = 0; pass < 5; pass++) {
    const fragment = parseHtml(current, { ...OPTIONS, context: create('div') })
    clean(fragment, [])
    const next = serialize(fragment, OPTIONS).replaceAll(LESS_THAN, '&lt;')
    if (next === current) break
    current = next
  }
  return current
}
