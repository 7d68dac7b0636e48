import { type DefaultTreeAdapterTypes as Dom, parseFragment, serialize } from 'parse5'
import { isBlockTag } from '../compiler/slots.js'
import type { Tree } from '../page-data.js'

/** Elements whose content Vue would escape, or would not find in the document. */
const VERBATIM = /^(script|style|template|noscript|iframe)$/
/** Attributes that Vue would act on. With a `^` before its name, it only sets one. */
const MEANS_MORE = /^(ref$|ref_|on|[.^])/

function treeOf(element: Dom.Element): Tree {
  const props = Object.fromEntries(
    element.attrs.map(({ prefix, name, value }) => {
      const key = prefix ? `${prefix}:${name}` : name
      return [MEANS_MORE.test(key) ? `^${key}` : key, value]
    }),
  )
  return VERBATIM.test(element.tagName)
    ? [element.tagName, { ...props, innerHTML: serialize(element) }, []]
    : [element.tagName, props, childrenOf(element)]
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

const isBlock = (tree: Tree | undefined): boolean => Array.isArray(tree) && isBlockTag(tree[0])

/** Plain HTML as elements and texts, without comments or the white space between blocks. */
export function treesOf(html: string): Tree[] {
  return childrenOf(parseFragment(html)).filter((tree, at, all) => {
    const isSpace = typeof tree === 'string' && /^[ \t\r\n]*$/.test(tree)
    return !(isSpace && (isBlock(all[at - 1]) || isBlock(all[at + 1])))
  })
}
