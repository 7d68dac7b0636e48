import { wordsOf } from '../ingredients/phrases.js'
import { ENGLISH, vocabularyFor } from '../ingredients/vocabulary.js'
import { isExact } from '../numbers/write-number.js'
import { LONGEST_LINE } from '../scaling/amounts.js'
import type { Food, Size } from './foods.js'
import { findMentions, type Mention } from './mentions.js'

/** The amounts in a text that are to be scaled, and the numbers that are left. */
export interface Amounts {
  chosen: { start: number; end: number }[]
  /** `isExpected` if a cook would take it for one that scales. */
  left: { start: number; end: number; isExpected: boolean }[]
}

/** "Repeat" reaches back over this many steps. */
const REPEAT_REACH = 4
/** An amount that goes into the list's this often, or more, may be one of as many. */
const MANY = 4
/** So many words tell a recipe's language. */
const SAMPLE = 300
/** Two amounts this close are one, rounded differently. */
const TOLERANCE = 0.07

const isAbout = (a: number, b: number) => Math.abs(a - b) <= b * TOLERANCE
const inUnit = (sizes: Size[], unit: string) =>
  sizes.flatMap((size) => (size.unit === unit ? size.value : []))
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)

/** What the steps near a mention say. */
interface Nearby {
  isRepeated: boolean
  /** The food has been divided, or made into pieces. */
  isDivided: boolean
}

/** Whether a mention is surely of the whole recipe, and not of one piece or one batch. */
function isSure(mention: Mention, all: Mention[], { isRepeated, isDivided }: Nearby): boolean {
  const { foods, sizes, isMeasured, isShare, isPerPiece, isShaping } = mention
  if (foods.length === 0 || isPerPiece || foods.some((food) => food.isFixed)) return false
  const listed = foods.flatMap((food) => food.sizes)
  const size = sizes.find(({ unit }) => inUnit(listed, unit).length > 0)
  const isForOne = isRepeated || isShaping
  if (!size) return isMeasured && !isForOne

  const values = inUnit(listed, size.unit)
  const isListed = (value: number) => [...values, sum(values)].some((it) => isAbout(value, it))
  // "Take 1 slice, and cover it with 1 more" is one sandwich of however many.
  if (!isMeasured && !isShare && size.value === 1) return isListed(1) && !isShaping
  if (isListed(size.value)) return true
  const uses = all.filter((it) => it.foods.some((food) => foods.includes(food)))
  if (isListed(sum(uses.map((it) => inUnit(it.sizes, size.unit)[0] ?? 0)))) return true
  // "Top with ¼ cup berries", of a cup, may be for one bowl of four.
  const times = sum(values) / size.value
  const isOneOfMany = Math.round(times) >= MANY && isExact(times, 1)
  if (isOneOfMany && isDivided && !isShare) return false
  // More than the list has is something else, such as water for boiling.
  return size.value < sum(values) && !isForOne && (isMeasured || isShare)
}

/** For each step, the amounts that are clearly of a listed ingredient, and the others. */
export function chooseAmounts(steps: string[], foods: Food[], language?: string): Amounts[] {
  const words = steps.map((text) => wordsOf(text))
  const known = vocabularyFor(words.flat().slice(0, SAMPLE), language)
  const lists = known ?? ENGLISH
  // Without a language's word for "each", nothing in it is clear.
  const mentions = steps.map((text) => findMentions(text, known ? foods : [], lists, language))
  const repeats = words.map((it) => lists.of('repeats').isIn(it))
  const dividedIn = words.findIndex(
    (it, at) =>
      lists.of('divides').isIn(it) || lists.of('perPiece', 'shaping').isIn(words[at - 1] ?? []),
  )
  const all = mentions.flat()
  return mentions.map((found, at) => {
    const isRepeated = repeats.slice(at, at + REPEAT_REACH + 1).includes(true)
    const { length } = steps[at] ?? ''
    if (length > LONGEST_LINE)
      return { chosen: [], left: [{ start: 0, end: length, isExpected: false }] }
    // After "add 1 cup of stock" may come "go on, 1 cup at a time".
    const inTurns = new Set(found.flatMap((it) => (it.isPerPiece ? it.sizes[0]?.value : [])))
    const chosen = found.filter((it) =>
      isSure(it, all, {
        isRepeated: isRepeated || inTurns.has(it.sizes[0]?.value),
        isDivided: dividedIn >= 0 && at >= dividedIn,
      }),
    )
    const left = found
      .filter((it) => !chosen.includes(it))
      .map((it) => ({ ...it, isExpected: it.isFood && !it.isPerPiece }))
    const uncounted = (words[at] ?? [])
      .filter((_, i, all) => lists.of('uncounted').at(all, i))
      .filter(({ start }) => !found.some((it) => it.start <= start && start < it.end))
      .map(({ start, end }) => ({ start, end, isExpected: false }))
    return { chosen, left: [...left, ...uncounted] }
  })
}
