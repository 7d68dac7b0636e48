import type { Item } from './item.js'

/** Shortcodes that show the recipe with their `id`. The last four are of plugins that WP Recipe Maker converts. */
export const RECIPE_SHORTCODES =
  'wprm-recipe tasty-recipe wpzoom_rcb_post recipe_card ultimate-recipe seo_recipe cooked-recipe recipe'.split(
    ' ',
  )

/** Blocks that show a recipe, and the setting that has its id. */
export const RECIPE_BLOCKS = {
  'wp-recipe-maker/recipe': 'id',
  'wp-tasty/tasty-recipe': 'id',
  'wpzoom-recipe-card/recipe-block-from-posts': 'postId',
  'delicious-recipes/recipe-card': 'Recipe',
}

export const WPZOOM_CARD = 'wpzoom-recipe-card/block-recipe-card'
export const DELICIOUS_META = 'delicious_recipes_metadata'

const MENTION = new RegExp(
  `(?:${[
    String.raw`\[(?:${RECIPE_SHORTCODES.join('|')})\s[^\]]{0,200}?\bid\s?=\D{0,8}`,
    String.raw`<!--\s*WPRM Recipe `,
    ...Object.entries(RECIPE_BLOCKS).map(
      ([name, key]) => String.raw`wp:${name}\s+\{[^>]{0,2000}?"${key}":"?`,
    ),
  ].join('|')})(\\d+)`,
  'g',
)

/** The ids that a post's shortcodes and blocks ask for. */
export const mentionsIn = (content: string): string[] =>
  [...content.matchAll(MENTION)].map(([, id = '']) => id)

/** Whether an item is a plugin's recipe that is made to be shown within a post. */
export const isCard = ({ type }: Item): boolean =>
  type === 'wprm_recipe' || type === 'tasty_recipe' || type === 'wpzoom_rcb'

/** Whether an item is a recipe of WP Delicious, which is a post too. */
export const isDelicious = ({ type, meta }: Item): boolean =>
  type === 'recipe' && meta.has(DELICIOUS_META)

/** The recipe that is shown for an id. After a conversion to WP Recipe Maker, that is another item. */
export function resolveRecipe(
  id: string,
  items: ReadonlyMap<string, Item>,
  mentions: ReadonlyMap<string, string[]>,
): string {
  const item = items.get(id)
  if (!item || item.type === 'wprm_recipe') return id
  const converted = [
    ...(item.meta.get('wprm_imported_to') ?? []),
    ...(isCard(item) || isDelicious(item) ? [] : (mentions.get(id) ?? [])),
    ...(item.meta.get('_wpurp_wprm_migrated') ?? []),
  ]
  return converted.find((it) => items.get(it)?.type === 'wprm_recipe') ?? id
}
