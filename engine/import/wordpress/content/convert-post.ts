import { joinBlocks } from '../../markdown/blocks.js'
import { placeCards } from '../plugins/cards.js'
import { PostRecipes } from '../plugins/post-recipes.js'
import { INLINE_SHORTCODES } from '../plugins/wprm/shortcodes.js'
import type { Item, PostContext } from '../wxr/item.js'
import { isCard } from '../wxr/recipe-items.js'
import { expandBlocks, hasBlocks } from './block-comments.js'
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
    ...around,
    note(message) {
      if (!noted.has(message)) around.note(message)
      noted.add(message)
    },
  }
  const found = new PostRecipes(context)
  const own = found.markOwn(item)
  const html = isCard(item) ? '' : found.markCopies(expandBlocks(item, context, found.blocks))
  const blocks = [
    ...convertHtml(html, context, found.shortcodes, !hasBlocks(item.content)),
    ...(own ? convertHtml(own, context, {}) : []),
  ]
  const { body, fields } = placeCards(blocks, found, item, context, (text) =>
    convertHtml(text, context, INLINE_SHORTCODES),
  )
  const markdown = body.length > 0 ? `${joinBlocks(body)}\n` : ''
  return { markdown, recipe: fields, recipeIds: found.cardIds }
}
