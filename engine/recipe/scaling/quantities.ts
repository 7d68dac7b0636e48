import { isArticle, numberWords } from '../numbers/number-words.js'
import { NUMBER, readNumber } from '../numbers/numbers.js'
import { EDGE } from '../vocabulary/patterns.js'
import { patternOf, perLanguage } from '../vocabulary/words.js'
import { cuesIn } from './cues.js'
import type { Edit } from './edits.js'
import { FIXED, FLUID_OUNCE, OUNCE, POUND, type Unit, unitAt } from './units.js'

export interface Numeral extends Edit {
  value: number
  inWords: boolean
}

/** A number or a range, with its unit. Whether it is an amount is for amounts.ts to say. */
export interface Quantity {
  low: Numeral
  high?: Numeral
  unit?: Unit
  /** The name of a unit that stands before its number, as in "大さじ2". */
  lead?: string
  /** Where the unit's name starts. The same as `end` when it has none, or one that leads. */
  unitStart: number
  end: number
  /** Written as an adjective: "3-pound". */
  hyphenated: boolean
  /** The ounces of "1 lb 9 oz". */
  ounces?: Numeral
  /** The last words of "1 cup and a half". The number's value has the half in it. */
  half?: { start: number; end: number }
}

const patternsIn = perLanguage((language) => {
  const cue = (name: string): string => patternOf(`cues.${name}`, language)
  const words = numberWords(language)
  const join = (word: string): RegExp =>
    new RegExp(`-? {0,6}(?:[-–—‑−~～〜]|${word}${EDGE}(?: ${cue('about')})?)-? {0,6}`, 'iy')
  const liquid = `(?:(?!${cue('notLiquid')}${EDGE})[a-z\\d%-]+ ){0,5}${cue('liquid')}`
  return {
    readWord: words.read,
    // So long a pattern is slow to compile, and more so if it ignores case.
    numeral: new RegExp(`(${words.source})|${NUMBER}`, 'g'),
    range: join(`(?:${cue('to')}|${cue('or')})`),
    between: new RegExp(`(?<=${cue('between')} )`, 'iy'),
    rangeBetween: join(`(?:${cue('to')}|${cue('and')})`),
    gap: new RegExp(` ?[-‑–]? {0,6}(?:${cue('manner')} )?`, 'iy'),
    leading: new RegExp(`(?<=(${patternOf('units.leading', language)} ?))`, 'y'),
    half: new RegExp(`\\.?[ -]?(?!${cue('notNumber')})${cue('andAHalf')}${EDGE}(?!-| an? )`, 'iy'),
    and: new RegExp(`\\.? (?:${cue('and')}|&) `, 'iy'),
    of: new RegExp(` ${cue('sizeOf')}$`, 'i'),
    liquidAfter: new RegExp(
      `^\\.?\\)? ${liquid}(?: ?[,(;.]|\\s*$| (?:or|at|for|plus|to|from) )`,
      'i',
    ),
    liquidBefore: new RegExp(`^${liquid}[ ,:(–-]+$`, 'i'),
  }
})
const PLURAL_NEXT = /^(?:-\w+)?(?: [a-z]+){1,2}[^su ]s\b/

function matchAt(pattern: RegExp, line: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start
  return pattern.exec(line)
}

const skip = (pattern: RegExp, line: string, start: number): number =>
  start + (matchAt(pattern, line, start)?.[0].length ?? 0)

let lowered = { line: '', lower: '' }

/** A line in lower case, with its offsets: "İ" would become two signs. */
function lowerCase(line: string): string {
  if (line !== lowered.line) lowered = { line, lower: line.replaceAll('İ', 'i').toLowerCase() }
  return lowered.lower
}

function nextNumeral(line: string, from: number, language?: string): Numeral | undefined {
  const patterns = patternsIn(language)
  const match = matchAt(patterns.numeral, lowerCase(line), from)
  if (!match) return undefined
  const [text, word] = match
  const start = match.index
  // "Two and a half", where the words are no number of their own.
  const end = skip(patterns.half, line, start + text.length)
  const value = word ? patterns.readWord(word) : (readNumber(text, language) ?? 0)
  const half = end > start + text.length ? 0.5 : 0
  return { start, end, text: line.slice(start, end), value: value + half, inWords: !!word }
}

function numeralAt(line: string, start: number, language?: string): Numeral | undefined {
  const next = nextNumeral(line, start, language)
  return next?.start === start ? next : undefined
}

/** The hyphen of "half-cup" makes no adjective. */
export const isHalf = ({ inWords, value }: Numeral): boolean => inWords && value === 0.5

export const startOf = ({ low, lead = '' }: Quantity): number => low.start - lead.length

/** What a quantity's unit is called in the line. */
export const unitText = (line: string, { lead, unitStart, end }: Quantity): string =>
  lead?.trim() ?? line.slice(unitStart, end)

/** The "00" of a flour. "02 eggs" is a count. */
export const isCode = ({ text }: Numeral): boolean => /^0(?:0|\d\d)/.test(text)

function withUnit(line: string, low: Numeral, high?: Numeral, language?: string): Quantity {
  const patterns = patternsIn(language)
  const { end, value } = high ?? low
  const unitStart = skip(patterns.gap, line, end)
  const found = unitAt(line, unitStart, language)
  if (!found) {
    const lead = matchAt(patterns.leading, line, low.start)?.[1]
    const unit = lead ? unitAt(lead.trim(), 0, language)?.unit : undefined
    const hyphenated = /^-[a-z]/i.test(line.slice(end, end + 2))
    return { low, high, unit, lead, unitStart: end, end, hyphenated }
  }
  const celsius = value >= 30 && line.slice(unitStart, found.end).toLowerCase() === 'c'
  const poured =
    found.unit === OUNCE &&
    (patterns.liquidAfter.test(line.slice(found.end, found.end + 80)) ||
      (low.start < 80 && patterns.liquidBefore.test(line.slice(0, low.start))))
  const hyphenated = /^[-‑–]$/.test(line.slice(end, unitStart)) && !isHalf(low)
  const unit = celsius ? FIXED : poured ? FLUID_OUNCE : found.unit
  return { low, high, unitStart, end: found.end, hyphenated, unit }
}

/** The "and a half" or "y 1/4" at `start`. */
function fractionAt(line: string, start: number, language?: string): [end: number, value: number] {
  const { half, and, of } = patternsIn(language)
  const afterHalf = skip(half, line, start)
  if (afterHalf > start) return [afterHalf, 0.5]
  const afterAnd = skip(and, line, start)
  const part = afterAnd > start ? numeralAt(line, afterAnd, language) : undefined
  // "And half a lemon" is another thing.
  if (!part || part.value >= 1 || / an?$/i.test(part.text)) return [start, 0]
  return [part.end - (of.exec(part.text)?.[0].length ?? 0), part.value]
}

/** Whether a fraction after `words` belongs to the number before them, given what comes next. */
function belongs(words: string[], next: string, language?: string): boolean {
  const { of, readWord } = patternsIn(language)
  // "1 cup and a half teaspoon", "1 cup half and half"
  if (next[0] === '-' || unitAt(next, 1, language) || readWord(words.at(-1) ?? '') === 0.5)
    return false
  const [, first, second = ''] = /^( \p{L}+)(?: (\p{L}+))?/u.exec(next) ?? []
  if (words.length === 0 || !first) return true
  // "1 glass and a half of milk", but not "1 onion and 1/2 of a pepper"
  return words.length === 1 && of.test(first) && !isArticle(second)
}

/** Takes in a fraction after a unit or a few words: "1 cup and a half", "1 lemon and a half". */
function withHalf(line: string, quantity: Quantity, language?: string): Quantity {
  const { low, high, unit, end } = quantity
  if (high || !Number.isInteger(low.value)) return quantity
  const words: string[] = []
  let start = skip(/ \([^()\d]{1,12}\)/y, line, end)
  while (words.length < 4) {
    const [stop, value] = fractionAt(line, start, language)
    if (value && (unit || words.length > 0)) {
      if (!belongs(words, line.slice(stop, stop + 40), language)) break
      const half = { start: line[start] === '.' ? start + 1 : start, end: stop }
      return { ...quantity, low: { ...low, value: low.value + value }, half }
    }
    const word = matchAt(/ (\p{L}{1,20})/uy, line, start)?.[1]
    if (!word) break
    words.push(word)
    start += word.length + 1
  }
  return quantity
}

function quantityFrom(line: string, low: Numeral, language?: string): Quantity {
  const { range, between, rangeBetween } = patternsIn(language)
  const afterJoin = skip(matchAt(between, line, low.start) ? rangeBetween : range, line, low.end)
  const high = afterJoin > low.end ? numeralAt(line, afterJoin, language) : undefined
  // "Type 405 - 500 g" is no range.
  const { namesAKind, inCode, packAfter } = cuesIn(language)
  const before = line.slice(Math.max(0, low.start - 20), low.start)
  const isName = (): boolean =>
    line[low.end] === ' ' && (namesAKind.test(before) || inCode.test(before))
  if (high && high.value > low.value && !isName()) {
    const both = withUnit(line, low, high, language)
    // "2 - 14 oz cans" is a count and a size.
    const packed = packAfter.test(line.slice(both.end, both.end + 30))
    if (!(both.hyphenated || packed) || high.value <= low.value * 3) return both
  }
  const quantity = withUnit(line, low, undefined, language)
  // Several "4 1/2-inch slices" are four slices.
  const count = low.start === 0 && /^([2-9]|\d\d) \d\//.exec(low.text)?.[1]
  if (
    count &&
    quantity.hyphenated &&
    PLURAL_NEXT.test(line.slice(quantity.end, quantity.end + 40))
  ) {
    const whole = { ...low, end: count.length, text: count, value: Number(count) }
    return withUnit(line, whole, undefined, language)
  }
  const next = skip(/\.?,? {0,6}/y, line, quantity.end)
  const ounces = quantity.unit === POUND ? numeralAt(line, next, language) : undefined
  const rest = ounces && withUnit(line, ounces, undefined, language)
  const adds = (rest?.unit === OUNCE || rest?.unit === FLUID_OUNCE) && rest.low.value < 16
  return adds ? { ...quantity, ounces, end: rest.end } : withHalf(line, quantity, language)
}

/** The line with odd spaces and digits made plain and addresses blanked. Every offset stays as it was. */
export function plainLine(line: string): string {
  const narrow = line.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
  return narrow.replace(
    /&nbsp;|https?:\/\/\S+|[\t\u00a0\u2009\u202f\u3000]/g,
    (found, at: number) =>
      /^\d.\d{3}$/.test(line.slice(at - 1, at + 4)) ? found : ' '.repeat(found.length),
  )
}

export function findQuantities(line: string, language?: string): Quantity[] {
  const found: Quantity[] = []
  let low = nextNumeral(line, 0, language)
  while (low) {
    const quantity = quantityFrom(line, low, language)
    found.push(quantity)
    low = nextNumeral(line, quantity.half?.end ?? quantity.end, language)
  }
  return found
}
