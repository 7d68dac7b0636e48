import type { Recipe } from '../../recipe/model.js'
import type { BlockHandler } from '../content/block-comments.js'
import type { Handler } from '../content/shortcode-syntax.js'
import type { PostContext } from '../wxr/item.js'

/** Gives the HTML that marks a recipe's place in its post. */
export type Mark = (recipe: Recipe) => string

/** What a plugin writes into a post, other than the id of a recipe. */
export type Plugin = (
  context: PostContext,
  mark: Mark,
) => { shortcodes?: Record<string, Handler>; blocks?: Record<string, BlockHandler> }

/** For buttons and stars, of which the theme has its own. */
export const nothing = (): string => ''
