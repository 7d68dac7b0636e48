import type { Token } from 'markdown-it'
import { inlineText } from '../../../formats/markdown/plain-text.js'
import { namesAmount } from '../../front-matter/field-lists.js'
import { meaningOf } from '../outline/headings.js'
import { blocksOf, type Unit } from './units.js'

/** A table's rows, its head first. Each opens with its own tag. */
export const rowsOf = ({ tokens }: Unit): [Token, ...Token[]][] =>
  blocksOf(tokens.filter(({ tag }) => !/^t(able|head|body)$/.test(tag)))

export const cellsOf = (row: Token[]): Token[] => row.filter(({ type }) => type === 'inline')

export const headOf = (table: Unit): string[] =>
  cellsOf(rowsOf(table)[0] ?? []).map((cell) => inlineText([cell]))

/** Whether a table's head says that it lists ingredients: "Ingredient" or "Amount". */
export function namesIngredients(table: Unit): boolean {
  if (table.type !== 'table') return false
  const head = headOf(table).map((text) => text.replace(/[(（].*/, ''))
  const isIngredients = (text: string) =>
    // A column is often named in the singular.
    ['', 's', 'en'].some((ending) => {
      const meaning = meaningOf(text.trim() + ending)
      return meaning?.exact && meaning.topic === 'ingredients'
    })
  const hasAmounts = head.some((text) => namesAmount(text.split(' ')[0] ?? ''))
  return head.some(isIngredients) ? hasAmounts || head.length < 3 : hasAmounts
}
