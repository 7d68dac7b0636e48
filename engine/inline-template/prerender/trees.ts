import { isHTMLTag, isSVGTag } from '@vue/shared'
import {
  defaultTreeAdapter,
  type DefaultTreeAdapterTypes as Dom,
  serialize,
  serializeOuter,
  html as spec,
} from 'parse5'
import { parseHtml } from '../../formats/html/parse.js'
import { isBlockTag } from '../compiler/slots.js'
import type { Tree } from '../page-data.js'

/** Elements whose content Vue would escape, or would not find in the document. */
const VERBATIM = /^(script|style|noscript|iframe)$/
/** Attributes that Vue would act on. With a `^` before its name, it only sets one. */
const MEANS_MORE = /^(ref$|ref_|on|[.^])/

export const propsOf = (attributes: Dom.Element['attrs']): Record<string, string> =>
  Object.fromEntries(
    attributes.map(({ prefix, name, value }) => {
      const key = prefix ? `${prefix}:${name}` : name
      return [MEANS_MORE.test(key) ? `^${key}` : key, value]
    }),
  )

function treeOf(element: Dom.Element): Tree {
  // Hydration would put a template's content in its place, so it goes where Vue does not look.
  if (element.tagName === 'template')
    return ['span', { hidden: '', innerHTML: serializeOuter(element) }, []]
  const props = propsOf(element.attrs)
  const { tagName } = element
  if (VERBATIM.test(tagName)) return [tagName, { ...props, innerHTML: serialize(element) }, []]
  const children = childrenOf(element)
  // A parser skips the first line break of these two.
  if (/^(pre|textarea)$/.test(tagName) && typeof children[0] === 'string')
    children[0] = children[0].replace(/^\n/, '\n\n')
  return [tagName, props, children]
}

function childrenOf({ childNodes }: Dom.ParentNode): Tree[] {
  const trees: Tree[] = []
  for (const node of childNodes) {
    const last = trees.at(-1)
    if ('tagName' in node) trees.push(treeOf(node))
    else if (!('value' in node)) continue
    else if (typeof last === 'string') trees[trees.length - 1] = last + node.value
    else trees.push(node.value)
  }
  return trees
}

/** Shapes that come before any `<svg>` are inside one that is further out, where case matters. */
function parse(html: string): Dom.DocumentFragment {
  const tags = [...html.matchAll(/<([a-z]+)/gi)].map(([, tag = '']) => tag)
  const first = tags.find((tag) => isSVGTag(tag) && !isHTMLTag(tag)) ?? 'svg'
  if (first === 'svg') return parseHtml(html)
  return parseHtml(html, { context: defaultTreeAdapter.createElement('svg', spec.NS.SVG, []) })
}

const isBlock = (tree: Tree | undefined): boolean => Array.isArray(tree) && isBlockTag(tree[0])

/** Plain HTML as elements and texts, without comments or the white space between blocks. */
export function treesOf(html: string): Tree[] {
  return childrenOf(parse(html)).filter((tree, at, all) => {
    const isSpace = typeof tree === 'string' && /^[ \t\r\n]*$/.test(tree)
    return !(isSpace && (isBlock(all[at - 1]) || isBlock(all[at + 1])))
  })
}
