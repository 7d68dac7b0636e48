// The amounts that real cups, spoons, jugs and scales can measure.
import { CUP, FLUID_OUNCE, OUNCE, POUND, TABLESPOON, TEASPOON, type Unit } from './units.js'

/** A unit as its tools have it. Sizes are in grams or millilitres. */
export interface Tool {
  name: string
  size: number
  /** The counts that can be measured near a given one, the roundest first. */
  marks: (count: number) => number[]
}

/** One count of a unit, or two that add up: "¾ cup + 1 tbsp". */
export type Measure = { count: number; tool: Tool }[]

/** `steps` gives each step between marks, and the count up to which it is used. */
function tool(name: string, unit: Unit | number, from: number, steps: [number, number][]): Tool {
  return {
    name,
    size: typeof unit === 'number' ? unit : (unit.size ?? 1),
    marks: (count) =>
      steps.flatMap(([step, most]) => {
        const mark = Math.round(count / step) / (1 / step)
        return mark >= from && mark <= most ? mark : []
      }),
  }
}

const ANY = Infinity
// prettier-ignore
const TOOLS = {
  quart: tool('quart', 946, 2, [[1, ANY], [1 / 2, ANY], [1 / 4, 8]]),
  cup: tool('cup', CUP, 1 / 4, [[1, 12], [1 / 2, 12], [1 / 4, 8], [1 / 3, 4]]),
  tbsp: tool('tbsp', TABLESPOON, 1, [[1, 7], [1 / 2, 4]]),
  tsp: tool('tsp', TEASPOON, 1 / 8, [[1, 2], [1 / 2, 2.5], [1 / 4, 2.75], [1 / 8, 1 / 8]]),
  lb: tool('lb', POUND, 1, [[1, ANY], [1 / 2, ANY], [1 / 4, 8]]),
  oz: tool('oz', OUNCE, 1 / 4, [[1, 15], [1 / 2, 10], [1 / 4, 4]]),
  // What a digital scale shows, for the likes of 25 g.
  tenths: tool('oz', OUNCE, 0.3, [[0.1, 2]]),
  // For the ends of a range, and the labels of packs, which are never sums.
  manyTbsp: tool('tbsp', TABLESPOON, 1, [[1, 16], [1 / 2, 4]]),
  manyTsp: tool('tsp', TEASPOON, 1 / 4, [[1, 6], [1 / 2, 3], [1 / 4, 3]]),
  manyOz: tool('oz', OUNCE, 1 / 4, [[1, 48], [1 / 2, 10], [1 / 4, 4]]),
  flOz: tool('fl oz', FLUID_OUNCE, 1, [[1, 48], [1 / 2, 8], [1 / 4, 4]]),
}
const { quart, cup, tbsp, tsp, lb, oz, tenths, manyTbsp, manyTsp, manyOz, flOz } = TOOLS

const sizeOf = (measure: Measure): number =>
  measure.reduce((sum, { count, tool }) => sum + count * tool.size, 0)

const singles = (amount: number, tools: Tool[]): Measure[] =>
  tools.flatMap((tool) => tool.marks(amount / tool.size).map((count) => [{ count, tool }]))

/** The mark of `large` below the amount, and then one of `counts` of `small`. Nearest first. */
function sums(amount: number, large: Tool, steps: number[], small: Tool, counts: number[]) {
  return steps
    .map((step) => Math.floor(amount / large.size / step) / (1 / step))
    .filter((count) => count > 0)
    .flatMap((count): Measure[] =>
      counts.map((rest) => [
        { count, tool: large },
        { count: rest, tool: small },
      ]),
    )
    .sort((a, b) => Math.abs(sizeOf(a) - amount) - Math.abs(sizeOf(b) - amount))
}

/** From groups of ways to measure, the simplest first: a near one, or else one within 7%. */
function choose(amount: number, ...groups: Measure[][]): Measure | undefined {
  const tries = [
    ...groups.flatMap((group) => [0.03, 0.0501].map((error) => ({ group, error }))),
    ...groups.map((group) => ({ group, error: 0.07 })),
  ]
  return tries
    .map(({ group, error }) => group.find((it) => Math.abs(sizeOf(it) / amount - 1) <= error))
    .find(Boolean)
}

const ONE_TO_FIFTEEN = Array.from({ length: 15 }, (_, at) => at + 1)

function usWeight(grams: number): Measure | undefined {
  const plain = singles(grams, [lb, oz])
  return (
    choose(grams, plain, sums(grams, lb, [1], oz, ONE_TO_FIFTEEN)) ??
    // A kitchen scale is no surer than 2 g, so 16 g is ½ oz.
    plain.find((it) => grams >= 14 && Math.abs(sizeOf(it) - grams) < 2) ??
    choose(grams, singles(grams, [tenths]))
  )
}

function inSpoons(ml: number, tools: Tool[], more: Measure[] = []): Measure | undefined {
  const small = [
    ...sums(ml, tbsp, [1], tsp, [1, 2, 0.5, 2.5]),
    ...(ml < 10 ? sums(ml, tsp, [1 / 4], tsp, [1 / 8]) : []),
  ]
  return choose(ml, singles(ml, tools), more, small)
}

/** An amount in US measures. Undefined if none comes near enough. */
export function usMeasure(amount: number, kind: Unit['kind']): Measure | undefined {
  if (kind === 'weight') return usWeight(amount)
  return inSpoons(amount, [quart, cup, tbsp, tsp], sums(amount, cup, [1 / 4, 1 / 3], tbsp, [1, 2]))
}

/** A volume in spoons alone, which every kitchen has. */
export const spoonMeasure = (ml: number): Measure | undefined => inSpoons(ml, [manyTbsp, tsp])

/** The size of a pack, as an American label has it. */
export const labelMeasure = (amount: number, kind: Unit['kind']): Measure | undefined =>
  choose(amount, singles(amount, [kind === 'weight' ? manyOz : flOz])) ?? usMeasure(amount, kind)

/** Both ends of a range in one US unit, if there is one that suits both. */
export function usRange(ends: number[], kind: Unit['kind']): Measure[] | undefined {
  return (kind === 'weight' ? [lb, manyOz] : [quart, cup, manyTbsp, manyTsp])
    .map((tool) => ends.map((end) => choose(end, singles(end, [tool]))))
    .find((measures): measures is Measure[] => measures.every(Boolean))
}

/** Grams or millilitres, as round as they can be while staying close. */
export function roundMetric(amount: number, kind: Unit['kind']): number {
  const to = (step: number): number => Math.round(amount / step) * step
  const isNear = (error: number) => (it: number) => Math.abs(it / amount - 1) <= error
  if (amount >= 990) return to(kind === 'weight' ? 50 : 100)
  // A jug has no finer marks than 5 ml, and half a teaspoon is 2.5 ml.
  const [round, finest] =
    kind === 'weight'
      ? [
          [50, 25, 10, 5],
          [1, 0.5, 0.1],
        ]
      : [[10], [5, 2.5, 1, 0.5, 0.1]]
  return round.map(to).find(isNear(0.015)) ?? finest.map(to).find(isNear(0.07)) ?? amount
}
