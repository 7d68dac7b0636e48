import { getRecipe, html, type Markup } from 'parboil'

const LABELS = {
  prep: 'Prep',
  cook: 'Cook',
  rest: 'Rest',
  total: 'Total',
  servings: 'Serves',
  difficulty: 'Difficulty',
  source: 'Source',
  imageCredit: 'Photo',
}

function duration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), Math.round(minutes % 60)]
  return [hours && `${hours} h`, (rest || !hours) && `${rest} min`].filter(Boolean).join(' ')
}

/** Times, servings and sources from front matter. */
export default (): Markup => {
  const facts = (getRecipe()?.facts ?? []).map(({ key, text, minutes, url }) => {
    const value = minutes !== undefined && Number.isInteger(minutes) ? duration(minutes) : text
    return html`<div><dt>${LABELS[key]}</dt><dd>${url ? html`<a href="${url}">${value}</a>` : value}</dd></div>`
  })
  return html`${facts.length > 0 && html`<dl class="fact-list">${facts}</dl>`}`
}
