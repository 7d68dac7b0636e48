import { __, getFooter, getHeader, homeUrl, html, type Markup } from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main" class="notice">
    <div class="notice__plate" aria-hidden="true">404</div>
    <h1>${__('Page not found')}</h1>
    <p>${__('There is nothing at this address. The page may have moved or been removed.')}</p>
    <a class="button" href="${homeUrl('/search/')}">${__('Find a recipe')}</a>
  </main>
  ${getFooter()}`
