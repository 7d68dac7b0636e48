import { getFooter, getHeader, getOption, getTemplatePart, html, type Markup } from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header">
      <h1>Latest recipes</h1>
      ${getOption('description') ? html`<p>${getOption('description')}</p>` : null}
      ${getTemplatePart('template-parts/popular-tags')}
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
