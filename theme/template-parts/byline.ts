import { getTheDate, getTheTerms, html, type Markup } from 'parboil'

export default (): Markup => {
  const authors = getTheTerms('author').map((author) => author.name)
  const byline = [getTheDate(), authors.join(', ')].filter(Boolean).join(' · ')
  return html`${byline && html`<div class="byline">${byline}</div>`}`
}
