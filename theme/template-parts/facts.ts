import { __, getRecipe, html, type Markup } from 'parboil'
import { duration } from '../lib/duration.js'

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
  const facts = (getRecipe()?.facts ?? []).map(({ key, text, minutes, url }) => {
    const value = minutes !== undefined && Number.isInteger(minutes) ? duration(minutes) : text
    const isCredit = key === 'source' || key === 'imageCredit'
    return html`<div class="${isCredit ? 'is-credit' : null}"><dt>${labels[key]}</dt><dd>${url ? html`<a href="${url}">${value}</a>` : value}</dd></div>`
  })
  return html`${facts.length > 0 && html`<dl class="fact-list">${facts}</dl>`}`
}
