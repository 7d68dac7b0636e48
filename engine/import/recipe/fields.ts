import type { Context } from '../markdown/clean.js'
import type { Recipe } from './model.js'

/** The first spelling of each name. One stands alone, unless a comma would split it. */
export function names(...lists: unknown[]): string | string[] {
  const all = lists.flat().filter((it): it is string => typeof it === 'string' && it !== '')
  const keys = all.map((name) => name.toLowerCase())
  const distinct = all.filter((name, at) => keys.indexOf(name.toLowerCase()) === at)
  const [only, other] = distinct
  return only && !other && !/[,，、;#]/.test(only) ? only : distinct
}

/** A number needs no quotes in YAML. */
const unquoted = (text = ''): string | number =>
  (String(Number(text)) === text && Number(text)) || text

/** A recipe's front matter but for its title, without the keys that it has no value for. */
export function fieldsOf(recipe: Recipe, context: Context): Record<string, unknown> {
  const { image, nutrition = [] } = recipe
  const fields = {
    author: names(recipe.author),
    category: names(recipe.category),
    cuisine: names(recipe.cuisine),
    tags: [names(recipe.tags)].flat(),
    image: image && context.address(image, true),
    servings: unquoted(recipe.servings),
    prepTime: recipe.prepTime,
    cookTime: recipe.cookTime,
    restTime: recipe.restTime,
    totalTime: recipe.totalTime,
    difficulty: recipe.difficulty,
    rating: unquoted(recipe.rating),
    source: recipe.source,
    sourceUrl: recipe.sourceUrl,
    nutrition: nutrition.length > 0 && Object.fromEntries(nutrition),
  }
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => (Array.isArray(value) ? value.length : value)),
  )
}
