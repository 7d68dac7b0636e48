import type { Token } from 'markdown-it'
import { VOID } from '../../../formats/html/elements.js'
import { MARKUP } from '../../../formats/html/sanitize.js'
import { changed } from '../../../formats/markdown/markdown.js'
import { inlineText, plainText } from '../../../formats/markdown/plain-text.js'

/** The smallest part of a body that can have a role of its own. */
export interface Unit {
  /** A `line` is a line of a paragraph, and an `item` belongs to a list. */
  type: 'heading' | 'line' | 'item' | 'table' | 'rule' | 'other'
  /** Inline tokens for a heading or line, and block tokens for the rest. */
  tokens: Token[]
  /** The token that opens its heading, paragraph or list. */
  parent: Token
  text: string
  /** The line break before a line. */
  lineBreak?: Token
  /** An item's number in a numbered list. */
  number?: number
  /** Whether it states a time, a yield or the like. */
  isFact?: boolean
}

/** The zone of a block whose format says what it is, as Cooklang does. */
export function statedZone({ meta }: Token): 'ingredients' | 'steps' | undefined {
  const zone = meta?.zone
  return zone === 'ingredients' || zone === 'steps' ? zone : undefined
}

/** Runs of neighbours that belong together. */
export function runsOf<T>(list: T[], together: (before: T, next: T) => boolean): [T, ...T[]][] {
  const runs: [T, ...T[]][] = []
  for (const each of list) {
    const run = runs.at(-1)
    if (run && together(run.at(-1) ?? run[0], each)) run.push(each)
    else runs.push([each])
  }
  return runs
}

/** The outermost blocks, each with its opening and closing token. */
export function blocksOf(tokens: Token[]): [Token, ...Token[]][] {
  let depth = 0
  return runsOf(tokens, (before) => (depth += before.nesting) > 0)
}

const isRawHtml = ({ type }: Token): boolean => type.startsWith('html_')

/** For each place, the last place to which a raw element that opens there reaches. */
function reaches(places: Token[][]): Map<number, number> {
  const open = new Map<string, number[]>()
  const reach = new Map<number, number>()
  function visit(token: Token, at: number): void {
    if (token.children) for (const child of token.children) visit(child, at)
    if (!isRawHtml(token)) return
    for (const [, slash, written] of token.content.matchAll(MARKUP)) {
      const name = written?.toLowerCase()
      if (!name || VOID.has(name)) continue
      const stack = open.get(name) ?? []
      open.set(name, stack)
      const from = slash ? stack.pop() : void stack.push(at)
      if (from !== undefined && from < at) reach.set(from, at)
    }
  }
  places.forEach((tokens, at) => tokens.forEach((token) => visit(token, at)))
  return reach
}

function linesOf(parent: Token, children: Token[]): Unit[] {
  const reach = reaches(children.some(isRawHtml) ? children.map((child) => [child]) : [])
  const lines: Unit[] = [{ type: 'line', tokens: [], parent, text: '' }]
  let depth = 0
  let until = -1
  for (const [at, child] of children.entries()) {
    depth += child.nesting
    until = Math.max(until, reach.get(at) ?? -1)
    if (child.type.endsWith('break') && depth === 0 && at > until) {
      lines.push({ type: 'line', tokens: [], parent, text: '', lineBreak: child })
    } else lines.at(-1)?.tokens.push(child)
  }
  for (const line of lines) line.text = inlineText(line.tokens)
  return lines
}

/** Markdown joins a line such as "Method:" to the item above it. This gives it back its place. */
function withoutLabel(item: Unit, isLabel: (line: Unit) => boolean): Unit[] {
  const [open, inline, close, more] = item.tokens
  const children = inline?.children
  if (!open || !children || !close || more || !inline.content.includes('\n')) return [item]
  const last = linesOf(open, children).at(-1)
  if (!last?.lineBreak || !isLabel(last)) return [item]
  const kept = changed(inline, { children: children.slice(0, children.indexOf(last.lineBreak)) })
  return [
    { ...item, tokens: [open, kept, close], text: plainText([kept]) },
    { ...last, lineBreak: undefined },
  ]
}

export function itemsOf([parent, ...rest]: [Token, ...Token[]]): Unit[] {
  const first = parent.tag === 'ol' ? Number(parent.attrGet('start') ?? 1) : undefined
  return blocksOf(rest.slice(0, -1)).map((item, index) => {
    const tokens = item.slice(1, -1)
    const number = first === undefined ? undefined : first + index
    return { type: 'item', tokens, parent, text: plainText(tokens), number }
  })
}

function unitsOfBlock(block: [Token, ...Token[]], isLabel: (line: Unit) => boolean): Unit[] {
  const [parent, inline] = block
  const children = inline?.children ?? []
  if (parent.type === 'paragraph_open') return linesOf(parent, children)
  if (parent.type.endsWith('list_open')) {
    return itemsOf(block).flatMap((item) => withoutLabel(item, isLabel))
  }
  const text = plainText(block)
  if (parent.type === 'heading_open') return [{ type: 'heading', tokens: children, parent, text }]
  const type = parent.tag === 'table' ? 'table' : parent.tag === 'hr' ? 'rule' : 'other'
  return [{ type, tokens: block, parent, text }]
}

/**
 * A body as a flat list. Blocks within one raw element stay one unit, unless a heading of the
 * recipe is among them: then the element gives way.
 */
export function unitsOf(
  tokens: Token[],
  isLabel: (line: Unit) => boolean,
  isRecipeHeading: (unit: Unit) => boolean,
): Unit[] {
  const blocks = blocksOf(tokens)
  const reach = reaches(blocks)
  let at = 0
  let until = -1
  const spans = runsOf(blocks, () => (until = Math.max(until, reach.get(at) ?? -1)) > at++)
  return spans.flatMap((span): Unit[] => {
    if (span.length === 1) return unitsOfBlock(span[0], isLabel)
    const units = span.flatMap((block) => unitsOfBlock(block, isLabel))
    if (units.some((unit) => statedZone(unit.parent) ?? isRecipeHeading(unit))) return units
    const whole = span.flat()
    return [{ type: 'other', tokens: whole, parent: span[0][0], text: plainText(whole) }]
  })
}

/** The units of each paragraph or list together, and every other unit alone. */
export const chunksOf = <T extends Unit>(units: T[]): [T, ...T[]][] =>
  runsOf(units, (before, next) => before.parent === next.parent)

export const isHeading = ([{ type }]: [Token, ...Token[]]): boolean => type === 'heading_open'
