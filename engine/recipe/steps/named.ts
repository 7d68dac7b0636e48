import { SIGNS, type Word, wordsOf } from '../ingredients/phrases.js'
import type { Vocabulary } from '../ingredients/vocabulary.js'
import { type Food, isNamedAtEnd, namedAtStart } from './foods.js'

/** A food's name is sought no further than this from its amount. */
export const REACH = 80
const CLAUSE_END = /[,;:!?()[\]，；：。、﹑・（）\d]|\.(?: |$)| [-–—]/
const ENDS_IN_SIGN = new RegExp(`[${SIGNS}][ :：]{0,2}$`, 'u')

/** What stands around an amount in a step. */
export interface Surroundings {
  before: string
  wordsBefore: Word[]
  /** The rest of its clause. */
  wordsAfter: Word[]
  /** It fills a bracket: "the cream (1 cup)". */
  isAside: boolean
}

export function surroundingsOf(text: string, start: number, end: number): Surroundings {
  const before = text.slice(Math.max(0, start - REACH), start)
  const [closing = ''] = /^\.?[)）]?/.exec(text.slice(end, end + 2)) ?? []
  // In "a jar (or 2) of peppers", the bracket is about what came before it.
  const isRemark = /[(（][^()（）]+$/.test(before)
  const from = isRemark ? end : end + closing.length
  const [clause = ''] = text.slice(from, from + REACH).split(CLAUSE_END, 1)
  return {
    before,
    wordsBefore: wordsOf(before),
    wordsAfter: wordsOf(clause, from),
    isAside: /[(（]$/.test(before) && /[)）]$/.test(closing),
  }
}

/** The listed foods that an amount may be of, and where the name ends if it follows the amount. */
export interface Named {
  foods: Food[]
  end?: number
}

/** Looks past the likes of "of the finely chopped". */
function namedAfter(words: Word[], foods: Food[], lists: Vocabulary): Named | undefined {
  const skipped = lists.of('partitives', 'portions', 'manner', 'qualities')
  for (let at = 0; at < words.length; at += skipped.at(words, at) || words.length) {
    const rest = words.slice(at)
    const lengths = foods.map((food) => namedAtStart(rest, food, lists))
    const length = lengths.reduce((a, b) => Math.max(a, b), 0)
    if (length === 0) continue
    // Pasta water is not the pasta, nor a chicken mixture the chicken.
    if (lists.of('mixtures').at(rest, length)) return { foods: [] }
    // The name may go on, as in "2 egg whites", and its last word takes the plural.
    const links = lists.of('fillers', 'ends', 'prepositions', 'manner')
    const goesOn = lists.isNounLast && !lists.hasCompounds && !links.at(rest, length)
    const last = (goesOn && rest[length]) || rest[length - 1]
    return { foods: foods.filter((_, i) => lengths[i] === length), end: last?.end }
  }
  return undefined
}

export function namedBy(around: Surroundings, foods: Food[], lists: Vocabulary): Named {
  const { before, wordsBefore, wordsAfter, isAside } = around
  const earlier = foods.filter((food) => isNamedAtEnd(wordsBefore, food, lists))
  if (isAside) return { foods: earlier }
  return namedAfter(wordsAfter, foods, lists) ?? { foods: ENDS_IN_SIGN.test(before) ? earlier : [] }
}
