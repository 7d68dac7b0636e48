import { asDecimal, asFraction, type Written } from '../numbers/write-number.js'
import type { Edit } from './edits.js'
import type { Quantity } from './quantities.js'
import { CUP, OUNCE, POUND, type System, TABLESPOON, TEASPOON } from './units.js'

interface Target {
  name: string
  size: number
  /** The smallest amount, in grams or millilitres, that is written in this unit. */
  from: number
}

const target = (name: string, size = 1, from = size): Target => ({ name, size, from })

// Largest first. Below the last, an amount is left as written: no scale shows 1/14 oz.
const TARGETS: Record<System, Record<string, Target[]>> = {
  metric: {
    weight: [target('kg', 1000), target('g', 1, 0)],
    volume: [target('l', 1000), target('ml', 1, 1.2)],
  },
  us: {
    weight: [target('lb', POUND.size, 445), target('oz', OUNCE.size, 7)],
    volume: [
      target('quart', 946, 1890),
      target('cup', CUP.size, 58),
      target('tbsp', TABLESPOON.size),
      target('tsp', TEASPOON.size, 0.5),
    ],
  },
}

function write(value: number, system: System, { size }: Target, comma: boolean): Written {
  if (!value) return { text: '0', value }
  if (system === 'us') return asFraction(value, comma)
  if (size > 1) return asDecimal(Math.round(value * 20) / 20, comma)
  const step = value >= 100 ? 5 : value >= 10 ? 1 : 0.25
  return asDecimal(Math.round(value / step) * step || value, comma)
}

/** Rewrites a weight as a weight, or a volume as a volume, in `system`. Null if it is neither. */
export function convertEdits(
  line: string,
  quantity: Quantity,
  options: { factor: number; system: System; comma: boolean; language?: string },
): Edit[] | null {
  const { low, high, unit, ounces, unitStart, end, hyphenated } = quantity
  const { factor, system, comma, language } = options
  if (!unit?.size || unit.system === system) return null
  const size = unit.abroad?.[language?.slice(3).toUpperCase() ?? ''] ?? unit.size
  const base = (value: number): number => (value + (ounces?.value ?? 0) / 16) * size * factor
  const least = base(low.value || (high?.value ?? 0))
  // Cups are marked in quarters and thirds, so a small amount between marks reads better in spoons.
  const onMark = [3, 4].some(
    (n) => Math.abs(Math.round((least / 240) * n) / n / (least / 240) - 1) < 0.07,
  )
  const to = TARGETS[system][unit.kind]?.find(
    ({ name, from }) => least >= from && (name !== 'cup' || onMark || least > 140),
  )
  if (!to) return null

  const last = high ?? low
  const shown = (value: number): Written => write(base(value) / to.size, system, to, comma)
  const plural = /cup|quart/.test(to.name) && !hyphenated && shown(last.value).value > 1
  // "1 heaping cup" becomes "240 ml (heaping)".
  const manner = /[a-z.]+/i.exec(line.slice(last.end, unitStart))?.[0]
  const space = manner || (last.end === unitStart && (system === 'us' || last.inWords)) ? ' ' : ''
  const name = space + to.name + (plural ? 's' : '') + (manner ? ` (${manner})` : '')
  const abbreviated = end - unitStart < 5 && /^\.[ )]/.test(line.slice(end, end + 2))
  return [
    ...(high ? [low, high] : [low]).map((n) => ({
      start: n.start,
      end: n.end,
      text: shown(n.value).text,
    })),
    {
      start: manner ? last.end : unitStart,
      end: abbreviated ? end + 1 : end,
      text: name,
    },
  ]
}
