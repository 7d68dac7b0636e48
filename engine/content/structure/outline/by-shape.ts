// What the shape of a recipe's headings tells, where their words are not known.
import { chunksOf, runsOf } from '../tokens/units.js'
import { isSide } from './headings.js'
import { areMeasured, endsSentence, isName, isShort, lengthOf, shareOf } from './line-tests.js'
import type { Placed } from './outline.js'

const isHeading = ({ type }: Placed): boolean => type === 'heading'
const textsOf = (units: Placed[]): string[] => units.map(({ text }) => text)

/**
 * Finds a heading whose groups are all lists of things, the first with amounts, and after which
 * the recipe goes on. They are all ingredients, with or without amounts. Says whether it found one.
 */
export function placeGroups(units: Placed[]): boolean {
  const start = units.findIndex(({ type, isFact }) => type === 'item' && !isFact)
  const group = units.slice(0, Math.max(0, start)).findLast(isHeading)
  const isOver = (unit: Placed) => isHeading(unit) && unit.parent.tag < (group?.parent.tag ?? '')
  const from = units.findLastIndex((unit, at) => at < start && isOver(unit))
  const head = units[from]
  if (!head) return false
  const to = units.findIndex(
    (unit, at) => at > from && isHeading(unit) && unit.parent.tag <= head.parent.tag,
  )
  const section = units.slice(from, Math.max(from, to))
  const lists = chunksOf(section.filter(({ type }) => type === 'item')).map(textsOf)
  const isThings = (texts: string[]) => areMeasured(texts) || shareOf(texts, isShort) >= 0.7
  const isPlain = ({ zone, number, type, text }: Placed) =>
    zone === 'open' && number === undefined && !(type === 'line' && endsSentence(text))
  if (!section.every(isPlain) || !areMeasured(lists[0] ?? []) || !lists.every(isThings))
    return false
  for (const unit of section) Object.assign(unit, { zone: 'ingredients', opens: unit === head })
  return true
}

/** Takes a list of things that follows the steps, such as side dishes, out of the steps. */
export function freeSides(units: Placed[]): void {
  const isLabel = (unit: Placed) => isHeading(unit) || (unit.type === 'line' && isName(unit))
  let hasSteps = false
  let hasNumbers = false
  for (const group of runsOf(
    units,
    (before, next) => before.zone === next.zone && !isLabel(next),
  )) {
    const [label, ...items] = group
    if (label.zone !== 'steps') continue
    const texts = textsOf(items)
    const isList = isLabel(label) && items.length > 0 && items.every(({ type }) => type === 'item')
    const isThing = ({ text, number }: Placed) =>
      number === undefined && lengthOf(text) <= 4 && !endsSentence(text) && !/^\p{Lu}/u.test(text)
    const areSides = isSide(label.text)
      ? shareOf(texts, endsSentence) < 0.5
      : hasNumbers && isHeading(label) && label.parent.tag <= 'h2' && items.every(isThing)
    if (hasSteps && isList && areSides) for (const unit of group) unit.zone = 'other'
    hasSteps ||= group.some((unit) => !isLabel(unit))
    hasNumbers ||= group.some(({ number }) => number !== undefined)
  }
}
