import type { PostContext } from '../wxr/item.js'
import { autop } from './autop.js'
import { blocksOf } from '../../markdown/blocks.js'
import { clean } from '../../markdown/clean.js'
import { type Handler, runShortcodes } from './shortcode-syntax.js'
import { coreShortcodes } from './shortcodes.js'
import { parse } from '../../markdown/tree.js'

/** HTML with shortcodes as blocks of Markdown. In classic content, line ends are breaks. */
export function convertHtml(
  html: string,
  context: PostContext,
  shortcodes: Record<string, Handler>,
  isClassic = true,
): string[] {
  const handlers = new Map(Object.entries({ ...coreShortcodes(context), ...shortcodes }))
  const source = html.replace(/\r\n?/g, '\n').replaceAll('<!--nextpage-->', '<div></div>')
  const tree = parse(
    runShortcodes(source, handlers, (name) =>
      context.note(`The shortcode [${name}] could not be converted, and shows as text.`),
    ),
    () => context.note('Tags that were nested too deep were left out. Their text was kept.'),
  )
  return blocksOf(clean(isClassic ? autop(tree) : tree, context))
}
