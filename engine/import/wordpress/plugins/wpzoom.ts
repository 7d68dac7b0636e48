import { htmlToText } from '../../markdown/text.js'
import type { Recipe } from '../../recipe/model.js'
import { settingsOfBlock } from '../content/block-comments.js'
import type { Item, PostContext } from '../wxr/item.js'
import { WPZOOM_CARD } from '../wxr/recipe-items.js'
import { type Detail, PART_BLOCKS, readBlockCard } from './block-card.js'
import { nothing, type Plugin } from './plugin.js'

/** The four before the total are the author's own. */
const DETAILS: Detail[] = [
  ['servings', 'displayServings'],
  ['prepTime', 'displayPrepTime'],
  ['cookTime', 'displayCookingTime'],
  ['calories', 'displayCalories'],
  ...Array.from({ length: 4 }, (): Detail => ['other', '']),
  ['totalTime', 'displayTotalTime'],
]

/** A recipe of WPZOOM that is an item of its own. It holds the same block as a post would. */
export function readWpzoom(item: Item, context: PostContext): Recipe | null {
  const recipe = readBlockCard(settingsOfBlock(item.content, WPZOOM_CARD), DETAILS, context)
  return recipe && { ...recipe, title: recipe.title || htmlToText(item.title) }
}

export const wpzoom: Plugin = (context, mark) => ({
  shortcodes: { wpzoom_rcb_rating: nothing },
  blocks: {
    [WPZOOM_CARD]({ settings }) {
      const recipe = readBlockCard(settings, DETAILS, context)
      return recipe && mark(recipe)
    },
    'wpzoom-recipe-card/block-details': PART_BLOCKS.details,
    'wpzoom-recipe-card/block-ingredients': PART_BLOCKS.ingredients,
    'wpzoom-recipe-card/block-directions': PART_BLOCKS.steps,
    'wpzoom-recipe-card/block-nutrition': PART_BLOCKS.nutrition,
    'wpzoom-recipe-card/block-jump-to-recipe': nothing,
    'wpzoom-recipe-card/block-print-recipe': nothing,
  },
})
