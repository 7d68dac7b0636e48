import { wordsOf } from '../ingredients/phrases.js'
import type { Vocabulary } from '../ingredients/vocabulary.js'
import { isArticle } from '../numbers/number-words.js'
import { type Group, readAmounts } from '../scaling/amounts.js'
import { isCode, startOf } from '../scaling/quantities.js'
import { isMeasure } from '../scaling/units.js'
import { type Food, type Size, sizesOf } from './foods.js'
import { namedBy, REACH, type Surroundings, surroundingsOf } from './named.js'

/** A number in a step that may be an amount, with its unit and the name that follows. */
export interface Mention {
  start: number
  end: number
  /** The listed ingredients that it may be an amount of. */
  foods: Food[]
  sizes: Size[]
  /** A weight or volume that leads up to its food. A count or an aside is less sure. */
  isMeasured: boolean
  /** It measures or counts something to eat, listed or not. */
  isFood: boolean
  /** "2 of the eggs", "the remaining 50 g". */
  isShare: boolean
  /** Its sentence says "each", "per" or "at a time". */
  isPerPiece: boolean
  /** Its sentence is about making one piece: "roll it into a ball". */
  isShaping: boolean
}

const SENTENCE_END = /[.!?](?= \p{Lu})|[;。；！]/u
/** "100 g pasta/person" */
const PER_SIGN = /^[^,;，。]{0,20}\/ ?\p{L}/u
/** "2/3 chillies" may be two or three. */
const RANGE_OR_FRACTION = /^(?:2\/3|3\/4|4\/5|5\/6)$/
/** The number ends a code, a ratio or a product. */
const JOINED = /\d ?[x×*:/] ?$|[\p{sc=Latin}#]$/u

/** A time, a temperature, a length or a name such as "00". */
export const isNoAmount = ({ head: { unit, low } }: Group): boolean =>
  unit?.kind === 'fixed' || unit?.kind === 'length' || isCode(low)

function sentenceAround(text: string, start: number, end: number): string {
  const before = text.slice(Math.max(0, start - 4 * REACH), start).split(SENTENCE_END)
  const [after = ''] = text.slice(end, end + 4 * REACH).split(SENTENCE_END)
  return `${before.at(-1)} ${after}`
}

/** Whether two groups are one amount: "1 stick (113 g)", "3 x 50 g", "1 cup plus 2 tbsp". */
function isJoined(text: string, group: Group, next: Group, lists: Vocabulary): boolean {
  const between = text.slice(group.end, next.head.low.start)
  if (!isMeasure(next.head.unit) || between.length > 20) return false
  if (/[,;，、]|\. \p{L}/u.test(between)) return false
  if (!isMeasure(group.head.unit) && !/[(（x×]/.test(between)) return false
  return wordsOf(between).every((_, at, words) => lists.of('portions', 'fillers').at(words, at))
}

/** Where a bracket ends that says the amount again, as in "1 cup flour (about 120 g)". */
function restatedEnd(text: string, end: number, next: Group | undefined): number {
  if (!next || !isMeasure(next.head.unit)) return end
  const opens = /^ ?[(（][^()（）\d]{0,14}$/.test(text.slice(end, next.head.low.start))
  const closing = /^\.?[)）]/.exec(text.slice(next.end, next.end + 2))?.[0]
  return opens && closing ? next.end + closing.length : end
}

/** Whether a number is right at any scale: "step 2", "a 2 litre pan", "1/3 of the milk". */
function needsNoScaling({ head }: Group, around: Surroundings, lists: Vocabulary): boolean {
  const { wordsBefore, wordsAfter } = around
  const { low, unit, hyphenated } = head
  if (isMeasure(unit)) {
    const links = lists.of('fillers', 'ends', 'prepositions')
    const first = [0, 1, 2].find((at) => lists.of('vessels').at(wordsAfter, at))
    return first !== undefined && !links.isIn(wordsAfter.slice(0, first))
  }
  if (hyphenated || lists.of('labels').before(wordsBefore, wordsBefore.length)) return true
  if (!unit && lists.of('labelsAfter').at(wordsAfter, 0)) return true
  return !unit && low.value < 1 && (low.inWords || !!lists.of('partitives').at(wordsAfter, 0))
}

/** Whether a number may give the size of one thing: "a 14 oz can", "two 250 g piles". */
function isSize(
  group: Group,
  previous: Group | undefined,
  around: Surroundings,
  lists: Vocabulary,
): boolean {
  const { low, unit, hyphenated } = group.head
  const { before, wordsBefore, wordsAfter } = around
  if (hyphenated || isArticle(low.text) || JOINED.test(before)) return true
  if (!unit) return RANGE_OR_FRACTION.test(low.text)
  if (previous?.end === low.start - 1 && !previous.head.unit) return true
  return isArticle(wordsBefore.at(-1)?.text ?? '') && lists.of('portions').at(wordsAfter, 0) > 0
}

/** Every number in a step (which has been through `plainLine`) that a cook might have to scale. */
export function findMentions(
  text: string,
  foods: Food[],
  lists: Vocabulary,
  language?: string,
): Mention[] {
  const groups = readAmounts(text, language).filter(
    (group) => !isNoAmount(group) && (group.head.unit || !isArticle(group.head.low.text)),
  )
  const mentions: Mention[] = []
  for (const [at, group] of groups.entries()) {
    const { low, unit, hyphenated } = group.head
    if (low.start < (mentions.at(-1)?.end ?? 0)) continue
    let [last, next] = [group, at + 1]
    for (let it; (it = groups[next]) && isJoined(text, last, it, lists); next++) last = it

    const around = surroundingsOf(text, startOf(group.head), last.end)
    const { wordsBefore, wordsAfter } = around
    const isMeasured = isMeasure(last.head.unit)
    const named = namedBy(around, foods, lists)
    const isNamed = named.foods.length > 0
    if (needsNoScaling(group, around, lists) && !(isNamed && isMeasure(unit))) continue
    // A word such as "one" has other uses, and "bake at 350" counts nothing.
    if (!isMeasured && !isNamed && (low.inWords || (!unit && low.value > 99))) continue

    const sentence = wordsOf(sentenceAround(text, low.start, group.end))
    const shares = lists.of('shares')
    mentions.push({
      start: startOf(group.head),
      end: isNamed ? restatedEnd(text, named.end ?? last.end, groups[next]) : last.end,
      foods: isSize(group, groups[at - 1], around, lists) ? [] : named.foods,
      // The list's "4 (14 oz) cans" is a count.
      sizes: sizesOf(group, text).flatMap((it) =>
        it.unit === 'pack' ? [it, { ...it, unit: 'count' }] : it,
      ),
      isMeasured: isMeasured && !around.isAside,
      isFood: isNamed || (isMeasured && !hyphenated && !lists.of('shaping').at(wordsAfter, 0)),
      isShare: shares.before(wordsBefore, wordsBefore.length) > 0 || shares.at(wordsAfter, 0) > 0,
      isPerPiece:
        lists.of('perPiece').isIn(sentence) || PER_SIGN.test(text.slice(last.end, last.end + 24)),
      isShaping: lists.of('shaping').isIn(sentence),
    })
  }
  return mentions
}
