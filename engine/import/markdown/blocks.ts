import { runsOf } from '../../content/structure/tokens/units.js'
import { fenceFor } from './escape.js'
import { lineOf, paragraphsOf } from './inline.js'
import { cardMark, rawBlock } from './raw.js'
import {
  attribute,
  descendants,
  type Element,
  element,
  holdsBlock,
  isElement,
  isMore,
  type Node,
  textOf,
  WRAPPERS,
} from './tree.js'

const LIST = /^(?:[-*]|\d+[.)])(?= |$)/

/** Blocks as one text. Two lists in a row would run together, so a comment parts them. */
export function joinBlocks(blocks: string[]): string {
  const kindOf = (block = '') => LIST.exec(block)?.[0].slice(-1)
  const meets = (at: number) => kindOf(blocks[at]) && kindOf(blocks[at]) === kindOf(blocks[at - 1])
  return blocks.map((block, at) => (meets(at) ? `<!-- -->\n\n${block}` : block)).join('\n\n')
}

export function listItem(marker: string, blocks: string[]): string {
  const [first = '', second = ''] = blocks
  const isTight = blocks.length === 2 && /^(-|1\.) /.test(second) && !/^[<\-\d]/.test(first)
  const text = isTight ? blocks.join('\n') : joinBlocks(blocks)
  return `${marker} ${text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length + 1)}`)}`
}

export const quote = (blocks: string[]): string[] =>
  blocks.length > 0
    ? [`> ${joinBlocks(blocks).replaceAll('\n', '\n> ')}`.replace(/^> $/gm, '>')]
    : []

function list(node: Element): string[] {
  if (node.attrs.some(({ name }) => name === 'reversed' || name === 'type')) return [rawBlock(node)]
  const start = Number(/^\d{1,8}$/.exec(attribute(node, 'start'))?.[0] ?? 1)
  // What stands between two items, such as a nested list, belongs to the first.
  const items = runsOf(node.childNodes, (_, next) => next.nodeName !== 'li')
    .map(blocksOf)
    .filter((blocks) => blocks.length > 0)
    .map((blocks, at) => listItem(node.tagName === 'ol' ? `${start + at}.` : '-', blocks))
  return items.length > 0 ? [items.join('\n')] : []
}

function table(node: Element): string[] {
  const all = descendants(node.childNodes)
  const rows = all
    .filter(({ tagName }) => tagName === 'tr')
    .map((row) => row.childNodes.filter(isElement))
  const [head = []] = rows
  const isSimple = (cell: Element, isHead: boolean) =>
    cell.tagName === (isHead ? 'th' : 'td') &&
    !cell.childNodes.some(holdsBlock) &&
    !cell.attrs.some(({ name, value }) => name.endsWith('span') && value !== '1')
  const fits = rows.every(
    (row, at) => row.length === head.length && row.every((cell) => isSimple(cell, at === 0)),
  )
  if (!fits || head.length === 0 || all.some(({ tagName }) => tagName === 'caption'))
    return [rawBlock(node)]
  const lines = rows.map((row) => row.map((cell) => lineOf(cell.childNodes).replaceAll('|', '\\|')))
  lines.splice(
    1,
    0,
    head.map(() => '---'),
  )
  return [lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')]
}

function figure(node: Element): string[] {
  const all = descendants(node.childNodes)
  const isCaptioned = all.some((each) => each.tagName === 'figcaption' && textOf(each).trim())
  const isGroup = all.some(({ tagName }) => /^(figure|table|blockquote|ul)$/.test(tagName))
  return isCaptioned && !isGroup ? [rawBlock(node)] : blocksOf(node.childNodes)
}

function preformatted(node: Element): string[] {
  if (descendants(node.childNodes).some(({ tagName }) => !/^(code|br)$/.test(tagName)))
    return [rawBlock(node)]
  const code = textOf(node).trimEnd()
  const fence = fenceFor(code, 3)
  return code ? [`${fence}\n${code}\n${fence}`] : []
}

function heading(node: Element): string[] {
  if (node.childNodes.some(holdsBlock)) return [rawBlock(node)]
  const words = lineOf(node.childNodes).replace(/(?<=^| )#+$/, '\\$&')
  return words ? [`${'#'.repeat(Number(node.tagName[1]))} ${words}`] : []
}

function blockOf(node: Node): string[] {
  if (!isElement(node)) return isMore(node) ? ['<!--more-->'] : []
  const { tagName: tag, childNodes } = node
  if (WRAPPERS.has(tag) || tag === 'li' || tag === 'figcaption') return blocksOf(childNodes)
  if (/^h[1-6]$/.test(tag)) return heading(node)
  if (tag === 'ul' || tag === 'ol') return list(node)
  if (tag === 'blockquote') return quote(blocksOf(childNodes))
  if (tag === 'hr') return [cardMark(node) || '***']
  if (tag === 'pre') return preformatted(node)
  if (tag === 'table') return table(node)
  if (tag === 'figure') return figure(node)
  if (!/^(strong|em|del)$/.test(tag)) return [rawBlock(node)]
  // Emphasis around blocks moves into them.
  const within = (nodes: Node[]): Node[] =>
    runsOf(nodes, areInline).flatMap(([first, ...rest]) => {
      if (!holdsBlock(first)) return element(tag, [first, ...rest])
      const isProse = isElement(first) && WRAPPERS.has(first.tagName)
      return isProse ? element(first.tagName, within(first.childNodes)) : first
    })
  return blocksOf(within(childNodes))
}

const areInline = (before: Node, next: Node): boolean => !holdsBlock(before) && !holdsBlock(next)

/** A cleaned tree as blocks of Markdown. */
export function blocksOf(nodes: Node[]): string[] {
  return runsOf(nodes, areInline).flatMap((run) =>
    holdsBlock(run[0]) ? blockOf(run[0]) : paragraphsOf(run),
  )
}
