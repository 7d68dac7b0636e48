import { __, html, type Markup } from 'parboil'
import { linkTo, LIST_PATH, PLAN_PATH } from '../lib/shopping-pages.js'

/** Links to the shopping list and the meal plan, of which `except` is left out. */
export default ({ except = '' } = {}): Markup => {
  const titles = { [LIST_PATH]: __('Shopping list'), [PLAN_PATH]: __('Meal plan') }
  const links = Object.entries(titles).flatMap(([path, title]) => {
    const url = path !== except && linkTo(path)
    return url ? [html`<a href="${url}">${title}</a>`] : []
  })
  return html`${links.length > 0 && html`<p class="shopping-links">${links.map((it, at) => [at > 0 && ' · ', it])}</p>`}`
}
