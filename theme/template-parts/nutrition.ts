import { __, getRecipe, html, type Markup } from 'parboil'

const labels = (): Map<string, string> =>
  new Map([
    ['servingSize', __('Serving size')],
    ['calories', __('Calories')],
    ['carbohydrateContent', __('Carbohydrate')],
    ['proteinContent', __('Protein')],
    ['fatContent', __('Fat')],
    ['saturatedFatContent', __('Saturated fat')],
    ['unsaturatedFatContent', __('Unsaturated fat')],
    ['transFatContent', __('Trans fat')],
    ['cholesterolContent', __('Cholesterol')],
    ['sodiumContent', __('Sodium')],
    ['fiberContent', __('Fiber')],
    ['sugarContent', __('Sugar')],
  ])

/** For an author's own key: `vitaminContent` gives "Vitamin". */
const labelOf = (key: string): string =>
  key
    .replace(/Content$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase())

export default (): Markup => {
  const rows = Object.entries(getRecipe()?.nutrition ?? {}).map(
    ([key, value]) =>
      html`<div><dt>${labels().get(key) ?? labelOf(key)}</dt><dd>${value}</dd></div>`,
  )
  return html`${rows.length > 0 && html`<h2>${__('Nutrition')}</h2><dl class="fact-list">${rows}</dl>`}`
}
