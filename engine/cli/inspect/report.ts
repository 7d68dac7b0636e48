import type { Measures } from '../../content/recipe.js'
import { splitAtCommas } from '../../content/structure/outline/recipemd.js'
import { itemsIn } from '../../content/structure/sections/blocks.js'
import { firstAmount, scaleIngredient, scaleYield } from '../../recipe/scaling/scale.js'
import type { SitePost } from '../../site/post.js'
import { recipeOf, sectionsOf } from '../../site/recipe.js'
import type { Site } from '../../site/site.js'

/** One element of what `parboil inspect --json` prints. */
export interface RecipeReport extends Measures {
  file: string
  url: string
  title: string
  date: string | null
  draft: boolean
  tags: string[]
  /** Each of the yields in `2 loaves, 16 slices`. */
  yields: { amount: number; unit: string | null }[]
  ingredients: { text: string; amount: number | null; group: string | null }[]
  steps: string[]
}

function yieldsOf(written: string, language: string): RecipeReport['yields'] {
  return splitAtCommas(written).flatMap((text) => {
    const [, number = '', unit] = /(\p{N}(?:[\p{N}\s.,/⁄~–-]*\p{N})?)\s*(.*)/u.exec(text) ?? []
    const amount = firstAmount(`${number} g`, language)
    return amount === null ? [] : { amount, unit: unit || null }
  })
}

export function reportOf(site: Site, post: SitePost, factor: number): RecipeReport {
  const { language } = site.settings
  const recipe = recipeOf(site, post)
  const { amountsInItalics, sections } = site.body(post)
  const unmeasured = new Set(
    (amountsInItalics ? sections : [])
      .flatMap(({ blocks }) =>
        blocks.flatMap((block) => (block.type === 'list' ? block.items : [])),
      )
      .flatMap(({ html, text }) => (/^(<p>)?<em>/.test(html) ? [] : text)),
  )
  const fixed = new Set(
    itemsIn(sectionsOf(site, post).flatMap(({ blocks }) => blocks)).flatMap(({ text, isFixed }) =>
      isFixed ? text : [],
    ),
  )
  const made =
    recipe.yield && splitAtCommas(recipe.yield).map((each) => scaleYield(each, factor, language))
  const ingredients = recipe.ingredients.flatMap(({ name: group, items }) =>
    items.map((line) => {
      if (unmeasured.has(line)) return { text: line, amount: null, group }
      const text = fixed.has(line) ? line : scaleIngredient(line, { factor, language })
      return { text, amount: firstAmount(text, language), group }
    }),
  )
  const scaledYield = made && factor !== 1 ? made.join(', ') : recipe.yield
  return {
    file: post.file,
    url: post.url,
    title: post.title,
    date: post.date,
    draft: post.draft,
    tags: post.terms.tag ?? [],
    servings: recipe.servings && Number((recipe.servings * factor).toPrecision(12)),
    yield: scaledYield,
    yields: yieldsOf(scaledYield ?? '', language),
    prepMinutes: recipe.prepMinutes,
    cookMinutes: recipe.cookMinutes,
    totalMinutes: recipe.totalMinutes,
    ingredients,
    steps: recipe.steps.flatMap(({ items }) => items),
  }
}
