import { Cards } from '../plugins/cards.js'
import type { Item, PostContext } from '../wxr/item.js'
import { expandBlocks, hasBlocks } from './block-comments.js'
import { joinBlocks } from '../../markdown/blocks.js'
import { convertHtml } from './convert-html.js'

export interface ConvertedPost {
  markdown: string
  /** Front matter from the post's first recipe card. Null without one. */
  recipe: Record<string, unknown> | null
  /** The recipes of the export that the post shows. */
  recipeIds: string[]
}

/** The content of a post or page as Markdown, with each recipe card in its place. */
export function convertPost(item: Item, around: PostContext): ConvertedPost {
  const noted = new Set<string>()
  const context: PostContext = {
    attachment: (id) => around.attachment(id),
    ownAttachments: () => around.ownAttachments(),
    recipe: (id) => around.recipe(id),
    block: (id) => around.block(id),
    address: (url, isPicture) => around.address(url, isPicture),
    note(message) {
      if (!noted.has(message)) around.note(message)
      noted.add(message)
    },
  }
  const cards = new Cards(context)
  const html = cards.markCopies(expandBlocks(item, context))
  const blocks = convertHtml(html, context, cards.shortcodes, !hasBlocks(item.content))
  const { body, recipe, recipeIds } = cards.place(blocks, item)
  return { markdown: body.length > 0 ? `${joinBlocks(body)}\n` : '', recipe, recipeIds }
}
