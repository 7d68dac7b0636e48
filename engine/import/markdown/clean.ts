import { ALLOWED } from '../../formats/html/elements.js'
import { isScriptUrl } from '../../formats/html/script-url.js'
import { embed, playerFor } from './embeds.js'
import {
  attribute,
  childrenOf,
  descendants,
  type Element,
  element,
  isBlock,
  isElement,
  isMore,
  isText,
  names,
  type Node,
  parse,
  textNode,
  textOf,
} from './tree.js'

/** What converting HTML needs from its source. */
export interface Context {
  /** What to write for a link's or a picture's address. */
  address(url: string, isPicture: boolean): string
  /** Adds to the list of what needs a look. */
  note(message: string): void
}

const KEPT = names(`
  action allow allowfullscreen alt cite colspan controls data data-card datetime dir for height href
  kind label lang loading loop method muted name open placeholder poster reversed rowspan scope span
  src srclang start title type value width`)
const ADDRESSES = names('action cite data href poster src xlink:href')
const UNWRAPPED = names('font noscript picture span')
const RENAMED = new Map(
  Object.entries({ b: 'strong', i: 'em', s: 'del', strike: 'del', tt: 'code', acronym: 'abbr' }),
)

const isBlank = (node: Node) => node.nodeName === 'br' || (isText(node) && !node.value.trim())
const isBreak = (node: Node | undefined) => !node || node.nodeName === 'br' || isBlock(node)

function cleanAttributes(node: Element, isForeign: boolean, context: Context): void {
  const lazy = attribute(node, 'data-lazy-src') || attribute(node, 'data-src')
  if (lazy && /^(data:|$)/.test(attribute(node, 'src'))) {
    node.attrs = [{ name: 'src', value: lazy }, ...node.attrs.filter(({ name }) => name !== 'src')]
  }
  // Paid links must stay marked as such.
  const isPaid = /sponsored|nofollow/.test(attribute(node, 'rel'))
  node.attrs = node.attrs.flatMap(({ name, value }) => {
    const isKept = isForeign ? !name.startsWith('on') : KEPT.has(name) || (name === 'rel' && isPaid)
    if (!isKept || (node.tagName === 'img' && /^(width|height|loading)$/.test(name))) return []
    if (!ADDRESSES.has(name)) return { name, value }
    if (!value.trim()) return []
    if (isScriptUrl(value)) {
      context.note('A link that ran a script is now plain text.')
      return []
    }
    const isPicture = node.tagName === 'img' || name === 'poster'
    return { name, value: context.address(value.trim(), isPicture) }
  })
}

/**
 * Leaves what a reader sees: no scripts, comments or styling, players for videos, and every
 * address as the new site has it.
 */
export function clean(tree: Node[], context: Context): Node[] {
  const linked = new Set(descendants(tree).map((node) => attribute(node, 'href').split('#')[1]))

  /** What keeps a link to this place working. */
  function anchorOf(node: Element): Node[] {
    const id = attribute(node, 'id') || (node.tagName === 'a' ? attribute(node, 'name') : '')
    if (!id || !linked.has(id)) return []
    return [element('span', [], [{ name: 'id', value: id }])]
  }

  function cleanElement(written: Element, isInForeign: boolean, isLiteral: boolean): Node[] {
    const { tagName: tag } = written
    if (tag === 'script' || tag === 'style') {
      const from = attribute(written, 'src')
      context.note(`A <${tag}>${from && ` from ${from}`} was left out.`)
      return []
    }
    if (tag === 'form') context.note('A form was kept as HTML. Check that it still works.')
    const player =
      tag === 'iframe' && playerFor(attribute(written, 'src'), attribute(written, 'title'))
    if (player) return parse(player)
    const isForeign = isInForeign || tag === 'svg' || tag === 'math'
    const isCode = isLiteral || /^(a|code|pre|td|th|li|h\d)$/.test(tag)
    const children = walk(written.childNodes, isForeign, isCode, isBlock(written))
    const anchor = anchorOf(written)
    const node = element(RENAMED.get(tag) ?? tag, children, written.attrs)
    cleanAttributes(node, isForeign, context)
    if (tag === 'img' && !attribute(node, 'src')) return []
    const isBare =
      UNWRAPPED.has(tag) || !ALLOWED.has(tag) || (tag === 'a' && !attribute(node, 'href'))
    const isHollow = /^(a|code|del|em|strong)$/.test(node.tagName) && children.every(isBlank)
    if ((isBare || isHollow) && !isForeign) return [...anchor, ...children]
    if (!/^(h\d|p|li|td|th)$/.test(tag)) return [...anchor, node]
    return [{ ...node, childNodes: [...anchor, ...children] }]
  }

  function walk(nodes: Node[], isForeign: boolean, isLiteral: boolean, isInBlock: boolean): Node[] {
    const made = nodes.flatMap((node, at): Node[] => {
      if (isElement(node)) return cleanElement(node, isForeign, isLiteral)
      if (!isText(node)) return isMore(node) ? [node] : []
      const address = node.value.trim()
      const isAlone = isInBlock && !isLiteral && isBreak(nodes[at - 1]) && isBreak(nodes[at + 1])
      if (!isAlone || !/^https?:\/\/\S+$/.test(address)) return [node]
      return walk(parse(embed(address)), false, true, false)
    })
    return joined(made)
  }

  return walk(tree, false, false, true)
}

/** Joins neighbouring texts and emphases, as editors leave them in pieces. */
function joined(nodes: Node[]): Node[] {
  const result: Node[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (last?.nodeName !== node.nodeName || !/^(#text|strong|em|del|code)$/.test(node.nodeName)) {
      result.push(node)
    } else if (isElement(last)) last.childNodes = joined([...last.childNodes, ...childrenOf(node)])
    else result[result.length - 1] = textNode(textOf(last) + textOf(node))
  }
  return result
}
