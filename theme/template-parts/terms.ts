import { html, type Markup, type Term } from 'parboil'

/** Links to the archives of some tags or categories. */
export default ({ terms }: { terms: Term[] }): Markup => {
  const links = terms.map((term) => html`<li><a href="${term.url}">${term.name}</a></li>`)
  return html`${links.length > 0 && html`<ul class="terms">${links}</ul>`}`
}
