import { readMinutes } from '../../../recipe/duration.js'
import { readServings } from '../../../recipe/servings.js'
import { patternOf } from '../../../recipe/vocabulary/words.js'
import type { Settings } from '../../../settings/settings.js'
import type { RecipeFields } from '../../front-matter/recipe-fields.js'
import type { Measures } from '../../recipe.js'
import { type FactLine, readFact } from '../fact-line.js'
import { endsSentence, opensWithAmount } from '../outline/line-tests.js'
import { announced } from '../outline/outline.js'
import { splitAtCommas } from '../outline/recipemd.js'
import { cellsOf, headOf, rowsOf } from '../tokens/tables.js'
import type { Unit } from '../tokens/units.js'

/** A small table of facts, whose labels are its first row or its first column. */
function tableLines(table: Unit): string[] {
  const rows = rowsOf(table).map((row) =>
    cellsOf(row).map(({ content }) => content.replaceAll('*', '')),
  )
  const [labels = [], values = []] = rows
  if (rows.length === 2 && !labels.some((label) => /\d/.test(label))) {
    return labels.map((label, at) => `${label}: ${values[at]}`)
  }
  return labels.length === 2 ? rows.map((row) => row.join(': ')) : []
}

const isNumber = ({ key }: FactLine): boolean => key !== 'tags'

const FOR = patternOf('cues.for')
const ASIDE = new RegExp(String.raw`[(（]([^)）]+)|(?:^| )(${FOR} \d.*)`, 'iu')
const FOR_COUNT = new RegExp(String.raw`(?:^|[ (])${FOR} (\d+)\)?$`, 'iu')

type Keys = Pick<Settings, 'keys'>

/** The servings in a heading: "Ingredients (serves 4)", "Zutaten für 4 Personen". */
function servingsIn(heading: string, settings: Keys): FactLine[] {
  const [, bracketed, phrase] = ASIDE.exec(heading.slice(0, 80)) ?? []
  const fact = readFact(bracketed ?? phrase ?? '', settings)
  return fact?.key === 'servings' ? [fact] : []
}

/** The servings over a column of ingredients: as in a heading, or "Amount for 4", or "4 people". */
export function servingsOfColumn(cell: string, settings: Keys = { keys: {} }): FactLine[] {
  const [, count] = FOR_COUNT.exec(cell) ?? []
  if (count) return [{ key: 'servings', value: count }]
  const stated = readFact(cell.replace(/^[^\d/,]{1,30}[/,]/, ''), settings)
  return stated?.key === 'servings' ? [stated] : servingsIn(cell, settings)
}

export const servingsOfTable = (table: Unit, settings: Settings): FactLine[] =>
  table.type === 'table' && !table.isFact
    ? headOf(table).flatMap((cell) => servingsOfColumn(cell, settings))
    : []

/**
 * The facts that a unit states. `before` is the unit above it. A unit `isAbove` the recipe when its
 * ingredients and steps are still to come.
 */
export function factsOf(
  unit: Unit,
  before: Unit | undefined,
  settings: Pick<Settings, 'keys' | 'headings'>,
  isAbove = false,
): FactLine[] {
  const { type, text } = unit
  const read = (lines: string[]) => lines.flatMap((line) => readFact(line, settings, isAbove) ?? [])
  if (type === 'heading' || announced(unit, settings.headings)) {
    const servings = servingsIn(text, settings)
    return servings.length > 0 || !/\d/.test(text) ? servings : read([text]).filter(isNumber)
  }
  if (type === 'table') return read(tableLines(unit)).filter(isNumber)
  if (/^(blockquote|callout)_open$/.test(unit.parent.type)) {
    const said = unit.tokens
      .filter((_, at) => unit.tokens[at - 1]?.type !== 'callout_title_open')
      .flatMap(({ content }) => content.replaceAll('*', '').split('\n'))
      .filter(Boolean)
    const facts = read(said).filter(isNumber)
    return facts.length === said.length ? facts : []
  }
  if ((type !== 'line' && type !== 'item') || unit.number !== undefined) return []
  if (text.length > 200 || (type === 'item' && unit.tokens.length > 3)) return []
  const isWrapped = unit.lineBreak?.type === 'softbreak' && !endsSentence(before?.text ?? '')
  if (isWrapped && /^\p{Ll}[^:]*$/u.test(text)) return []
  const isValue = before?.type === 'heading' && text.length <= 20 && opensWithAmount(text)
  const labelled =
    isValue && type === 'line' ? read([`${before.text}: ${text}`]).filter(isNumber) : []
  if (labelled.length > 0) return labelled
  const pieces = text.split(/\s[|·•/]\s|[;,.]\s(?=\p{Lu})/u)
  const several = pieces.length > 1 ? read(pieces) : []
  if (several.length > 1) return several.filter(isNumber)
  return read([text.replace(/：$/, '')])
}

/** Of several yields, as in "2 loaves, 16 servings", the one that counts people. */
function servingsOf(written: string): number | null {
  const people = splitAtCommas(written).find((each) => /\d (serving|portion|person)/i.test(each))
  return readServings(people ?? written)
}

/** Front matter's numbers, and the body's where it has none. */
export function measuresOf(stated: RecipeFields['measures'], facts: FactLine[]): Measures {
  const valueOf = (wanted: FactLine['key']) => facts.find(({ key }) => key === wanted)?.value ?? ''
  const prepMinutes = stated.prepMinutes ?? readMinutes(valueOf('prep'))
  const cookMinutes = stated.cookMinutes ?? readMinutes(valueOf('cook'))
  const restMinutes = stated.restMinutes ?? readMinutes(valueOf('rest'))
  const sum = (prepMinutes ?? 0) + (cookMinutes ?? 0) + (restMinutes ?? 0)
  const made = valueOf('servings')
  return {
    servings: stated.servings ?? (stated.yield === null ? servingsOf(made) : null),
    yield: stated.yield ?? (/[\p{L}\p{N}]/u.test(made) ? made : null),
    prepMinutes,
    cookMinutes,
    totalMinutes: stated.totalMinutes ?? readMinutes(valueOf('total')) ?? (sum || null),
  }
}
