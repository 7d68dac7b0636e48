import { isArticle } from '../numbers/number-words.js'
import { type Cues, cuesIn, lastClause } from './cues.js'
import { countedNoun } from './plurals.js'
import { findQuantities, isCode, isHalf, type Quantity } from './quantities.js'
import { isMeasure } from './units.js'

/**
 * - `amount` scales.
 * - `size` is a weight or volume that stays: that of a pack, of each piece, or for each person.
 * - `single` is a size that lacks its count, as in "400 g tin of beans".
 * - `length` stands in for an amount, as in "2 cm piece of ginger", and stays.
 */
type Role = 'amount' | 'size' | 'single' | 'length'

/** Undefined is a number that is known to be no amount. */
type Reading = Role | 'unread' | undefined

/** One thing said once, or in several units: "100 g/3½ oz". */
export interface Group {
  quantities: Quantity[]
  head: Quantity
  end: number
  role?: Role
  /** A number that may be an amount, though nothing says so. It has no role, and stays. */
  unread?: boolean
}

interface Context {
  cue: Cues
  before: string
  after: string
  opens: boolean
  /** The latest group that scales. */
  amount?: Group
  /** The text since that group. */
  since: string
}

/** A longer line is no ingredient, and reading all its numbers would stall a reader's browser. */
export const LONGEST_LINE = 5000
// Cues are sought only this far from a number, which keeps the time linear.
const REACH = 60
const ONE_WORD = /^ \p{L}{1,6} $/u
const TIMES_NUMBER = /^ ?(?:[x×*]|by) ?\d/i

const endOf = ({ unit, half, end }: Quantity): number => (unit && half?.end) ?? end

const isName = (text: string): boolean => text.length < 40 && !/[，。.!]/.test(text)

function groupsIn(line: string, language?: string): Group[] {
  const groups: Group[] = []
  for (const quantity of findQuantities(line, language)) {
    const last = groups.at(-1)
    const link = line.slice(last?.end, quantity.low.start)
    const alike =
      (isMeasure(last?.head.unit) && isMeasure(quantity.unit)) ||
      (last?.head.unit?.kind === 'length' && quantity.unit?.kind === 'length')
    if (last && alike && /^\.? {0,6}(?:[/|([;–-]|to|or) {0,6}$/.test(link)) {
      last.quantities.push(quantity)
      last.end = endOf(quantity)
    } else if (!isArticle(quantity.low.text) || quantity.unit || quantity.low.start < REACH) {
      groups.push({ quantities: [quantity], head: quantity, end: endOf(quantity) })
    }
  }
  return groups
}

function isNoAmount(
  { low, high, unit }: Quantity,
  { cue, before, after, opens, amount, since }: Context,
): boolean {
  if (unit?.kind === 'fixed' || !(high ?? low).value || isCode(low)) return true
  if (!isMeasure(unit) && cue.namesAKind.test(before)) return true
  if (!low.inWords) return !unit && (cue.inCode.test(before) || /^[:/]\d/.test(after))
  if (/[ぁ-鿿]/.test(low.text)) {
    // "半分" and "ひとつ" can end a line, where "五" and "半" are mostly parts of names.
    if (!unit && low.text.length > 1 && !/\p{L}/u.test(after)) return false
    return (
      !unit ||
      (amount ? !!since && !/[约或（(、，+] ?$/.test(before) : /[这那每另同上下]$/.test(before))
    )
  }
  if (isArticle(low.text))
    return !(opens || cue.introducesWord.test(before)) || cue.vague.test(after)
  if (opens || cue.introducesWord.test(before)) return false
  // "For garnish one lime"
  const followsName = !amount && isName(before) && !cue.preposition.test(before)
  if (followsName && low.value >= 1 && countedNoun(after)) return false
  // "Two 6 oz packs"
  if (/^ \(?\d/.test(after) && low.value > 1) return false
  return !(cue.introduces.test(before) && (unit || /^ \(?\d/.test(after) || countedNoun(after)))
}

/** Whether the words before a number make it that of one piece or person. */
const isOfEach = ({ cue, before, after, amount }: Context): boolean =>
  cue.eachBefore.test(before) &&
  !cue.totalAfter.test(after) &&
  (!!amount || !cue.eachOf.test(before))

function measureRole({ head }: Group, context: Context): Role {
  const { cue, before, after, opens, amount, since } = context
  const packed = cue.packAfter.test(after)
  if (cue.vesselAfter.test(after) || cue.cutInto.test(before)) return 'size'
  if (isOfEach(context) || TIMES_NUMBER.test(after)) return 'size'
  if (!amount) {
    // "3-pound chicken" is one bird, but "1/4-cup sugar" is an amount.
    const piece =
      head.hyphenated && (!opens || (head.unit?.kind === 'weight' && countedNoun(after)))
    if (!packed && !piece) return 'amount'
    return opens ? 'single' : 'size'
  }
  if (cue.totalAfter.test(after) || cue.totalBefore.test(before)) return 'amount'
  if (packed || head.hyphenated) return 'size'
  // "2 steaks of 200 g"
  if (!amount.head.unit?.size && cue.sizeOf.test(before) && !/[,;(]/.test(since)) return 'size'
  const clause = lastClause(since)
  const adds = cue.addition.test(clause)
  // "Plus 1 tsp each salt and pepper" is an amount; "(250 g each)" is not.
  if (cue.eachAfter.test(after) && !adds && !/^\.? each [a-z]/i.test(after)) return 'size'
  if (isMeasure(amount.head.unit) || adds || cue.alternative.test(clause)) return 'amount'
  const inPacks =
    amount.head.unit?.kind === 'pack' || cue.packAfter.test(since.replace(/^ \S+/, ''))
  if (inPacks) return 'size'
  // "4 (6 oz) fillets" gives the size of one; "Eggs: 2 (100 g)" and "2 (about 1 lb) leeks" the total.
  const counted = !amount.head.unit && /^[ ,-]*[x×*]? *[([]?$/i.test(since)
  return counted && !/^\.?\)?\s*(?:$|cups?\b)/.test(after) ? 'size' : 'amount'
}

function countRole({ head }: Group, context: Context): Reading {
  const { cue, before, after, opens, amount, since } = context
  const { low, unit } = head
  if (head.hyphenated && !unit && !isHalf(low)) return undefined
  if (cue.servingIs.test(after) || (amount && cue.servingsOf.test(before))) return undefined
  if (TIMES_NUMBER.test(after)) {
    const countsPacks = /^ ?. ?[\d.,]+[ -]?(?:k?g|ml|oz|ounce|lb|l\b)/i.test(after)
    return countsPacks || (opens && low.value < 8) ? 'amount' : undefined
  }
  if (opens) return /^\d\d\/\d\d$/.test(low.text) ? undefined : 'amount'
  if (cue.cutInto.test(before) || isOfEach(context)) return undefined
  if (amount && cue.eachAfter.test(after.replace(/^ [a-z]+/, ''))) return undefined
  // The 1 of "2枚 (1枚 250g)" tells the size of one.
  if (amount && low.value === 1 && /[(（]$/.test(before) && /^[ 约約]*\d/.test(after))
    return undefined
  if (unit || low.inWords) return 'amount'
  if (/\d\d\/\d\d/.test(low.text) || /\d ?[x×] ?$/.test(before)) return undefined
  const counts = !!countedNoun(after)
  // A large bare number is a name, as in "Mehl, 550".
  if (low.value > 100 && !counts && !/^ \p{L}/u.test(after)) return amount ? undefined : 'unread'
  const named = /^ {0,6}\p{L}/u.test(after)
  if (!amount) {
    // The name comes first, and the unit may be one that we lack: "mint 3 twigs".
    const plausible = named
      ? isName(before) && (low.value <= 24 || low.value % 5 === 0)
      : low.value <= 24
    const trails = / $/.test(before) && (counts || (plausible && !cue.preposition.test(before)))
    return trails || cue.introduces.test(before) || cue.roughly.test(before) ? 'amount' : 'unread'
  }
  if (amount.head.unit?.kind === 'pack' && !cue.alternative.test(since)) return undefined
  // "900 g (4-5) apples" counts them; "1 lb shrimp (21-25)" grades them.
  const restates = isMeasure(amount.head.unit) && /\($/.test(before) && /^\)/.test(after)
  if (restates) return low.value <= 12 ? 'amount' : undefined
  // "1.5 lbs. 2 duck legs" and "3 eggs 2 yolks"
  if (counts && /^(?:\.| \p{L}+)? +$/u.test(since) && !cue.preposition.test(before)) return 'amount'
  // A range, in a language whose "to" we lack.
  const rise = low.value / amount.head.low.value
  if (!amount.head.unit && ONE_WORD.test(since) && rise > 1 && rise <= 3) return 'amount'
  return cue.restates.test(before) || (named && cue.introduces.test(before)) ? 'amount' : 'unread'
}

function roleOf(group: Group, context: Context): Reading {
  const { head } = group
  const { cue, before, after, opens, amount } = context
  if (isNoAmount(head, context)) return undefined
  if (head.unit?.kind === 'length') {
    if (amount) return undefined
    // "大根 5cm" is an amount, and "Springform 26 cm" is not.
    if (!opens && !cue.roughly.test(before)) return after.trim() ? undefined : 'unread'
    return !head.hyphenated && cue.byLength.test(after) ? 'amount' : 'length'
  }
  if (cue.perAfter.test(after)) return isMeasure(head.unit) ? 'size' : undefined
  if (isMeasure(head.unit)) return measureRole(group, context)
  if (isArticle(head.low.text) && !head.unit) {
    // "A lemon" and "a 3-pound chicken" count something; "a scant 2 cups" does not.
    const sized = opens && /^ \(?[\d./ ]+(?:-| ?(?:oz|g|ounce)\.?\)? (?:can|tin|jar))/.test(after)
    if (!sized && (/^[^,(]*\d/.test(after) || !countedNoun(after))) return undefined
  }
  return countRole(group, context)
}

/** Whether a number seems to be part of the amount before it, in a way that we cannot read. */
function isEntangled({ head }: Group, reading: Reading, { cue, amount, since }: Context): boolean {
  if (reading === 'unread') return /^\.? +$/.test(since)
  // "1 och 1/2 dl"
  const isRest = head.low.value < 1 && !head.low.inWords && !head.hyphenated
  const isUnknown =
    /^ \p{L}{1,3} $/u.test(since) && !cue.introduces.test(since) && !cue.range.test(since)
  return isRest && !amount?.head.unit && isUnknown && reading === 'amount' && !countedNoun(since)
}

/** Every number in a line (which has been through `plainLine`), and what each stands for. */
export function readAmounts(line: string, language?: string): Group[] {
  if (line.length > LONGEST_LINE) return []
  const groups = groupsIn(line, language)
  const cue = cuesIn(language)
  const formula = cue.countsPortions.test(line)
  const indent = line.search(/\S/)
  let amount: Group | undefined
  for (const group of groups) {
    const { start } = group.head.low
    const before = line.slice(Math.max(indent, start - REACH), start)
    const context = {
      cue,
      before,
      after: line.slice(group.end, group.end + REACH),
      opens: !amount && start - indent < REACH && cue.opens.test(before),
      amount,
      since: line.slice(Math.max(amount?.end ?? 0, start - 2 * REACH), start),
    }
    const reading = roleOf(group, context)
    if (amount && isEntangled(group, reading, context)) {
      Object.assign(amount, { role: undefined, unread: true })
      group.unread = true
    } else if (reading === 'unread') group.unread = !formula
    else group.role = formula && reading ? 'size' : reading
    if (group.role === 'amount') amount = group
  }
  return groups
}
