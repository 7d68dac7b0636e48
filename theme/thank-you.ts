import { __, getFooter, getHeader, homeUrl, html, type Markup } from 'parboil'

/** Where a reader without JavaScript lands after sending a form. */
export default (): Markup => html`
  ${getHeader()}
  <main id="main" class="notice">
    <div class="notice__plate" aria-hidden="true">
      <svg class="icon" viewBox="0 0 24 24"><path d="m5 13 4.5 4.5L19 7" /></svg>
    </div>
    <h1>${__('Thank you')}</h1>
    <p>${__('Your message has been sent.')}</p>
    <a class="button" href="${homeUrl()}">${__('Back to the recipes')}</a>
  </main>
  ${getFooter()}`
