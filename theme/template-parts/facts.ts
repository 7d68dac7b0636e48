import { getField, html, type Markup } from 'parboil'

const FACTS = [
  { field: 'prepTime', label: 'Prep', unit: ' min' },
  { field: 'cookTime', label: 'Cook', unit: ' min' },
  { field: 'servings', label: 'Serves', unit: '' },
]

/** Times and servings from front matter. */
export default (): Markup => {
  const facts = FACTS.flatMap(({ field, label, unit }) => {
    const value = getField(field)
    const text = typeof value === 'number' ? `${value}${unit}` : value
    return text && typeof text === 'string'
      ? html`<div><dt>${label}</dt><dd>${text}</dd></div>`
      : []
  })
  return html`${facts.length > 0 && html`<dl class="facts">${facts}</dl>`}`
}
