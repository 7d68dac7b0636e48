import type { Problem } from '../common/problems.js'
import { slugify } from '../formats/slug.js'
import { groupBy } from './order.js'
import type { SitePost } from './post.js'

/** By the id of a recipe, the recipes that it is made of. One that is missing is just its title. */
export type SubRecipes = Map<string, (SitePost | string)[]>

/** Finds the recipes that each recipe names as its parts, by title or else by slug. */
export function findSubRecipes(
  posts: SitePost[],
  language: string,
  problems: Problem[],
): SubRecipes {
  const wholes = posts.filter(({ recipe }) => recipe?.subRecipes.length)
  if (wholes.length === 0) return new Map()
  const byName = groupBy(posts, ({ title }) => [slugify(title, language)])
  const bySlug = groupBy(posts, ({ slug }) => [slug])
  const partsOf = (post: SitePost): (SitePost | string)[] =>
    (post.recipe?.subRecipes ?? []).map(({ title, line }) => {
      const name = slugify(title, language)
      const found = [...(byName.get(name) ?? []), ...(bySlug.get(name) ?? [])].find(
        (it) => it !== post,
      )
      const message = `No other published recipe is called "${title}". Write its title exactly.`
      if (!found) problems.push({ level: 'warning', file: post.file, line, message })
      return found ?? title
    })
  return new Map(wholes.map((post) => [post.id, partsOf(post)]))
}
