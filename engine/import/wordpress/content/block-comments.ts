import { escapeHtml } from '../../../common/escape.js'
import { isRecord } from '../../../common/is-record.js'
import type { Item, PostContext } from '../wxr/item.js'
import { embed } from '../../markdown/embeds.js'
import { searcher } from './shortcode-syntax.js'
import { gallery } from './shortcodes.js'
import { names } from '../../markdown/tree.js'

const DELIMITER = /<!--\s+(\/?)wp:([a-z][\w/-]*)\s+(?:(\{(?:(?!-->|<!--)[^])*\})\s+)?(\/?)-->/g
/** Blocks that hold nothing to read. */
const SILENT = names('spacer separator nextpage')
const MAX_REUSES = 200

/** Gives a block's HTML, or null to leave it to the usual treatment. */
export type BlockHandler = (block: {
  settings: Record<string, unknown>
  /** The HTML between its two comments. */
  content: string
  /** Treats the blocks in a piece of that HTML. */
  expand: (html: string) => string
}) => string | null

export const hasBlocks = (html: string): boolean => html.includes('<!-- wp:')

function settingsOf(json = '{}'): Record<string, unknown> {
  try {
    const settings: unknown = JSON.parse(json)
    return isRecord(settings) ? settings : {}
  } catch {
    return {}
  }
}

/** The settings of the first block of a name. */
export const settingsOfBlock = (html: string, name: string): Record<string, unknown> =>
  settingsOf([...html.matchAll(DELIMITER)].find((match) => match[2] === name)?.[3])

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
export function expandBlocks(
  post: Item,
  context: PostContext,
  handlers: Record<string, BlockHandler>,
): string {
  const known = new Map(Object.entries(handlers))
  let reuses = 0

  function fill(name: string, json: string | undefined, within: string[]): string | null {
    const { ref, ids, url } = settingsOf(json)
    if (name === 'footnotes') return footnotes(post)
    if (name === 'gallery' && Array.isArray(ids)) return gallery(ids.map(String), context)
    if (name.includes('embed') && typeof url === 'string') return `<p>${embed(url)}</p>`
    if (name !== 'block' || within.includes(String(ref)) || ++reuses > MAX_REUSES) return null
    const reused = context.block(String(ref))
    return reused === undefined ? null : expand(reused, [...within, String(ref)])
  }

  function usual(
    name: string,
    json: string | undefined,
    isEmpty: boolean,
    within: string[],
  ): string {
    // The text between two blocks is a paragraph of its own.
    if (!isEmpty || SILENT.has(name)) return name === 'list-item' ? '' : '<div></div>'
    const filled = fill(name, json, within)
    if (filled !== null) return filled
    context.note(`The block "${name}" could not be converted. Its name stands in its place.`)
    return `<p>&#91;WordPress block: ${name}]</p>`
  }

  function expand(html: string, within: string[]): string {
    const next = searcher(html)
    let result = ''
    let done = 0
    for (const { index, 0: comment, 1: closes, 2: name = '', 3: json, 4: isEmpty } of html.matchAll(
      DELIMITER,
    )) {
      if (index < done) continue
      const after = index + comment.length
      const handler = closes ? undefined : known.get(name)
      const end = handler && !isEmpty ? Math.max(after, next(`<!-- /wp:${name} `, after)) : after
      const made =
        handler?.({
          settings: settingsOf(json),
          content: html.slice(after, end),
          expand: (piece) => expand(piece, within),
        }) ?? null
      result += html.slice(done, index) + (made ?? usual(name, json, Boolean(isEmpty), within))
      done = made === null ? after : end
    }
    return result + html.slice(done)
  }

  return expand(post.content, [])
}
