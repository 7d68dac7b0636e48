import { wordsOf } from '../ingredients/phrases.js'
import { writesDecimalComma } from '../numbers/numbers.js'
import { applyEdits } from '../scaling/edits.js'
import { ingredientEdits, scaleIngredient, type Units } from '../scaling/scale.js'
import { recipeEdits, type RecipeLine } from '../steps/recipe-edits.js'
import { aisleFinder, type Aisles } from './aisles.js'
import { type Amount, kindOf, writeSum } from './amounts.js'
import { inNumber, plainWords, stemsOf } from './nouns.js'
import { type Purchase, type Reading, readPurchase } from './purchase.js'

/** A line of a recipe, and what to multiply it by. */
export type ShoppingLine = RecipeLine & { factor: number }

/** One thing to buy. */
export interface ShoppingItem<Line> {
  /** `3 onions`, `200 g + 1 cup flour`. A line that joined no other is in its own words. */
  text: string
  /** The food, to sort by. */
  name: string
  aisle: string | null
  /** A line also asks for some that is not measured, which `text` does not say. */
  hasExtra: boolean
  sources: {
    line: Line
    /** The line, scaled. */
    text: string
    /** A number in it was left as written. */
    isUnscaled: boolean
    /** At 1×, if it asks for servings of something. */
    servings: number | null
  }[]
}

interface Options {
  language?: string
  units?: Units
  aisles?: Aisles
}

function read<Line extends ShoppingLine>(line: Line, { language, units }: Options) {
  const { kind, marks = [], factor } = line
  const [changes] = recipeEdits([line], { factor, units, language })
  const text = applyEdits(line.text, changes?.edits ?? [])
  const reading = readPurchase(line.text, language)
  const isPlain = kind === 'ingredient' && marks.length === 0
  const scaled = isPlain ? ingredientEdits(line.text, { factor, language }) : changes?.scaled
  const stays = factor !== 1 && marks.length === 0 && !scaled?.length
  const isUnscaled = !!changes?.unscaled.length || (stays && reading.hasAmount)
  // What does not scale, or has the author's own marks, is added to nothing.
  const purchase = isPlain && !isUnscaled ? reading.purchase : null
  return { ...reading, purchase, line, text, isUnscaled }
}

/** "Peppers" and "1 pepper" are not "pepper". */
function isCounted({ found: { name, lists }, purchase }: Reading): boolean {
  const last = name.at(lists.isNounFirst ? 0 : -1)?.text ?? ''
  const isListed = (word: string) => lists.of('counted').isIn(wordsOf(word))
  if (isListed(last)) return purchase?.ways[0]?.[0]?.word === ''
  return stemsOf(last, lists.endings).some(isListed)
}

/** Makes the function that tells which lines are of one food. */
function foodKeys(
  readings: Reading[],
  language?: string,
): (it: Reading, purchase: Purchase) => string {
  const singular = ({ name }: Purchase) => plainWords(inNumber(name, 1, language))
  const known = new Set(readings.flatMap(({ purchase }) => (purchase ? singular(purchase) : [])))
  return (reading, purchase) => {
    const { endings } = reading.found.lists
    // An ending is taken off only if another line has the word without it.
    const words = singular(purchase).map(
      (it) => stemsOf(it, endings).find((stem) => known.has(stem)) ?? it,
    )
    // A tin of tomatoes is no tomato.
    const amount = purchase.ways[0]?.[0]
    const isPacked = amount?.unit?.kind === 'pack' || !!amount?.size
    return JSON.stringify([words, isCounted(reading), isPacked])
  }
}

/** The spelling that suits a count, or with 0 a measure. Of several, one without capitals. */
function nameFor(purchases: Purchase[], count: number, language?: string): string {
  const names = purchases.map((it) => (count > 0 ? inNumber(it.name, count, language) : it.name))
  // The plural of a noun that no list has is the longer spelling.
  if (count > 1) names.sort((a, b) => b.length - a.length)
  const [name = ''] = names
  return names.find((it) => it === name.toLowerCase()) ?? name
}

function writeItem(
  all: [Purchase, number][],
  options: Options,
): { text: string; hasExtra: boolean } {
  const { language, units } = options
  const kindsOf = ({ ways }: Purchase) => new Set(ways.flat().map((it) => kindOf(it, language)))
  const uses = new Map<string, number>()
  for (const [it] of all) for (const kind of kindsOf(it)) uses.set(kind, (uses.get(kind) ?? 0) + 1)
  const shared = ([first]: Amount[]) => (first && uses.get(kindOf(first, language))) ?? 0

  const byKind = new Map<string, Amount[]>()
  for (const [{ ways }, factor] of all) {
    for (const amount of [...ways].sort((a, b) => shared(b) - shared(a))[0] ?? []) {
      const kind = kindOf(amount, language)
      const scaled = { ...amount, low: amount.low * factor, high: amount.high * factor }
      byKind.set(kind, [...(byKind.get(kind) ?? []), scaled])
    }
  }
  const counts = byKind.get('') ?? []
  byKind.delete('')
  const style = { language, comma: writesDecimalComma(language) }
  const convert = (text: string) => scaleIngredient(text, { units, language })
  const measures = [...byKind.values()].map((it) => convert(writeSum(it, style)))

  const purchases = all.map(([it]) => it)
  const total = counts.reduce((sum, { high }) => sum + high, 0)
  const measured = purchases.filter(({ ways }) => ways.length > 0)
  const isNameFirst = measured.every((it) => it.isNameFirst)
  const name = nameFor(measured.length > 0 ? measured : purchases, total, language)
  const count = writeSum(counts, style)
  const parts = isNameFirst
    ? [name, [count, ...measures].filter(Boolean).join(' + ')]
    : count
      ? [[`${count} ${name}`, ...measures].join(' + ')]
      : [measures.join(' + '), name]
  const hasExtra =
    measured.length > 0 && purchases.some((it) => it.hasExtra || it.ways.length === 0)
  return { text: parts.join(' ').trim(), hasExtra }
}

/** Adds up the lines that ask for one food. A line that is not wholly understood stays as it is. */
export function mergeIngredients<Line extends ShoppingLine>(
  lines: Line[],
  options: Options = {},
): ShoppingItem<Line>[] {
  const { language, aisles = [] } = options
  const readings = lines.map((line) => read(line, options))
  const keyOf = foodKeys(readings, language)
  const groups = new Map<string | number, typeof readings>()
  for (const [at, it] of readings.entries()) {
    const hasNumber = /\p{N}/u.test(it.text) || it.hasAmount || !!it.container
    const key = it.purchase ? keyOf(it, it.purchase) : hasNumber ? at : `=${it.text.toLowerCase()}`
    groups.set(key, [...(groups.get(key) ?? []), it])
  }

  const aisleOf = aisleFinder(aisles, language)
  return [...groups.values()].flatMap((group) => {
    const [first] = group
    if (!first) return []
    const purchases = group.flatMap(({ purchase, line }): [Purchase, number][] =>
      purchase ? [[purchase, line.factor]] : [],
    )
    const { written, lists } = first.found
    const name = written ?? first.text
    const food = isCounted(first) ? inNumber(name, 2, language) : name
    return {
      ...(purchases.length > 1
        ? writeItem(purchases, options)
        : { text: first.text, hasExtra: false }),
      name,
      aisle: aisleOf(food, first.container, lists),
      sources: group.map(({ line, text, isUnscaled, servings }) => ({
        line,
        text,
        isUnscaled,
        servings,
      })),
    }
  })
}
