import { plainText } from '../../../formats/markdown/plain-text.js'
import { blocksOf, itemsOf, type Unit } from '../tokens/units.js'

/** An item that is one paragraph over a list, taken apart. */
export function nestedOf(item: Unit): { head: Unit; items: Unit[] } | null {
  if (item.type !== 'item' || item.tokens.length <= 3) return null
  const [first, ...lists] = blocksOf(item.tokens)
  if (first?.[0].type !== 'paragraph_open') return null
  if (!lists.every(([open]) => open.type.endsWith('list_open'))) return null
  return { head: { ...item, tokens: first, text: plainText(first) }, items: lists.flatMap(itemsOf) }
}
