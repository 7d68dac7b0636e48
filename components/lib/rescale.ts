import { type Edit, recipeEdits, scaleYield, stepEdits } from 'parboil/browser'
import { readLine, scaledLines, textNodes } from './recipe-line.js'

type Options = Parameters<typeof recipeEdits>[1]
type Changes = ReturnType<typeof recipeEdits>[number]

/** The lines, then the headings and remarks among them, then what the author marked elsewhere. */
const LINES = '[data-scale], :is(.ingredients, .steps) > :is(h2, h3, p), [data-amount]'

/** Puts a recipe's own text back. Every change starts from it, so that rounding never adds up. */
const undoings = new WeakMap<Element, (() => void)[]>()

/** The text from `from` to `to`, with the edits that touch it. */
function edited(text: string, from: number, to: number, edits: Edit[]): string {
  let piece = text.slice(from, to)
  for (const edit of [...edits].reverse()) {
    // An ending that is added, as in egg+s, belongs to the word before it.
    const isInsertion = edit.start === edit.end && edit.start > 0
    const startsHere = isInsertion
      ? edit.start > from && edit.start <= to
      : edit.start >= from && edit.start < to
    if (!startsHere && (edit.end <= from || edit.start >= to)) continue
    const before = piece.slice(0, Math.max(0, edit.start - from))
    piece = before + (startsHere ? edit.text : '') + piece.slice(Math.min(edit.end, to) - from)
  }
  return piece
}

/** Swaps only text, which leaves links, emphasis and timers alone. Returns how to swap it back. */
function show(element: Element, text: string, changes: Changes, label = ''): (() => void)[] {
  const { edits, scaled, unscaled } = changes
  if (edits.length + unscaled.length === 0) return []
  const borders = [...scaled, ...unscaled].flatMap(({ start, end }) => [start, end])
  let offset = 0
  return textNodes(element).flatMap((node) => {
    const [first, last] = [offset, (offset += node.length)]
    const ends = new Set([...borders.filter((at) => at > first && at < last), last])
    let from = first
    const pieces = [...ends]
      .sort((a, b) => a - b)
      .map((to) => {
        const start = from
        from = to
        const piece = edited(text, start, to, edits)
        const amount = scaled.find((it) => it.start <= start && to <= it.end)
        const isLeft = label && to > start && unscaled.some((it) => it.end === to)
        if (!amount && !isLeft) return new Text(piece)
        const wrapper = document.createElement(amount ? 'mark' : 'span')
        wrapper.className = amount ? 'scaled-amount' : 'unscaled-amount'
        wrapper.textContent = piece
        if (amount) wrapper.title = `1×: ${text.slice(amount.start, amount.end)}`
        else wrapper.dataset.label = label
        return wrapper
      })
    // Text that stays the same keeps its node, which a component may be updating.
    if (pieces.length === 1 && node.isEqualNode(pieces[0] ?? null)) return []
    node.replaceWith(...pieces)
    return () => {
      pieces[0]?.before(node)
      for (const piece of pieces) piece.remove()
    }
  })
}

const only = (edits: Edit[]): Changes => ({ edits, scaled: [], unscaled: [], isWhole: true })

function yieldEdits(text: string, { factor = 1, language }: Options): Edit[] {
  const scaled = text.split(', ').map((each) => scaleYield(each, factor, language))
  return [{ start: 0, end: text.length, text: scaled.join(', ') }]
}

export function rescale(recipe: Element, options: Options): void {
  for (const undo of undoings.get(recipe) ?? []) undo()
  const note = recipe.querySelector<HTMLElement>('[data-steps-note]')
  const lines = [...recipe.querySelectorAll<HTMLElement>(LINES)]
    .filter((element) => element.dataset.scale || !element.parentElement?.closest(LINES))
    .map((element) => ({ element, ...readLine(element) }))
  for (const line of lines) scaledLines.set(line.element, { line, factor: options.factor ?? 1 })
  const isYield = (line: (typeof lines)[number]) => line.element.dataset.scale === 'yield'
  const results = recipeEdits(
    lines.map((it) => (isYield(it) ? { ...it, text: '' } : it)),
    options,
  )

  const undo = lines.flatMap((line, at) => {
    const { element, kind, text } = line
    if (isYield(line)) return show(element, text, only(yieldEdits(text, options)))
    // A theme without the note tells its readers, in its own words, that steps never scale.
    const changes = kind === 'step' && !note ? only(stepEdits(text, options)) : results[at]
    // A line that has changed in part must not say that it has not.
    const label = kind === 'ingredient' && changes?.edits.length ? 'checkLabel' : 'label'
    return changes ? show(element, text, changes, note?.dataset[label]) : []
  })
  undoings.set(recipe, undo)

  const ofSteps = results.filter((_, at) => lines[at]?.kind !== 'ingredient')
  const someScaled = results.some((it, at) => lines[at]?.kind === 'step' && it.scaled.length > 0)
  const state = ofSteps.every((it) => it.isWhole) ? 'all' : someScaled ? 'some' : 'none'
  for (const it of note?.querySelectorAll<HTMLElement>('[data-scaled]') ?? []) {
    it.hidden = it.dataset.scaled !== state
  }
}
