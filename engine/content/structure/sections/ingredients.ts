import type { Token } from 'markdown-it'
import { parseInline } from '../../../formats/markdown/markdown.js'
import { inlineText } from '../../../formats/markdown/plain-text.js'
import { isMeasured } from '../outline/guess.js'
import { isCredit, isRemark } from '../outline/headings.js'
import {
  areNames,
  endsSentence,
  endsWithColon,
  hasAmount,
  inlineOf,
  isAllIn,
  isName,
  lengthOf,
  opensWithAmount,
  shareOf,
} from '../outline/line-tests.js'
import type { Placed } from '../outline/outline.js'
import { textToken } from '../tokens/made-tokens.js'
import { cellsOf, namesIngredients, rowsOf } from '../tokens/tables.js'
import { chunksOf, type Unit } from '../tokens/units.js'
import { type Part, part } from './blocks.js'
import { servingsOfColumn } from './facts.js'
import { nestedOf } from './nested.js'

function namesItsList(head: string, items: string[]): boolean {
  if (opensWithAmount(head)) return false
  if (endsWithColon(head) || shareOf(items, opensWithAmount) > 0.5) return true
  if (hasAmount(head.replace(/[(（].*[)）]/, ''))) return false
  return shareOf(items, hasAmount) > 0.5 || (lengthOf(head) <= 5 && areNames(items))
}

/** Items of a list, of which some may name a group. */
export function itemParts(items: Unit[]): Part[] {
  const isBold = (item: Unit) => isAllIn('strong', inlineOf(item) ?? [])
  const mostlyBold = items.filter(isBold).length > items.length / 2
  return items.flatMap((item, at) => {
    if (!item.text || item.isFact) return part('prose', item)
    const nested = nestedOf(item)
    if (
      nested &&
      namesItsList(
        nested.head.text,
        nested.items.map(({ text }) => text),
      )
    ) {
      return [part('name', nested.head), ...itemParts(nested.items)]
    }
    const standsOut = isBold(item) && !mostlyBold && !hasAmount(item.text)
    return part(at + 1 < items.length && (isName(item) || standsOut) ? 'name' : 'item', item)
  })
}

const SERVINGS = /(\d+(?: ?[-–] ?\d+)?(?: ?\p{L}+)?)/u

/** A head that names the servings follows the scale, as the amounts below it do. */
function headCell(cell: Token): Token[] {
  const inside = cell.children ?? []
  if (servingsOfColumn(inlineText(inside)).length === 0) return inside
  const [open, , close] = parseInline('[1]{scale}')[0]?.children ?? []
  return inside.flatMap((token) => {
    const [before = '', servings, ...after] = token.content.split(SERVINGS)
    if (token.type !== 'text' || !servings || !open || !close) return token
    return [textToken(before), open, textToken(servings), close, textToken(after.join(''))]
  })
}

/** A table's rows as lines, with its head as a line of prose above them. */
function rowParts(table: Unit): Part[] {
  return rowsOf(table).flatMap((row, at) => {
    const cells = cellsOf(row)
    const gap =
      parseInline(cells.length > 3 || at === 0 ? '&#32;·&#32;' : '&#32;')[0]?.children ?? []
    const tokens = cells
      .filter((cell) => !/^[-–—]*$/.test(cell.content))
      .flatMap((cell, index): Token[] => [
        ...(index > 0 ? gap : []),
        ...(at === 0 ? headCell(cell) : (cell.children ?? [])),
      ])
    if (tokens.length === 0) return []
    const text = inlineText(tokens)
    const isHead = at === 0 && (!opensWithAmount(text) || namesIngredients(table))
    return part(isHead || !text ? 'prose' : 'item', { type: 'line', tokens, parent: row[0], text })
  })
}

/** The roles of the units in a section of ingredients. */
export function ingredientParts(units: Placed[]): Part[] {
  const chunks = chunksOf(units)
  const hasList = units.some(({ type }) => type === 'item')
  return chunks.flatMap((chunk, at): Part[] => {
    const [first] = chunk
    if (first.type === 'heading') return [part('name', first)]
    if (first.type === 'item') return itemParts(chunk)
    if (first.type === 'table' && (!hasList || isMeasured(chunk))) return rowParts(first)
    if (first.type !== 'line') return [part('prose', first)]
    const next = chunks[at + 1]?.[0]
    const areItems = isMeasured(chunk) && (!hasList || chunk.length > 1)
    const isShort = ({ text }: Unit) => lengthOf(text) <= 8 && !endsSentence(text)
    const isLineEach =
      chunks.length === 1 && chunk.length > 1 && chunk.every(({ text }) => !/^\p{Ll}/u.test(text))
    const areLines = !hasList && (isLineEach || chunk.every(isShort))
    return chunk.map((line, index) => {
      const { text } = line
      if (!text || line.isFact || isRemark(text) || isCredit(text)) return part('prose', line)
      const isLast = index === chunk.length - 1
      const isOverList = isLast && next?.type === 'item'
      const isBare = isOverList && index === 0 && lengthOf(text) <= 5 && isShort(line)
      if (isName(line) ? areItems || areLines || isOverList || next : isBare) {
        return part(isLast || areItems || areLines ? 'name' : 'prose', line)
      }
      return part(areItems || areLines ? 'item' : 'prose', line)
    })
  })
}
