import { __, getOption, getRecipe, getTemplatePart, html, type Markup, type Recipe } from 'parboil'
import { duration } from '../lib/duration.js'

const isCredit = (key: string): boolean => key === 'source' || key === 'imageCredit'

/** Adds the total that a card shows, where the author gave only its parts. */
function withTotal(recipe: Recipe | null): Recipe['facts'] {
  if (!recipe) return []
  const { facts, totalMinutes: minutes } = recipe
  const times = facts.filter(({ key }) => ['prep', 'cook', 'rest', 'total'].includes(key))
  const isSum =
    times.length > 1 && times.every((it) => it.key !== 'total' && it.minutes !== undefined)
  if (!minutes || !isSum) return facts
  const after = facts.findLastIndex((it) => times.includes(it)) + 1
  return facts.toSpliced(after, 0, { key: 'total', text: duration(minutes), minutes })
}

function authorRating(recipe: Recipe | null): Markup | null {
  if (!recipe?.authorRating) return null
  const { rating, maxRating } = recipe.authorRating
  const score = maxRating
    ? getTemplatePart('template-parts/score', null, { rating, maxRating })
    : rating.toLocaleString([getOption('language'), 'en'])
  return html`<div class="author-rating"><dt>${__('Author’s rating')}</dt><dd>${score}</dd></div>`
}

/** Times, servings and sources from front matter. */
export default (): Markup => {
  const labels = {
    prep: __('Prep'),
    cook: __('Cook'),
    rest: __('Rest'),
    total: __('Total'),
    servings: __('Serves'),
    difficulty: __('Difficulty'),
    source: __('Source'),
    imageCredit: __('Photo'),
  }
  const recipe = getRecipe()
  const stated = withTotal(recipe)
  const facts = stated.map(({ key, text, minutes, url }) => {
    const value = minutes !== undefined && Number.isInteger(minutes) ? duration(minutes) : text
    return html`<div class="${isCredit(key) ? 'is-credit' : null}"><dt>${labels[key]}</dt><dd data-scale="${key === 'servings' && 'yield'}">${url ? html`<a href="${url}">${value}</a>` : value}</dd></div>`
  })
  const rating = authorRating(recipe)
  const credits = stated.findIndex(({ key }) => isCredit(key))
  if (rating) facts.splice(credits < 0 ? facts.length : credits, 0, rating)
  return html`${facts.length > 0 && html`<dl class="fact-list">${facts}</dl>`}`
}
