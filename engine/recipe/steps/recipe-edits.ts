import { genitiveStart } from '../scaling/cues.js'
import { type Edit, tidyEdits } from '../scaling/edits.js'
import { plainLine } from '../scaling/quantities.js'
import { hasUnreadAmount, ingredientEdits, type ScaleOptions, stepEdits } from '../scaling/scale.js'
import { type Amounts, chooseAmounts } from './choose.js'
import { readFood } from './foods.js'
import { readRemark } from './remarks.js'

export interface Span {
  start: number
  end: number
}

/** An ingredient, a step, or a heading or remark among them. */
export interface RecipeLine {
  kind: 'ingredient' | 'step' | 'remark'
  text: string
  /** What the author has marked as always scaling, or as never changing. */
  marks?: (Span & { scales: boolean })[]
}

/** What becomes of one line. At a factor of 1, `scaled` and `unscaled` are empty. */
export interface LineEdits {
  /** Sorted and apart. */
  edits: Edit[]
  /** What was scaled within running text, to be highlighted. */
  scaled: Span[]
  /** What stays as written though a cook would expect it to scale, to be marked. */
  unscaled: Span[]
  /** False if any number was left that may be an amount, as in "make 12 balls". */
  isWhole: boolean
}

/** The text without what the author has marked, so that no rule reads that. Offsets stay. */
function unmarked({ text, marks = [] }: RecipeLine): string {
  const signs = text.split('')
  for (const { start, end } of marks) signs.fill('·', start, end)
  return signs.join('')
}

function editsIn(text: string, span: Span, options: ScaleOptions): Edit[] {
  const start = genitiveStart(text, span.start, options.language)
  return ingredientEdits(text.slice(start, span.end), options).map((edit) => ({
    start: start + edit.start,
    end: start + edit.end,
    text: edit.text,
  }))
}

function amountsOf(line: RecipeLine, language?: string): Amounts {
  const text = unmarked(line)
  if (line.kind === 'remark') return readRemark(plainLine(text), language)
  const whole = { start: 0, end: text.trimEnd().length, isExpected: true }
  return { chosen: [], left: hasUnreadAmount(text, language) ? [whole] : [] }
}

function lineEdits(line: RecipeLine, { chosen, left }: Amounts, options: ScaleOptions): LineEdits {
  const { kind, text, marks = [] } = line
  const { factor = 1, language } = options
  const spans = [...marks.filter((it) => it.scales), ...chosen].sort((a, b) => a.start - b.start)
  const own = (kind === 'ingredient' ? ingredientEdits : stepEdits)(unmarked(line), options)
  const edits = tidyEdits(text, [...own, ...spans.flatMap((it) => editsIn(text, it, options))])
  if (!(factor > 0) || factor === 1 || factor === Infinity) {
    return { edits, scaled: [], unscaled: [], isWhole: true }
  }

  const failed = spans.filter((it) => editsIn(text, it, { factor: 2, language }).length === 0)
  const bare = ({ start, end }: Span): Span => ({ start, end })
  return {
    edits,
    scaled: kind === 'ingredient' ? [] : spans.filter((it) => !failed.includes(it)).map(bare),
    unscaled: [...left.filter((it) => it.isExpected), ...failed]
      .sort((a, b) => a.start - b.start)
      .map(bare),
    isWhole: left.length + failed.length === 0,
  }
}

/**
 * The changes that scale and convert a whole recipe, one result for each line. An amount in a step
 * changes only if it is clearly an amount of one of the ingredients.
 */
export function recipeEdits(lines: RecipeLine[], options: ScaleOptions): LineEdits[] {
  const { language } = options
  const foods = lines
    .filter(({ kind }) => kind === 'ingredient')
    .map(({ text, marks = [] }) => {
      const food = readFood(text, language)
      return marks.some((it) => !it.scales) ? { ...food, isFixed: true } : food
    })
  const steps = lines.filter(({ kind }) => kind === 'step')
  const texts = steps.map((step) => plainLine(unmarked(step)))
  const inSteps = new Map(chooseAmounts(texts, foods, language).map((it, at) => [steps[at], it]))
  return lines.map((line) =>
    lineEdits(line, inSteps.get(line) ?? amountsOf(line, language), options),
  )
}
