import { getFooter, getHeader, homeUrl, html, type Markup } from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main" class="notice">
    <h1>Page not found</h1>
    <p>There is nothing at this address. The page may have moved or been removed.</p>
    <a class="button" href="${homeUrl()}">Browse the recipes</a>
  </main>
  ${getFooter()}`
