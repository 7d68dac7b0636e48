import { getFooter, getHeader, getTemplatePart, html, type Markup } from 'parboil'

/** One recipe, post or page. */
export default (): Markup => html`
  ${getHeader()}
  <main>${getTemplatePart('template-parts/post', null, { isCard: false })}</main>
  ${getFooter()}`
