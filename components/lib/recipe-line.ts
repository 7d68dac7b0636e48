import type { RecipeLine } from 'parboil/browser'

const KINDS: Record<string, RecipeLine['kind']> = { ingredients: 'ingredient', steps: 'step' }

/** The lines that the scaler has worked on: as their author wrote them, and its factor. */
export const scaledLines = new WeakMap<Element, { line: RecipeLine; factor: number }>()

export function textNodes(root: Node): Text[] {
  // A shortcode's card, form or button is no part of the line that it stands in, nor is a footnote.
  const asides = 'article, form, button, output, .footnote-ref'
  if (root instanceof Element && root.matches(asides)) return []
  return root instanceof Text ? [root] : [...root.childNodes].flatMap(textNodes)
}

export function readLine(element: HTMLElement): RecipeLine {
  const marks: RecipeLine['marks'] = []
  let text = ''
  for (const node of textNodes(element)) {
    const mark = node.parentElement?.closest<HTMLElement>('[data-amount]')?.dataset.amount
    const [start, end] = [text.length, (text += node.data).length]
    const last = marks.at(-1)
    if (mark && last?.end === start) last.end = end
    else if (mark) marks.push({ start, end, scales: mark === 'scale' })
  }
  const { scale } = element.dataset
  return { kind: scale ? (KINDS[scale] ?? 'ingredient') : 'remark', text, marks }
}
