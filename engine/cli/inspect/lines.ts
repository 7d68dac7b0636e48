import type { DefaultTreeAdapterTypes as Tree } from 'parse5'
import type { Item, Section } from '../../content/recipe.js'
import { itemsIn } from '../../content/structure/sections/blocks.js'
import { parseHtml } from '../../formats/html/parse.js'
import { applyEdits } from '../../recipe/scaling/edits.js'
import type { ScaleOptions } from '../../recipe/scaling/scale.js'
import { recipeEdits, type RecipeLine } from '../../recipe/steps/recipe-edits.js'

export interface ScaledLine {
  text: string
  /** What a reader is told is not scaled. */
  unscaled: string[]
}

/** An item's text, with the amounts that its author marked. */
function readMarks(item: Item): Pick<RecipeLine, 'text' | 'marks'> {
  if (!item.html.includes('data-amount')) return { text: item.text }
  const marks: RecipeLine['marks'] = []
  let text = ''
  const visit = (node: Tree.Node): void => {
    if ('value' in node) text += node.value
    const start = text.length
    if ('childNodes' in node) node.childNodes.forEach(visit)
    const mark = 'attrs' in node && node.attrs.find(({ name }) => name === 'data-amount')
    if (mark) marks.push({ start, end: text.length, scales: mark.value === 'scale' })
  }
  visit(parseHtml(item.html))
  return { text, marks }
}

/** The ingredients or the steps, in the order in which `recipeOf` gives their texts. */
export const itemsOf = (sections: Section[], kind: Section['kind']): Item[] =>
  itemsIn(sections.flatMap((section) => (section.kind === kind ? section.blocks : []))).filter(
    ({ text }) => text,
  )

/** Ingredients and steps as the page shows them at a scale. */
export function scaleItems(
  ingredients: Item[],
  steps: Item[],
  options: ScaleOptions,
): Map<Item, ScaledLine> {
  const lines = [
    ...ingredients.map((item) => ({ item, kind: 'ingredient' as const, ...readMarks(item) })),
    ...steps.map((item) => ({ item, kind: 'step' as const, ...readMarks(item) })),
  ]
  const isAsWritten = options.factor === 1 && options.units === 'original'
  const results = isAsWritten ? [] : recipeEdits(lines, options)
  return new Map(
    lines.map(({ item, text }, at) => {
      const { edits = [], unscaled = [] } = results[at] ?? {}
      const shown =
        edits.length > 0 ? applyEdits(text, edits).replace(/\s+/g, ' ').trim() : item.text
      return [item, { text: shown, unscaled: unscaled.map((it) => text.slice(it.start, it.end)) }]
    }),
  )
}

/** The name of a group, in which servings follow the scale. */
export function scaleHeading(text: string, options: ScaleOptions): string {
  return applyEdits(text, recipeEdits([{ kind: 'remark', text }], options)[0]?.edits ?? [])
}
