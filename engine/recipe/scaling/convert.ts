import { asDecimal, asFraction, isExact } from '../numbers/write-number.js'
import type { Edit } from './edits.js'
import {
  labelMeasure,
  type Measure,
  roundMetric,
  spoonMeasure,
  usMeasure,
  usRange,
} from './measures.js'
import { isHalf, type Quantity } from './quantities.js'
import { CUP, type System, TABLESPOON, TEASPOON, type Unit } from './units.js'

interface Options {
  factor: number
  system: System
  comma: boolean
  language?: string
  /** The quantity is the size of a tin or a pack. */
  isLabel?: boolean
}

/** A first number, and the words after it: "1" and "lb 2 oz". */
type Shown = [count: string, unit: string]

function inUs(measure: Measure, comma: boolean, hyphenated: boolean): Shown {
  const [first = [], second] = measure.map(({ count, tool: { name } }) => [
    (isExact(count, 24) ? asFraction : asDecimal)(count, comma).text,
    /cup|quart/.test(name) && count > 1 && !hyphenated ? `${name}s` : name,
  ])
  const [count = '', name = ''] = first
  return [count, second ? `${name}${name === 'lb' ? '' : ' +'} ${second.join(' ')}` : name]
}

function inMetric(ends: number[], kind: Unit['kind'], comma: boolean): Shown[] {
  const rounded = ends.map((end) => roundMetric(end, kind))
  const [small, large] = kind === 'weight' ? ['g', 'kg'] : ['ml', 'l']
  const isLarge = rounded.every((it) => it >= 1000)
  return rounded.map((it) => [
    asDecimal(isLarge ? it / 1000 : it, comma).text,
    isLarge ? large : small,
  ])
}

const isSpoon = (unit: Unit): boolean => unit === TEASPOON || unit === TABLESPOON

/** How the ends of a quantity are shown, given as grams or millilitres. Null leaves it as it is. */
function show(ends: number[], unit: Unit, hyphenated: boolean, options: Options): Shown[] | null {
  const { system, comma, isLabel } = options
  if (system === 'metric' && !isSpoon(unit)) return inMetric(ends, unit.kind, comma)
  const one = system === 'metric' ? spoonMeasure : isLabel ? labelMeasure : usMeasure
  const shared = system === 'us' && ends.length > 1 && !isLabel && usRange(ends, unit.kind)
  const measures = shared || ends.map((end) => one(end, unit.kind))
  if (!measures.every((it) => it !== undefined)) return null
  return measures.map((it) => inUs(it, comma, hyphenated))
}

function write(line: string, quantity: Quantity, shown: Shown[], system: System): Edit[] {
  const { low, high, unitStart, end } = quantity
  const last = high ?? low
  const [lowCount = '', lowUnit = ''] = shown[0] ?? []
  const [count = '', unit = ''] = shown.at(-1) ?? []
  // "1 heaping cup" becomes "240 ml (heaping)".
  const manner = /[\p{L}.]+/u.exec(line.slice(last.end, unitStart))?.[0]
  const isTight = last.end === unitStart && system === 'metric' && !last.inWords
  const gap = manner || unit.includes(' ') || !isTight ? ' ' : ''
  const isAdjective = line[last.end] === '-' && !isHalf(low) && (system === 'us' || !!high)
  const keepsGap = (line[last.end] === ' ' || isAdjective) && !manner && !unit.includes(' ')
  const abbreviated =
    /^(?:.{1,4}|fl.*oz)$/i.test(line.slice(unitStart, end)) &&
    /^\.[ )]/.test(line.slice(end, end + 2))
  const isShared = lowUnit.replace(/s$/, '') === unit.replace(/s$/, '') && !/\d/.test(unit)
  const lowEdit =
    isShared && lowCount === count
      ? { start: low.start, end: last.start, text: '' }
      : { ...low, text: isShared ? lowCount : `${lowCount} ${lowUnit}` }
  return [
    ...(high && low.value ? [lowEdit] : []),
    { ...last, text: count },
    {
      start: keepsGap ? unitStart : last.end,
      end: abbreviated ? end + 1 : end,
      text: (keepsGap ? '' : gap) + unit + (manner ? ` (${manner})` : ''),
    },
  ]
}

/** Whether a unit is one that `system` does not use. Spoons are used everywhere. */
export const isForeign = (unit: Unit | undefined, system: System): boolean =>
  !!unit?.size && unit.system !== system && !isSpoon(unit)

/**
 * Rewrites a weight as a weight, or a volume as a volume, that can be measured in `system`. Cups
 * and spoons that are scaled to between their marks are rewritten too. Null leaves it as it is.
 */
export function convertEdits(line: string, quantity: Quantity, options: Options): Edit[] | null {
  const { low, high, unit, ounces, hyphenated } = quantity
  const { factor, system, language } = options
  if (!unit?.size) return null
  const size = unit.abroad?.[language?.slice(3).toUpperCase() ?? ''] ?? unit.size
  const counts = [low.value, high?.value ?? 0]
    .filter(Boolean)
    .map((value) => (value + (ounces?.value ?? 0) / 16) * factor)
  if (!isForeign(unit, system)) {
    const marks = unit === CUP ? [3, 4] : unit === TABLESPOON ? [2] : [4]
    const isOnMark = counts.every((count) => marks.some((parts) => isExact(count, parts)))
    if (factor === 1 || isOnMark || size !== unit.size || unit.system !== 'us' || ounces)
      return null
  }
  const ends = counts.map((count) => count * size)
  const shown = show(ends, unit, hyphenated, options)
  return shown && write(line, quantity, shown, system)
}
