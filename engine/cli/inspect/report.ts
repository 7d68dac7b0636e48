import type { Measures } from '../../content/recipe.js'
import { splitAtCommas } from '../../content/structure/outline/recipemd.js'
import { type Ingredient, readIngredient } from '../../recipe/ingredients/name.js'
import { firstAmount, hasUnreadAmount, scaleYield, type Units } from '../../recipe/scaling/scale.js'
import type { SitePost } from '../../site/post.js'
import { recipeOf, sectionsOf } from '../../site/recipe.js'
import type { Site } from '../../site/site.js'
import { itemsOf, scaleHeading, scaleItems } from './lines.js'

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
  ingredients: (Ingredient & {
    text: string
    amount: number | null
    group: string | null
    /** Part of it was not understood, so it is marked when scaled. */
    unread: boolean
  })[]
  steps: string[]
  /** When scaled, the amounts that the page marks as not scaled. Steps count from 1. */
  unscaledInSteps: { step: number; text: string }[]
}

function yieldsOf(written: string, language: string): RecipeReport['yields'] {
  return splitAtCommas(written).flatMap((text) => {
    const [, number = '', unit] = /(\p{N}(?:[\p{N}\s.,/⁄~–-]*\p{N})?)\s*(.*)/u.exec(text) ?? []
    const amount = firstAmount(`${number} g`, language)
    return amount === null ? [] : { amount, unit: unit || null }
  })
}

export function reportOf(site: Site, post: SitePost, factor: number, units: Units): RecipeReport {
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
  const made =
    recipe.yield && splitAtCommas(recipe.yield).map((each) => scaleYield(each, factor, language))
  const shown = sectionsOf(site, post)
  const [items, steps] = [itemsOf(shown, 'ingredients'), itemsOf(shown, 'steps')]
  const options = { factor, units, language }
  const measured = items.filter(({ text }) => !unmeasured.has(text))
  const scaled = scaleItems(measured, steps, options)
  const groups = recipe.ingredients.flatMap(({ name, items }) => {
    const group = name && scaleHeading(name, options)
    return items.map(() => group)
  })
  const ingredients = items.map((item, at) => {
    const group = groups[at] ?? null
    const { text } = scaled.get(item) ?? item
    const { name, unit } = readIngredient(text, language)
    if (unmeasured.has(item.text))
      return { text, amount: null, unit: null, name, group, unread: false }
    const unread = hasUnreadAmount(item.text, language) && !item.html.includes('data-amount')
    return { text, amount: firstAmount(text, language), unit, name, group, unread }
  })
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
    steps: steps.map((item) => scaled.get(item)?.text ?? item.text),
    unscaledInSteps: steps.flatMap((item, at) =>
      (scaled.get(item)?.unscaled ?? []).map((text) => ({ step: at + 1, text })),
    ),
  }
}
