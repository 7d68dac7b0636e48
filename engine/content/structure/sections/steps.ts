import { isCredit, isRemark, isStepNumber } from '../outline/headings.js'
import { endsSentence, endsWithColon, isName, lengthOf } from '../outline/line-tests.js'
import type { Placed } from '../outline/outline.js'
import { chunksOf, runsOf, type Unit } from '../tokens/units.js'
import { type Part, part } from './blocks.js'
import { nestedOf } from './nested.js'

const isNumbered = (text: string) =>
  /^[(（]?\d+ ?[.)、）:](?!\d)|^[•①-⑳]/.test(text) || isStepNumber(text)

/** "Icing:" names a group, where "Heat in a large pan:" is a step. */
const namesGroup = (unit: Unit): boolean =>
  isName(unit) && (lengthOf(unit.text) <= 4 || !endsWithColon(unit.text))

/** Items of a list, of which some may name a group. A numbered item is always a step. */
export function stepItemParts(items: Unit[]): Part[] {
  return items.flatMap((item, at) => {
    if (!item.text) return part('prose', item)
    if (item.number !== undefined) return part('item', item)
    const nested = nestedOf(item)
    if (nested && lengthOf(nested.head.text) <= 4 && !endsSentence(nested.head.text)) {
      return [part('name', nested.head), ...stepItemParts(nested.items)]
    }
    return part(at + 1 < items.length && namesGroup(item) ? 'name' : 'item', item)
  })
}

function paragraphParts(lines: Placed[], areSteps: boolean, isLast: boolean): Part[] {
  const isAside = (line: Placed) => line.isFact || isRemark(line.text) || isCredit(line.text)
  const isLabel = (line: Unit) =>
    namesGroup(line) || (isStepNumber(line.text) && lengthOf(line.text) <= 2)
  // A wrapped paragraph is one step, but lines that each end a sentence are a step each.
  const isStepPerLine =
    lines.every((line) => isLabel(line) || isAside(line) || endsSentence(line.text)) ||
    // Wrapped lines do not all start with a capital and end without a stop.
    lines.every(({ text }) => /^\p{Lu}.*[^.,;!?]$/u.test(text))
  const startsAnew = (before: Placed, line: Placed) =>
    isStepPerLine ||
    line.lineBreak?.type === 'hardbreak' ||
    isNumbered(line.text) ||
    isAside(line) ||
    before.isFact ||
    (before === lines[0] && isLabel(before))
  const runs = runsOf(lines, (before, line) => !startsAnew(before, line))
  return runs.map((units, at): Part => {
    const [first] = units
    if (isAside(first) || units.every(({ text }) => !text)) return { role: 'prose', units }
    const hasMore = !isLast || at + 1 < runs.length
    if (units.length === 1 && isLabel(first) && hasMore) return { role: 'name', units }
    return { role: areSteps || isNumbered(first.text) ? 'item' : 'prose', units }
  })
}

/** The roles of the units in a section of steps. */
export function stepParts(units: Placed[]): Part[] {
  const startsGroup = (unit: Unit) => unit.type === 'heading'
  return runsOf(units, (_, next) => !startsGroup(next)).flatMap((group) => {
    const chunks = chunksOf(group)
    const items = group.filter(({ type }) => type === 'item')
    const paragraphs = chunks.filter(([first]) => first.type === 'line' && first.text)
    // Beside a list of steps, a paragraph is a remark.
    const areSteps = items.length <= paragraphs.length && items.every(({ number }) => !number)
    return chunks.flatMap((chunk): Part[] => {
      const [first] = chunk
      if (first.type === 'heading') return [part('name', first)]
      if (first.type === 'item') return stepItemParts(chunk)
      if (first.type !== 'line') return [part('prose', first)]
      return paragraphParts(chunk, areSteps, chunk.at(-1) === units.at(-1))
    })
  })
}
