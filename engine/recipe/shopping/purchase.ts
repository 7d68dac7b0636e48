import { findName, type FoundName } from '../ingredients/name.js'
import { type Word, wordsOf } from '../ingredients/phrases.js'
import { isArticle } from '../numbers/number-words.js'
import { type Group, LONGEST_LINE, readAmounts } from '../scaling/amounts.js'
import { cuesIn } from '../scaling/cues.js'
import { plainLine, type Quantity, startOf, unitText } from '../scaling/quantities.js'
import { OUNCE, unitAt } from '../scaling/units.js'
import { hasUnreadAmount } from '../scaling/unread.js'
import { EDGE } from '../vocabulary/patterns.js'
import { patternOf, perLanguage } from '../vocabulary/words.js'
import type { Amount } from './amounts.js'
import { readRemarks } from './remarks.js'

/** A line that is understood well enough to be added to another. */
export interface Purchase {
  /** The food. If the line says more that matters, all that follows its amount. */
  name: string
  /** The amount in each of its ways: "1 cup (125 g)" has two, "1 lb 2 oz" one of two parts. */
  ways: Amount[][]
  /** It also asks for some that is not measured. */
  hasExtra: boolean
  isNameFirst: boolean
}

export interface Reading {
  found: FoundName
  /** What the food comes in, such as `cans`, if the line says. */
  container: string
  hasAmount: boolean
  /** The 2 of "2 servings pizza dough". */
  servings: number | null
  /** Null if the line must stay as written. */
  purchase: Purchase | null
}

const optionalIn = perLanguage(
  (language) => new RegExp(EDGE + patternOf('cues.optional', language) + EDGE, 'i'),
)

const servingsIn = perLanguage(
  (language) => new RegExp(`^ ?${patternOf('cues.people', language)}${EDGE}`, 'i'),
)

const isPack = (word: Word | undefined, language?: string): boolean =>
  !!word && unitAt(word.text, 0, language)?.unit.kind === 'pack'

function amountsOf(line: string, quantity: Quantity): Amount[] {
  const { low, high = low, unit, ounces, end } = quantity
  const word = unitText(line, quantity)
  const own = { low: low.value, high: high.value, unit, word, size: '' }
  if (!ounces) return [own]
  const rest = { low: ounces.value, high: ounces.value, word: line.slice(ounces.end, end).trim() }
  return [
    { ...own, word: wordsOf(word)[0]?.text ?? '' },
    { ...own, ...rest, unit: OUNCE },
  ]
}

/** The ways to say the amount of a line's groups, or null if they are not one amount. */
function waysOf(line: string, groups: Group[], portion = '', language?: string): Amount[][] | null {
  const [first, second, third] = groups
  if (!first) return []
  const { head, quantities } = first
  const roles = groups.map(({ role }) => role).join()
  const sizeOf = (it: Group): string => line.slice(it.head.low.start, it.head.end).replace('-', ' ')
  const one = { low: 1, high: 1, unit: undefined, word: portion }
  if (roles === 'single') return portion ? [[{ ...one, size: sizeOf(first) }]] : null
  const own = (it: Quantity) => amountsOf(line, it).map((a) => ({ ...a, word: a.word || portion }))
  if (roles === 'amount') {
    // "500 g to 1 kg" is no amount said twice.
    const links = quantities.slice(1).map((it, at) => line.slice(quantities[at]?.end, startOf(it)))
    return links.every((it) => /[/|([]/.test(it)) ? quantities.map(own) : null
  }
  if (!second || third || quantities.length > 1) return null
  if (roles === 'amount,size') {
    const packs = own(head).map((it) => ({ ...it, size: sizeOf(second) }))
    return (head.unit ? head.unit.kind === 'pack' : portion) ? [packs] : null
  }
  if (roles !== 'amount,amount' || !head.unit?.size || !second.head.unit?.size) return null
  const between = line.slice(first.end, startOf(second.head))
  if (cuesIn(language).sum.test(between)) return [[head, second.head].flatMap(own)]
  // "1 cup flour (125 g)"
  const isRestated = between.endsWith('(') && line[second.end] === ')'
  return isRestated ? [head, ...second.quantities].map(own) : null
}

function purchaseIn(
  line: string,
  all: Group[],
  found: FoundName,
  language?: string,
): Purchase | null {
  const { name, written, portion, lists } = found
  const groups = all.filter(({ role }) => role)
  const [first] = groups
  if (!written || !name[0] || hasUnreadAmount(line, language)) return null
  const isAmount = ({ start }: Word) =>
    groups.some((it) => start >= startOf(it.head) && start < it.end)
  const isName = ({ start }: Word) => name.some((it) => it.start === start)
  const portionText = portion && line.slice(portion.start, portion.end)
  const ways = waysOf(line, groups, portionText, language)
  // A pinch is just some, but "bunch of parsley" is an amount that has no number.
  const isVague = !portionText || cuesIn(language).vague.test(portionText)
  // So is the half of "diced half onion".
  const hasWord = all.some(
    ({ head: { low } }) => low.inWords && !isArticle(low.text) && low.end <= (name[0]?.start ?? 0),
  )
  if (!ways || (!first && (!isVague || hasWord))) return null

  const isNameFirst = !!first && name[0].start < startOf(first.head)
  // A second unit, as in "2 cups broccoli spears", belongs to the food.
  const unit = first?.head.unit && ways[0]?.[0]?.size === '' ? undefined : portion
  const remarks = readRemarks(
    line,
    (it) => isAmount(it) || isName(it) || it.start === unit?.start,
    lists,
    language,
  )
  // "1 tsp each salt and pepper" is two spoons, and "1 large can" is no small one.
  const afterAmount = groups.length === 1 ? line.slice(first?.end) : ''
  const isOfEach = cuesIn(language).eachAfter.test(afterAmount)
  const beforePortion = wordsOf(line.slice(first?.end, portion?.start ?? 0))
  if (isPack(portion, language) && lists.of('manner').isIn(beforePortion)) return null
  if (!remarks.matter && !isOfEach && !optionalIn(language).test(line)) {
    return { name: written, ways, hasExtra: remarks.hasExtra, isNameFirst }
  }
  // What matters is kept word for word, so it must have no number that should change.
  const end = Math.max(groups.at(-1)?.end ?? 0, unit && unit.start < name[0].start ? unit.end : 0)
  const rest = line.slice(end).replace(/^[.)\] ]+/, '')
  const opens =
    first && (startOf(first.head) === 0 || isArticle(line.slice(0, startOf(first.head)).trim()))
  const isPlain =
    opens && end <= name[0].start && !/\p{N}/u.test(rest) && (!unit || unit.end <= end)
  return isPlain ? { name: rest, ways, hasExtra: false, isNameFirst } : null
}

export function readPurchase(source: string, language?: string): Reading {
  const line = source.length > LONGEST_LINE ? '' : plainLine(source)
  const groups = readAmounts(line, language)
  const found = findName(line, groups, language)
  const pack = groups.find(({ head }) => head.unit?.kind === 'pack')
  const [first] = groups
  const isServings =
    first?.role === 'amount' && !first.head.unit && servingsIn(language).test(line.slice(first.end))
  return {
    found,
    servings: isServings ? (first.head.high ?? first.head.low).value : null,
    container: pack ? unitText(line, pack.head) : (found.portion?.text ?? ''),
    hasAmount: groups.some(({ role, unread }) => role || unread),
    purchase: purchaseIn(line, groups, found, language),
  }
}
