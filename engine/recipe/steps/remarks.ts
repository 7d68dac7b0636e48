import { wordsOf } from '../ingredients/phrases.js'
import { ENGLISH, vocabularyFor } from '../ingredients/vocabulary.js'
import { isArticle } from '../numbers/number-words.js'
import { readAmounts } from '../scaling/amounts.js'
import { isMeasure } from '../scaling/units.js'
import { EDGE } from '../vocabulary/patterns.js'
import { patternOf } from '../vocabulary/words.js'
import type { Amounts } from './choose.js'
import { isNoAmount } from './mentions.js'

/** A longer text is a sentence about servings, and no label that gives them. */
const LONGEST_LABEL = 60
/** A label is too short to tell its language by. */
const PEOPLE = new RegExp(`^ ${patternOf('cues.people')}${EDGE}`, 'i')

/** In a heading or remark only servings scale, as in "For 2 people" and "Amount (4 portions)". */
export function readRemark(text: string, language?: string): Amounts {
  const groups = readAmounts(text, language).filter(
    (group) => !isNoAmount(group) && !isArticle(group.head.low.text),
  )
  const left = groups
    .filter(({ head }) => isMeasure(head.unit))
    .map(({ head, end }) => ({ start: head.low.start, end, isExpected: false }))
  const [only] = groups
  if (!only || groups.length > 1 || left.length > 0 || text.trim().length > LONGEST_LABEL) {
    return { chosen: [], left }
  }

  const lists = vocabularyFor(wordsOf(text), language) ?? ENGLISH
  const { low, high, hyphenated } = only.head
  const before = wordsOf(text.slice(0, low.start))
  const from = (high ?? low).end
  const after = wordsOf(text.slice(from).split(/[,;:()（）]/, 1)[0] ?? '', from)
  const length = lists.of('servings').at(after, 0) || Number(PEOPLE.test(text.slice(from)))
  const givesServings =
    length > 0 ||
    lists.of('makes').before(before, before.length) ||
    (after.length === 0 && lists.of('servings').before(before, before.length))
  const isPerPiece = lists.of('perPiece').isIn([...before, ...after.slice(length)])
  if (!givesServings || hyphenated || isPerPiece) return { chosen: [], left }
  const noun = after[Math.max(0, length - 1)]
  return { chosen: [{ start: low.start, end: noun?.end ?? from }], left }
}
