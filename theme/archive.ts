import {
  getFooter,
  getHeader,
  getTemplatePart,
  getTheArchiveTitle,
  html,
  type Markup,
} from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header">
      <p>Archive</p>
      <h1>${getTheArchiveTitle()}</h1>
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
