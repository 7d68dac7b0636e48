import { type Edit, ingredientEdits, scaleYield, stepEdits } from 'parboil/browser'

type Options = Parameters<typeof ingredientEdits>[1]

/** Every change starts from the author's words, so that rounding never adds up. */
const originals = new WeakMap<Element, Node>()

function textNodes(root: Node): Node[] {
  return root.nodeType === Node.TEXT_NODE ? [root] : [...root.childNodes].flatMap(textNodes)
}

/** Edits text that is spread over nodes, which leaves the links and emphasis around it alone. */
function applyEdits(nodes: Node[], edits: Edit[]): void {
  let offset = 0
  for (const node of nodes) {
    let text = node.nodeValue ?? ''
    const [from, to] = [offset, (offset += text.length)]
    for (const edit of [...edits].reverse()) {
      // An ending that is added, as in egg+s, belongs to the word before it.
      const isInsertion = edit.start === edit.end && edit.start > 0
      const startsHere = isInsertion
        ? edit.start > from && edit.start <= to
        : edit.start >= from && edit.start < to
      if (!startsHere && (edit.end <= from || edit.start >= to)) continue
      const before = text.slice(0, Math.max(0, edit.start - from))
      text = before + (startsHere ? edit.text : '') + text.slice(Math.min(edit.end, to) - from)
    }
    node.nodeValue = text
  }
}

function editsOf(kind: string | undefined, text: string, options: Options): Edit[] {
  if (kind !== 'yield') return (kind === 'steps' ? stepEdits : ingredientEdits)(text, options)
  const scaled = text
    .split(', ')
    .map((each) => scaleYield(each, options.factor ?? 1, options.language))
  return [{ start: 0, end: text.length, text: scaled.join(', ') }]
}

export function rescale(recipe: Element, options: Options): void {
  for (const line of recipe.querySelectorAll<HTMLElement>('[data-scale]')) {
    const copy = (originals.get(line) ?? line).cloneNode(true)
    const nodes = textNodes(copy)
    const text = nodes.map((node) => node.nodeValue).join('')
    const edits = editsOf(line.dataset.scale, text, options)
    if (edits.length === 0 && !originals.has(line)) continue
    if (!originals.has(line)) originals.set(line, line.cloneNode(true))
    applyEdits(nodes, edits)
    line.replaceChildren(...copy.childNodes)
  }
}
