import { getFooter, getHeader, getTheTitle, html, theContent, type Markup } from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <article class="entry">
      <header class="page-header">
        <h1>${getTheTitle()}</h1>
      </header>
      <div class="entry-content">${theContent()}</div>
    </article>
  </main>
  ${getFooter()}`
