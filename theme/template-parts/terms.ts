import { html, type Markup, type Term } from 'parboil'

interface Args {
  terms: Term[]
  showCounts?: boolean
  /** A link that ends the list. */
  more?: Markup
}

/** Links to the archives of some tags or categories. */
export default ({ terms, showCounts, more }: Args): Markup => {
  const links = terms.map(
    ({ url, name, count }) =>
      html`<li><a href="${url}" data-count="${showCounts ? count : null}">${name}</a></li>`,
  )
  return html`${links.length > 0 && html`<ul class="terms">${links}${more && html`<li>${more}</li>`}</ul>`}`
}
