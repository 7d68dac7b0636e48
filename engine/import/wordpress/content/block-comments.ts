import { escapeHtml } from '../../../common/escape.js'
import { isRecord } from '../../../common/is-record.js'
import type { Item, PostContext } from '../wxr/item.js'
import { embed } from '../../markdown/embeds.js'
import { gallery } from './shortcodes.js'
import { names } from '../../markdown/tree.js'

const DELIMITER = /<!--\s+(\/?)wp:([a-z][\w/-]*)\s+(?:(\{(?:(?!-->|<!--)[^])*\})\s+)?(\/?)-->/g
/** Blocks that hold nothing to read, or whose job the theme does. */
const SILENT = names(`
  spacer separator nextpage wp-recipe-maker/jump-to-recipe wp-recipe-maker/jump-to-video
  wp-recipe-maker/print-recipe wp-recipe-maker/recipe-snippet`)
const MAX_REUSES = 200

export const hasBlocks = (html: string): boolean => html.includes('<!-- wp:')

function settingsOf(json = '{}'): Record<string, unknown> {
  try {
    const settings: unknown = JSON.parse(json)
    return isRecord(settings) ? settings : {}
  } catch {
    return {}
  }
}

/** Footnotes are stored beside the content. */
function footnotes(post: Item): string | null {
  const { list } = settingsOf(`{"list":${post.meta.get('footnotes')?.[0]}}`)
  if (!Array.isArray(list)) return null
  const items = list
    .filter(isRecord)
    .map(({ id, content }) => `<li id="${escapeHtml(String(id))}">${String(content ?? '')}</li>`)
  return `<ol>${items.join('')}</ol>`
}

/** Takes the block editor's comments out, and fills in the blocks that are only a comment. */
export function expandBlocks(post: Item, context: PostContext): string {
  let reuses = 0

  function fill(name: string, json: string | undefined, within: string[]): string | null {
    const { ref, id, ids, url } = settingsOf(json)
    if (name === 'wp-recipe-maker/recipe') return id ? `[wprm-recipe id="${Number(id)}"]` : ''
    if (name === 'footnotes') return footnotes(post)
    if (name === 'gallery' && Array.isArray(ids)) return gallery(ids.map(String), context)
    if (name.includes('embed') && typeof url === 'string') return `<p>${embed(url)}</p>`
    if (name !== 'block' || within.includes(String(ref)) || ++reuses > MAX_REUSES) return null
    const reused = context.block(String(ref))
    return reused === undefined ? null : expand(reused, [...within, String(ref)])
  }

  function expand(html: string, within: string[]): string {
    return html.replace(DELIMITER, (_, _closes, name: string, json?: string, isEmpty?: string) => {
      // The text between two blocks is a paragraph of its own.
      if (!isEmpty || SILENT.has(name)) return name === 'list-item' ? '' : '<div></div>'
      const filled = fill(name, json, within)
      if (filled !== null) return filled
      context.note(`The block "${name}" is not in the export. Its name stands in its place.`)
      return `<p>&#91;WordPress block: ${escapeHtml(`${name} ${json ?? ''}`.trim()).replaceAll('[', '&#91;')}]</p>`
    })
  }

  return expand(post.content, [])
}
