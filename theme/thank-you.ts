import { getFooter, getHeader, homeUrl, html, type Markup } from 'parboil'

/** Where a reader without JavaScript lands after sending a form. */
export default (): Markup => html`
  ${getHeader()}
  <main id="main" class="notice">
    <h1>Thank you</h1>
    <p>Your message has been sent.</p>
    <a class="button" href="${homeUrl()}">Back to the recipes</a>
  </main>
  ${getFooter()}`
