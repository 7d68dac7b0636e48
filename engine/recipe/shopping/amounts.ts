import { asDecimal, asFraction, asGrams, isExact } from '../numbers/write-number.js'
import { roundMetric } from '../scaling/measures.js'
import type { Unit } from '../scaling/units.js'
import { inNumber } from './nouns.js'

/** An amount to buy. `high` is above `low` only in a range. */
export interface Amount {
  low: number
  high: number
  unit: Unit | undefined
  /** The unit as the line spells it, or empty for a count. */
  word: string
  /** The size of one pack, as written. */
  size: string
}

interface Style {
  language?: string
  comma: boolean
}

type Ends = Pick<Amount, 'low' | 'high'>

/** Less than this is an error of floating point. */
const TINY = 1e-9

/** Amounts of one kind can be added up. No weight is of the kind of any volume. */
export function kindOf({ unit, word, size }: Amount, language?: string): string {
  if (unit?.size) return unit.kind
  return `${size.replaceAll(' ', '')} ${inNumber(word, 1, language)}`.trim().toLowerCase()
}

const sumOf = (amounts: Amount[], sizeOf: (amount: Amount) => number = () => 1): Ends => ({
  low: amounts.reduce((sum, it) => sum + it.low * sizeOf(it), 0),
  high: amounts.reduce((sum, it) => sum + it.high * sizeOf(it), 0),
})

const range = ({ low, high }: Ends, write: (value: number) => { text: string }): string =>
  [...new Set([write(low).text, write(high).text])].join('–')

function counted(ends: Ends, { word, size }: Amount, { language, comma }: Style): string {
  const count = range(ends, (it) => asFraction(it, comma))
  const unit = inNumber(word, ends.high, language)
  return [count, size && `× ${size}`, unit].filter(Boolean).join(' ')
}

/** A cup is 8 fluid ounces, though their rounded sizes in millilitres say 8.1. */
const nearestRatio = (ratio: number): number =>
  Math.abs(Math.round(ratio) / ratio - 1) < 0.016 ? Math.round(ratio) : ratio

/** In the lines' own units, as in "1 cup + 2 tbsp". What fills a larger one is carried over to it. */
function inUsUnits(amounts: Amount[], sizeOf: (it: Amount) => number, style: Style): string {
  const units = [...new Map(amounts.map((it) => [sizeOf(it), it]))]
    .sort(([a], [b]) => a - b)
    .map(([size, amount]) => ({
      size,
      amount,
      ...sumOf(amounts.filter((it) => sizeOf(it) === size)),
    }))
  for (const [at, own] of units.entries()) {
    const next = units[at + 1]
    if (!next) break
    const ratio = nearestRatio(next.size / own.size)
    const isOnMark = (['low', 'high'] as const).every((end) =>
      isExact(+(next[end] + own[end] / ratio).toFixed(6), 4),
    )
    const whole = own.low === own.high ? Math.floor(own.low / ratio + TINY) : 0
    for (const end of ['low', 'high'] as const) {
      const carried = isOnMark ? own[end] / ratio : whole
      next[end] += carried
      own[end] -= carried * ratio
    }
  }
  return units
    .filter(({ high }) => high > TINY)
    .map((it) => counted(it, it.amount, style))
    .reverse()
    .join(' + ')
}

function measured(amounts: Amount[], first: Amount, style: Style): string {
  const { language, comma } = style
  const region = language?.slice(3).toUpperCase() ?? ''
  const sizeOf = ({ unit }: Amount): number => unit?.abroad?.[region] ?? unit?.size ?? 1
  const inUs = amounts.filter(({ unit }) => unit?.system === 'us')
  if (inUs.length === amounts.length) return inUsUnits(inUs, sizeOf, style)
  const kind = first.unit?.kind ?? 'weight'
  const ends = sumOf(amounts, sizeOf)
  const round = (value: number): number => (inUs.length > 0 ? roundMetric(value, kind) : value)
  const [small, large] = kind === 'weight' ? ['g', 'kg'] : ['ml', 'l']
  if (round(ends.low) >= 1000)
    return `${range(ends, (it) => asDecimal(Math.round(round(it)) / 1000, comma, 3))} ${large}`
  return `${range(ends, (it) => asGrams(round(it), comma))} ${small}`
}

/** The sum of amounts of one kind, as text. */
export function writeSum(amounts: Amount[], style: Style): string {
  const [first] = amounts
  if (!first) return ''
  return first.unit?.size ? measured(amounts, first, style) : counted(sumOf(amounts), first, style)
}
