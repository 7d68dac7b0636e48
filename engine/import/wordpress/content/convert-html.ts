import { htmlToBlocks } from '../../markdown/convert.js'
import type { PostContext } from '../wxr/item.js'
import { autop } from './autop.js'
import { type Handler, runShortcodes } from './shortcode-syntax.js'
import { coreShortcodes } from './shortcodes.js'

/** HTML with shortcodes as blocks of Markdown. In classic content, line ends are breaks. */
export function convertHtml(
  html: string,
  context: PostContext,
  shortcodes: Record<string, Handler>,
  isClassic = true,
): string[] {
  const handlers = new Map(Object.entries({ ...coreShortcodes(context), ...shortcodes }))
  const source = html.replace(/\r\n?/g, '\n').replaceAll('<!--nextpage-->', '<div></div>')
  const expanded = runShortcodes(source, handlers, (name) =>
    context.note(`The shortcode [${name}] could not be converted, and shows as text.`),
  )
  return htmlToBlocks(expanded, context, isClassic ? autop : undefined)
}
