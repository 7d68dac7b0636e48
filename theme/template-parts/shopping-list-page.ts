import { __, addToHead, getFooter, getHeader, getTemplatePart, html, type Markup } from 'parboil'
import { LIST_PATH } from '../lib/shopping-pages.js'

/** The template of /shopping-list/. */
export default (): Markup => {
  addToHead(html`<meta name="robots" content="noindex">`)
  return html`
    ${getHeader()}
    <main id="main">
      <header class="page-header">
        <h1>${__('Shopping list')}</h1>
        ${getTemplatePart('template-parts/shopping-links', null, { except: LIST_PATH })}
      </header>
      ${getTemplatePart('components/shopping-list-page')}
    </main>
    ${getFooter()}`
}
