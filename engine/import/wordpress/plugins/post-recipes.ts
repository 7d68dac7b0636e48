import { hasLines, type Recipe } from '../../recipe/model.js'
import type { BlockHandler } from '../content/block-comments.js'
import type { Handler } from '../content/shortcode-syntax.js'
import type { Item, PostContext } from '../wxr/item.js'
import { isCard, isDelicious, RECIPE_BLOCKS, RECIPE_SHORTCODES } from '../wxr/recipe-items.js'
import { markHtml } from './cards.js'
import { delicious, readDelicious } from './delicious.js'
import { jetpack } from './jetpack.js'
import { notExported } from './not-exported.js'
import { textOf } from './stored.js'
import { readTasty } from './tasty.js'
import { COPY, readCopy } from './wprm/copy.js'
import { readWprm } from './wprm/recipe.js'
import { wprm } from './wprm/shortcodes.js'
import { readWpzoom, wpzoom } from './wpzoom.js'

const PLUGINS = [wprm, wpzoom, delicious, jetpack, notExported]

function readRecipe(
  item: Item,
  context: PostContext,
): { recipe: Recipe | null; isDamaged: boolean } {
  if (item.type === 'wprm_recipe') return readWprm(item, context)
  const read = isDelicious(item)
    ? readDelicious
    : item.type === 'wpzoom_rcb'
      ? readWpzoom
      : readTasty
  const recipe = read(item, context)
  return { recipe, isDamaged: !recipe }
}

/** Finds the recipes of one post while it is converted, and marks their places. */
export class PostRecipes {
  readonly recipes: Recipe[] = []
  /** The recipe of a post that is one itself. */
  own: Recipe | undefined
  /** The cards of the export that the post shows. */
  readonly cardIds: string[] = []
  readonly shortcodes: Record<string, Handler> = {}
  readonly blocks: Record<string, BlockHandler> = {}
  private readonly seen = new Set<string>()

  constructor(private readonly context: PostContext) {
    for (const plugin of PLUGINS) {
      const { shortcodes, blocks } = plugin(context, (recipe) => this.mark(recipe))
      Object.assign(this.shortcodes, shortcodes)
      Object.assign(this.blocks, blocks)
    }
    for (const name of RECIPE_SHORTCODES) {
      // Jetpack's [recipe] has no id.
      const other = this.shortcodes[name]
      this.shortcodes[name] = (shortcode) =>
        other?.(shortcode) ?? this.markId(shortcode.attributes.get('id') ?? '')
    }
    for (const [name, key] of Object.entries(RECIPE_BLOCKS)) {
      this.blocks[name] = ({ settings, content }) =>
        /\[|WPRM Recipe/.test(content) ? null : this.markId(textOf(settings, key))
    }
  }

  private mark(recipe: Recipe): string {
    return markHtml(this.recipes.push(recipe) - 1)
  }

  private markId(id: string, copy?: string, item = this.context.recipe(id)): string | null {
    if (!id) return null
    if (this.seen.has(item?.id ?? id)) return ''
    const read = item && readRecipe(item, this.context)
    const isWhole =
      read?.recipe &&
      !read.isDamaged &&
      hasLines([...read.recipe.ingredients, ...read.recipe.steps])
    const recipe =
      copy === undefined || isWhole ? read?.recipe : { ...read?.recipe, ...readCopy(copy) }
    if (!read || read.isDamaged) {
      const fault = read ? 'is damaged in the export' : 'is not in the export, or is not public'
      const result = copy === undefined ? '' : ', so the copy in the post was used'
      this.context.note(`Recipe ${id} ${fault}${result}. Compare it with the old site.`)
    }
    if (!recipe) return null
    this.seen.add(item?.id ?? id)
    if (item && isCard(item)) this.cardIds.push(item.id)
    return this.mark(recipe)
  }

  /** The mark of the recipe that a post is itself, if it is one. */
  markOwn(post: Item): string {
    // WP Recipe Maker leaves the old fields in a post that it has converted.
    const isOwn =
      isCard(post) || (isDelicious(post) && !/wprm[- ]recipe|wp-recipe-maker/i.test(post.content))
    const mark = isOwn ? this.markId(post.id, undefined, post) : null
    if (mark) this.own = this.recipes.at(-1)
    return mark ?? ''
  }

  /** Marks the cards that WP Recipe Maker has copied into the post as HTML. */
  markCopies(html: string): string {
    return html.replace(COPY, (_, id: string, copy: string) => this.markId(id, copy) ?? '')
  }
}
