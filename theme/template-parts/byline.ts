import { getTheDate, getTheTerms, html, isSingular, type Markup } from 'parboil'

export default (): Markup => {
  const date = getTheDate({ dateStyle: isSingular() ? 'long' : 'medium' })
  // A card is one big link, so only the post's own page links to its authors.
  const authors = getTheTerms('author').map(({ name, url }, index) => [
    index > 0 && ', ',
    isSingular() ? html`<a href="${url}" rel="author">${name}</a>` : name,
  ])
  if (!date && authors.length === 0) return html``
  return html`<div class="byline">${date}${date && authors.length > 0 && ' · '}${authors}</div>`
}
