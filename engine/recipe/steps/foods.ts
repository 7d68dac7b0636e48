import { readIngredient } from '../ingredients/name.js'
import { SIGNS, type Word, wordsOf } from '../ingredients/phrases.js'
import type { Vocabulary } from '../ingredients/vocabulary.js'
import { type Group, readAmounts } from '../scaling/amounts.js'
import { plainLine, unitText } from '../scaling/quantities.js'
import { ingredientEdits } from '../scaling/scale.js'

/** An amount in grams, in millilitres, or in some unit that cannot be converted. */
export interface Size {
  unit: string
  value: number
}

/** A line of the ingredient list, as steps refer to it. */
export interface Food {
  name: Word[]
  /** Every amount in the line that scales. */
  sizes: Size[]
  /** The line has a number but does not scale, as with "2 eggs per person". */
  isFixed: boolean
}

export function sizesOf({ quantities }: Group, text: string): Size[] {
  return quantities.map((quantity) => {
    const { low, high, unit, ounces } = quantity
    const value = (high ?? low).value + (ounces?.value ?? 0) / 16
    if (unit?.size) return { unit: unit.kind, value: value * unit.size }
    if (unit?.kind === 'pack') return { unit: 'pack', value }
    const isCount = !unit || unit.kind === 'count'
    return { unit: isCount ? 'count' : unitText(text, quantity).toLowerCase(), value }
  })
}

export function readFood(source: string, language?: string): Food {
  const line = plainLine(source)
  const groups = readAmounts(line, language)
  const amounts = groups.filter(({ role }) => role === 'amount')
  const hasNumber = groups.some(({ head }) => !head.low.inWords && head.unit?.kind !== 'fixed')
  return {
    name: wordsOf(readIngredient(source, language).name ?? ''),
    sizes: amounts.flatMap((group) => sizesOf(group, line)),
    isFixed: hasNumber && ingredientEdits(source, { factor: 2, language }).length === 0,
  }
}

const IS_SIGN = new RegExp(`[${SIGNS}]`, 'u')

/** Whether two words are one but for their endings, or as "Öl" and "Olivenöl" are. */
function isSame(a: Word, b: Word, lists: Vocabulary): boolean {
  const stems = ({ text }: Word) => [
    text,
    ...lists.endings.flatMap((it) =>
      text.endsWith(it) && text.length > it.length + 1 ? text.slice(0, -it.length) : [],
    ),
  ]
  const others = stems(b)
  return stems(a).some((one) =>
    others.some((other) => one === other || (lists.hasCompounds && other.endsWith(one))),
  )
}

/** How many of `words`, from the first on, name the food. */
export function namedAtStart(words: Word[], { name }: Food, lists: Vocabulary): number {
  let length = words.findIndex((word) => !name.some((it) => isSame(word, it, lists)))
  if (length < 0) length = words.length
  const head = name.at(lists.isNounFirst ? 0 : -1)
  const at = words.slice(0, length).findLastIndex((word) => head && isSame(word, head, lists))
  if (at >= 0) return at + 1
  // "Vanilla" is the vanilla extract, but "red wine" is not the red onion.
  const links = lists.of('fillers', 'ends', 'prepositions', 'partitives')
  const isWhole = length === words.length || links.at(words, length)
  const isNoun = (word: Word, i: number) =>
    !IS_SIGN.test(word.text) && !links.at(words, i) && !lists.of('qualities').at(words, i)
  return isWhole && words.slice(0, length).some(isNoun) ? length : 0
}

/** Whether `words` end with the food's name. */
export function isNamedAtEnd(words: Word[], { name }: Food, lists: Vocabulary): boolean {
  const [last, own] = [words.at(-1), name.at(-1)]
  return !!last && !!own && isSame(last, own, lists)
}
