import { NUMBER_WORD, readNumberWord } from '../numbers/number-words.js'
import { NUMBER, readNumber } from '../numbers/numbers.js'
import type { Edit } from './edits.js'
import { OUNCE, PACKS, POUND, type Unit, unitAt } from './units.js'

export interface Numeral extends Edit {
  value: number
  inWords: boolean
}

/** A number or a range, with its unit. Whether it is an amount is for amounts.ts to say. */
export interface Quantity {
  low: Numeral
  high?: Numeral
  unit?: Unit
  /** Where the unit's name starts; the same as `end` when there is none. */
  unitStart: number
  end: number
  /** Written as an adjective: "3-pound". */
  hyphenated: boolean
  /** The ounces of "1 lb 9 oz". */
  ounces?: Numeral
}

const NUMERAL = `(${NUMBER_WORD})|${NUMBER}`
const NEXT = new RegExp(NUMERAL, 'gi')
const HERE = new RegExp(NUMERAL, 'iy')
const RANGE = /-? {0,6}(?:[-–—‑−~～到至]|to|bis|or|oder|ou|[àao](?= ))-? {0,6}/iy
const GAP =
  / ?[-‑–]? {0,6}(?:(?:heap(?:ed|ing)|level|scant|rounded|generous|packed|us|geh\.|gestr\.) )?/iy
const PLURAL_NEXT = /^(?:-\w+)?(?: [a-z]+){1,2}[^su ]s\b/
const PACK_NEXT = new RegExp(`^\\.?\\)? (?:${PACKS})\\b`, 'i')

function skip(pattern: RegExp, line: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(line) ? pattern.lastIndex : start
}

function numeralAt(
  pattern: RegExp,
  line: string,
  from: number,
  language?: string,
): Numeral | undefined {
  pattern.lastIndex = from
  const match = pattern.exec(line)
  if (!match) return undefined
  const [text, word] = match
  const value = word ? readNumberWord(word) : (readNumber(text, language) ?? 0)
  return { start: match.index, end: pattern.lastIndex, text, value, inWords: !!word }
}

function withUnit(line: string, low: Numeral, high?: Numeral): Quantity {
  const { end, value } = high ?? low
  const unitStart = skip(GAP, line, end)
  const found = unitAt(line, unitStart)
  if (!found)
    return { low, high, unitStart: end, end, hyphenated: /^-[a-z]/i.test(line.slice(end, end + 2)) }
  const celsius = value >= 30 && line.slice(unitStart, found.end).toLowerCase() === 'c'
  const hyphenated = /^[-‑–]$/.test(line.slice(end, unitStart)) && !/half|demi/i.test(low.text)
  return {
    low,
    high,
    unitStart,
    end: found.end,
    hyphenated,
    unit: celsius ? { kind: 'fixed' } : found.unit,
  }
}

function quantityFrom(line: string, low: Numeral, language?: string): Quantity {
  const afterJoin = skip(RANGE, line, low.end)
  const high = afterJoin > low.end ? numeralAt(HERE, line, afterJoin, language) : undefined
  if (high && high.value > low.value) {
    const range = withUnit(line, low, high)
    // "2 - 14 oz cans" is a count and a size.
    const sized = range.hyphenated || PACK_NEXT.test(line.slice(range.end, range.end + 20))
    if (!sized || high.value <= low.value * 3) return range
  }
  const quantity = withUnit(line, low)
  // Several "4 1/2-inch slices" are four slices.
  const count = low.start === 0 && /^([2-9]|\d\d) \d\//.exec(low.text)?.[1]
  if (
    count &&
    quantity.hyphenated &&
    PLURAL_NEXT.test(line.slice(quantity.end, quantity.end + 40))
  ) {
    return withUnit(line, { ...low, end: count.length, text: count, value: Number(count) })
  }
  if (quantity.unit !== POUND) return quantity
  const ounces = numeralAt(HERE, line, skip(/\.?,? {0,6}/y, line, quantity.end), language)
  const rest = ounces && withUnit(line, ounces)
  const adds = rest?.unit === OUNCE && rest.low.value < 16
  return adds ? { ...quantity, ounces, end: rest.end } : quantity
}

/** The line with odd spaces made plain and addresses blanked. Every offset stays as it was. */
export function plainLine(line: string): string {
  return line.replace(/&nbsp;|https?:\/\/\S+|[\t\u00a0\u2009\u202f\u3000]/g, (found, at: number) =>
    /^\d.\d{3}$/.test(line.slice(at - 1, at + 4)) ? found : ' '.repeat(found.length),
  )
}

export function findQuantities(line: string, language?: string): Quantity[] {
  const found: Quantity[] = []
  let low = numeralAt(NEXT, line, 0, language)
  while (low) {
    const quantity = quantityFrom(line, low, language)
    found.push(quantity)
    low = numeralAt(NEXT, line, quantity.end, language)
  }
  return found
}
