import { blocksOf } from './blocks.js'
import { clean, type Context } from './clean.js'
import { type Node, parse } from './tree.js'

/** Turns HTML into blocks of Markdown. */
export type Convert = (html: string) => string[]

/** HTML as blocks of Markdown. `prepare` may change the parsed tree first. */
export function htmlToBlocks(
  html: string,
  context: Context,
  prepare = (tree: Node[]): Node[] => tree,
): string[] {
  const tree = parse(html, () =>
    context.note('Tags that were nested too deep were left out. Their text was kept.'),
  )
  return blocksOf(clean(prepare(tree), context))
}
