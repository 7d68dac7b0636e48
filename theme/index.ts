import {
  getFooter,
  getHeader,
  getOption,
  getTemplatePart,
  getTheArchiveTitle,
  html,
  isFrontPage,
  type Markup,
} from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header">
      <h1>${isFrontPage() ? 'Latest recipes' : getTheArchiveTitle()}</h1>
      ${getOption('description') ? html`<p>${getOption('description')}</p>` : null}
      ${getTemplatePart('template-parts/popular-tags')}
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
