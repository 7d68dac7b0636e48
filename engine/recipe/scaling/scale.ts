import { isArticle } from '../numbers/number-words.js'
import { writesDecimalComma } from '../numbers/numbers.js'
import { asDecimal, asFraction, asGrams, isExact, type Written } from '../numbers/write-number.js'
import { LETTER } from '../vocabulary/patterns.js'
import { type Group, readAmounts } from './amounts.js'
import { conversionsOf, type Job } from './convert-line.js'
import { genitiveStart } from './cues.js'
import { applyEdits, type Edit, tidyEdits } from './edits.js'
import { pluralEdits } from './plurals.js'
import { isHalf, type Numeral, plainLine, type Quantity } from './quantities.js'
import { temperatureEdits } from './temperatures.js'
import type { System, Unit } from './units.js'

export { hasUnreadAmount } from './unread.js'
export type { Edit }
export type Units = 'original' | System

export interface ScaleOptions {
  /** Anything but a positive, finite number counts as 1. */
  factor?: number
  units?: Units
  /** A tag such as `de` or `en-AU`. It settles "1.250", the decimal sign and the size of a cup. */
  language?: string
}

// A counted noun is sought no further than this from its number.
const NOUN_REACH = 80
const JOINT = new RegExp(`^-?(?=${LETTER})`, 'i')

function write({ line, factor, comma }: Job, { value, text, end }: Numeral, unit?: Unit): Written {
  const exact = value * factor
  if (!value) return { text, value }
  const inFractions = /[^\d.,]/.test(text) && isExact(exact, 4)
  if (unit?.system === 'metric' && unit.size === 1) return asGrams(exact, comma)
  const chinese = /[一-鿿]/.test(line.slice(end, end + 2)) && !/[/／¼-¾分]/.test(text)
  if (chinese || (unit?.system === 'metric' && !inFractions)) return asDecimal(exact, comma, 3)
  const inDecimals = /[.,]/.test(text) && isExact(exact, 100)
  return inDecimals ? asDecimal(exact, comma) : asFraction(exact, comma)
}

/** "1 lb 9 oz" doubled is "3 lb 2 oz". */
function poundEdits(job: Job, { low, unitStart, end }: Quantity, ounces: Numeral): Edit[] {
  const total = Math.round((low.value * 16 + ounces.value) * job.factor * 8) / 8 || 1 / 8
  const pounds = Math.floor(total / 16)
  const rest = total % 16
  const poundEnd = unitStart + job.line.slice(unitStart, end).search(/[^a-z]/i)
  const edits = [
    pounds ? { ...low, text: String(pounds) } : { start: low.start, end: ounces.start, text: '' },
    rest
      ? { ...ounces, text: asFraction(rest, job.comma).text }
      : { start: poundEnd, end, text: '' },
  ]
  return [
    ...edits,
    ...pluralEdits(job.line, unitStart, poundEnd, pounds),
    ...pluralEdits(job.line, ounces.end, end, rest),
  ]
}

/** What must change around a word that becomes a figure: "One 1½-pound" is not "2 1½-pound". */
function wordJoins(line: string, { start }: Numeral, end: number): Edit[] {
  const elided = /^d['’]$/.test(line.slice(start - 2, start))
  return [
    ...(elided ? [{ start: start - 1, end: start, text: 'e ' }] : []),
    ...(/^ \d/.test(line.slice(end, end + 2)) ? [{ start: end, end, text: ' ×' }] : []),
  ]
}

function scaleEdits(job: Job, quantity: Quantity, nounStart: number): Edit[] {
  const { low, high, unit, unitStart, end, ounces } = quantity
  if (ounces) return poundEdits(job, quantity, ounces)
  const edits: Edit[] = (high ? [low, high] : [low]).map((n) => ({
    ...n,
    text: write(job, n, unit).text,
  }))
  const count = write(job, high ?? low, unit).value
  if (low.inWords && !unit) edits.push(...wordJoins(job.line, low, end))
  // "Half-cup" and "полстакана" part from their noun.
  const joint = isHalf(low) ? JOINT.exec(job.line.slice(low.end, low.end + 2))?.[0] : undefined
  if (joint !== undefined) edits.push({ start: low.end, end: low.end + joint.length, text: ' ' })
  const [from, to] = unit ? [unitStart, end] : [nounStart + (joint ? 1 : 0), nounStart + NOUN_REACH]
  const isGenitive = [low, high].some(
    (it) => it && genitiveStart(job.line, it.start, job.language) < it.start,
  )
  return [...edits, ...pluralEdits(job.line, from, to, count, job.language, isGenitive)]
}

/** Where the noun of a count starts: past any size, as in "2 (14 oz) cans". */
function nounStart(line: string, { end }: Group, next?: Group): number {
  const sized = next?.head.unit && next.role !== 'amount'
  const link = /^[ ,x×*-]*(?:small|medium|large|whole)? ?[([]?$/i
  if (!sized || !link.test(line.slice(end, next.head.low.start))) return end
  return next.end + (/^\.?[)\]]?/.exec(line.slice(next.end, next.end + 2))?.[0].length ?? 0)
}

/** Keeps a count apart from a converted size: "1 × 425 g can", which "1 425 g can" is not. */
function timesEdits(line: string, { head }: Group, count?: Group): Edit[] {
  if (!count || count.head.unit || count.head.low.inWords) return []
  const gap = { start: count.end, end: head.low.start, text: ' × ' }
  return /^[ –-]+$/.test(line.slice(gap.start, gap.end)) ? [gap] : []
}

/** The first amount in an ingredient line (the low end of a range), or null. "A" is not one. */
export function firstAmount(line: string, language?: string): number | null {
  const groups = readAmounts(plainLine(line), language)
  return groups.find(({ role, head }) => role && !isArticle(head.low.text))?.head.low.value ?? null
}

/** The changes that scale and convert an ingredient line: sorted, apart, and as small as can be. */
export function ingredientEdits(source: string, options: ScaleOptions): Edit[] {
  const { factor: asked = 1, units = 'original', language } = options
  const factor = asked > 0 && Number.isFinite(asked) ? asked : 1
  const line = plainLine(source)
  const comma =
    /\d,\d\d?(?!\d)/.test(line) || (writesDecimalComma(language) && !/\d\.\d\d?(?!\d)/.test(line))
  const job = { line, factor, comma, language }
  const groups = readAmounts(line, language)
  const conversions = units === 'original' ? undefined : conversionsOf(job, groups, units)

  const edits = groups.flatMap((group, i) => {
    const { role, head } = group
    const scales = role === 'amount' && factor !== 1
    const noun = nounStart(line, group, groups[i + 1])
    const own = group.quantities.flatMap((quantity) => {
      const changes = conversions?.get(quantity) ?? (scales ? scaleEdits(job, quantity, noun) : [])
      const { half } = quantity
      return half && changes.length > 0 ? [...changes, { ...half, text: '' }] : changes
    })
    if (own.length > 0 && !scales) own.push(...timesEdits(line, group, groups[i - 1]))
    if (role !== 'single' || factor === 1) return own
    const { start } = head.low
    const count = asFraction(factor, comma)
    const from = group.end + (/^\.?\)?/.exec(line.slice(group.end, group.end + 2))?.[0].length ?? 0)
    const at = line[start - 1] === '(' ? start - 1 : start
    return [
      { start: at, end: at, text: `${count.text} × ` },
      ...own,
      ...pluralEdits(line, from, from + NOUN_REACH, count.value, language),
    ]
  })
  const spaced = edits.map(({ start, end, text }) => {
    const entity = source.startsWith('&nbsp;', end)
    return { start, end: entity ? end + 6 : end, text: entity ? `${text} ` : text }
  })
  return tidyEdits(source, [...spaced, ...stepEdits(source, options)])
}

export function scaleIngredient(line: string, options: ScaleOptions): string {
  return applyEdits(line, ingredientEdits(line, options))
}

/** The changes that convert the temperatures in a step. Nothing else in a step changes. */
export function stepEdits(text: string, { units = 'original', language }: ScaleOptions): Edit[] {
  return units === 'original' ? [] : tidyEdits(text, temperatureEdits(text, units, language))
}

/** Scales a yield such as "16 buns", "4-6" or "Enough for 4 people". */
export function scaleYield(text: string, factor: number, language?: string): string {
  // Words before the first digit are set aside, so that it reads as the amount it is.
  const start = firstAmount(text, language) === null ? Math.max(0, text.search(/\d/)) : 0
  return text.slice(0, start) + scaleIngredient(text.slice(start), { factor, language })
}
