import { chunksOf } from '../tokens/units.js'
import { areMeasured, areNames, isAllIn, opensWithAmount } from './line-tests.js'
import type { Placed } from './outline.js'

/** RecipeMD's lists are split at commas, except those between digits. */
export const splitAtCommas = (text: string): string[] =>
  text
    .split(/(?<!\d),|,(?!\d)/)
    .map((each) => each.trim())
    .filter(Boolean)

export interface RecipeMd {
  /** Without the tags and the two dividers. */
  units: Placed[]
  tags: string[]
  yields: string | null
  /** False for a file that has the dividers, but writes its amounts without italics. */
  hasItalicAmounts: boolean
}

/**
 * Reads a body as RecipeMD (recipemd.org): a description, tags in italics, yields in bold, a
 * divider, ingredients, another divider, steps. Null if the body has another form.
 */
export function readRecipeMd(units: Placed[]): RecipeMd | null {
  const rules = [...units.keys()].filter((at) => units[at]?.type === 'rule')
  const [first, second = units.length] = rules
  if (first === undefined) return null
  const [head, list, rest] = [
    units.slice(0, first),
    units.slice(first + 1, second),
    units.slice(second + 1),
  ]
  const texts = (some: Placed[]) =>
    some.filter((unit) => unit.type === 'item' && !unit.isFact).map(({ text }) => text)
  const isListed = ({ type, zone }: Placed) =>
    (type === 'item' || type === 'heading') && zone !== 'steps'
  if (!list.every(isListed) || head.some(({ zone }) => zone !== 'open' && zone !== 'other'))
    return null
  if (areMeasured(texts(head)) || (areNames(texts(head)) && !areMeasured(texts(list)))) return null
  if (
    list.some(({ isFact }) => isFact) ||
    rest.some(({ zone, opens }) => opens && zone === 'ingredients' && !texts(list).length)
  )
    return null

  const lines = chunksOf(head).flatMap((chunk) =>
    chunk.length === 1 && chunk[0].type === 'line' ? chunk : [],
  )
  const last = lines.filter((line) => head.slice(-2).includes(line))
  const tags = last.findLast((line) => isAllIn('em', line.tokens) && !line.isFact)
  const yields = last.findLast(
    (line) => isAllIn('strong', line.tokens) && opensWithAmount(line.text),
  )
  const placed = [
    ...head
      .filter((unit) => unit !== tags)
      .map((unit) => (unit === yields ? { ...unit, isFact: true } : unit)),
    ...list.map((unit): Placed => ({
      ...unit,
      zone: 'ingredients',
      opens: unit.opens && unit === list[0] && unit.zone === 'ingredients',
    })),
    ...rest.map((unit): Placed =>
      unit.zone === 'other' || unit.zone === 'steps'
        ? unit
        : { ...unit, zone: 'steps', opens: false },
    ),
  ]
  const isPlain = (unit: Placed) =>
    unit.type === 'item' &&
    opensWithAmount(unit.text) &&
    !/^[*_]/.test(unit.tokens[1]?.content ?? '')
  return {
    hasItalicAmounts: !list.some(isPlain),
    units: placed,
    tags: splitAtCommas(tags?.text ?? ''),
    yields: yields?.text ?? null,
  }
}
