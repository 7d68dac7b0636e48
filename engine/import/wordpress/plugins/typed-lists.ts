import { serialize } from 'parse5'
import {
  isShort,
  lengthOf,
  opensWithAmount,
} from '../../../content/structure/outline/line-tests.js'
import { runsOf } from '../../../content/structure/tokens/units.js'
import { htmlToText } from '../../markdown/text.js'
import { element, holdsBlock, isElement, type Node, WRAPPERS } from '../../markdown/tree.js'
import { isLabel } from '../../read/lines.js'
import type { Group, Line } from '../../recipe/model.js'
import { autop } from '../content/autop.js'

interface Typed {
  /** An `item` has a bullet or number, and a `line` has none. */
  kind: 'name' | 'item' | 'line'
  html: string
}

/** A typed bullet or number, and the tags around it. */
const MARKER =
  /^((?:<\w[^<>]*>)*)(?:[-–—*#]+|\d{1,3}[.)]|[•·▢])((?:<\/\w+>)*)(?:\s|&nbsp;|(?<=[•·▢]))+/
const BOLD = /^<(strong|b)>((?:(?!<\/\1>).)*)<\/\1>\s*:?$/s

export const htmlOf = (nodes: Node[]): string => serialize(element('div', nodes)).trim()

/** Inline content, cut at each line break, even at one within emphasis. */
function linesOf(nodes: Node[]): Node[][] {
  const lines: Node[][] = [[]]
  for (const node of nodes) {
    const pieces = isElement(node) ? linesOf(node.childNodes) : []
    if (node.nodeName === 'br') lines.push([])
    else if (!isElement(node) || pieces.length === 1) lines.at(-1)?.push(node)
    else {
      for (const [at, piece] of pieces.entries()) {
        if (at > 0) lines.push([])
        if (piece.length > 0) lines.at(-1)?.push(element(node.tagName, piece, node.attrs))
      }
    }
  }
  return lines
}

function typedLine(html: string): Typed[] {
  const text = htmlToText(html)
  if (!text && !html.includes('<img')) return []
  if (MARKER.test(html)) return [{ kind: 'item', html: html.replace(MARKER, '$1$2') }]
  if (!isLabel(text, BOLD.test(html))) return [{ kind: 'line', html }]
  return [{ kind: 'name', html: html.replace(BOLD, '$2').replace(/:\s*$/, '') }]
}

function typedOf(nodes: Node[]): Typed[] {
  const runs = runsOf(nodes, (before, next) => !holdsBlock(before) && !holdsBlock(next))
  return runs.flatMap((run): Typed[] => {
    const [node] = run
    if (!holdsBlock(node) || !isElement(node)) return linesOf(run).map(htmlOf).flatMap(typedLine)
    const { tagName: tag, childNodes } = node
    if (/^h\d$/.test(tag)) return [{ kind: 'name', html: htmlOf(childNodes) }]
    if (tag === 'li') return [{ kind: 'item', html: htmlOf(childNodes) }]
    const isOpen = WRAPPERS.has(tag) || /^([uo]l|span|strong|b|em|i|font)$/.test(tag)
    return isOpen ? typedOf(childNodes) : [{ kind: 'line', html: htmlOf(run) }]
  })
}

function linesOfGroup(typed: Typed[], kind: 'ingredients' | 'steps'): Line[] {
  const hasItems = typed.some((it) => it.kind === 'item')
  const lines: Line[] = []
  for (const { kind: written, html } of typed) {
    const [text, last] = [htmlToText(html), lines.at(-1)]
    const isIngredient = kind === 'ingredients' && (opensWithAmount(text) || isShort(text))
    // A picture, or the rest of a sentence.
    const isMore = kind === 'steps' && (!text || (hasItems && /^\p{Ll}/u.test(text)))
    if (written === 'item') lines.push({ html })
    else if (isMore && last) last.html += text ? ` ${html}` : `<p>${html}</p>`
    else lines.push({ html, isTip: !text || (hasItems && !isIngredient) })
  }
  return lines
}

/**
 * The groups of a list that was typed into an editor: as list items, as lines with a bullet or
 * number, or as bare lines. Beside items, a bare sentence is a remark, and a few words name the items below.
 */
export function typedGroups(nodes: Node[], kind: 'ingredients' | 'steps'): Group[] {
  const typed = typedOf(autop(nodes)).map((it, at, all): Typed => {
    if (it.kind !== 'line' || all[at + 1]?.kind !== 'item') return it
    const text = htmlToText(it.html)
    const isName =
      /^\D+[^\d.!?)]$/.test(text) && lengthOf(text) <= 5 && (all[at - 1]?.kind ?? 'item') === 'item'
    return isName ? { ...it, kind: 'name' } : it
  })
  return runsOf(typed, (_, next) => next.kind !== 'name').map(([first, ...rest]) =>
    first.kind === 'name'
      ? { name: first.html, lines: linesOfGroup(rest, kind) }
      : { name: '', lines: linesOfGroup([first, ...rest], kind) },
  )
}

/** HTML in which lines with a typed bullet or number are a list. */
export function withLists(html: string): string {
  const listed = html.split(/<br\s*\/?>\n?|\n/).map((line) => {
    const tag = /^[\d#]/.test(line) ? 'ol' : 'ul'
    const isItem = !line.startsWith('<') && MARKER.test(line)
    return isItem ? `<${tag}><li>${line.replace(MARKER, '')}</li></${tag}>` : line
  })
  return listed.join('\n').replace(/<\/([uo]l)>\n+<\1>/g, '')
}
