import { __, addToHead, getFooter, getHeader, getTemplatePart, html, type Markup } from 'parboil'
import { PLAN_PATH } from '../lib/shopping-pages.js'

/** The template of /meal-plan/. */
export default (): Markup => {
  addToHead(html`<meta name="robots" content="noindex">`)
  return html`
    ${getHeader()}
    <main id="main">
      <header class="page-header">
        <h1>${__('Meal plan')}</h1>
        ${getTemplatePart('template-parts/shopping-links', null, { except: PLAN_PATH })}
      </header>
      ${getTemplatePart('components/meal-plan-page')}
    </main>
    ${getFooter()}`
}
