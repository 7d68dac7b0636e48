import { getRecipe, html, type Markup } from 'parboil'

/** `proteinContent` gives "Protein". */
const labelOf = (key: string): string =>
  key
    .replace(/Content$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase())

export default (): Markup => {
  const rows = Object.entries(getRecipe()?.nutrition ?? {}).map(
    ([key, value]) => html`<div><dt>${labelOf(key)}</dt><dd>${value}</dd></div>`,
  )
  return html`${rows.length > 0 && html`<h2>Nutrition</h2><dl class="fact-list">${rows}</dl>`}`
}
