import { __, getTemplatePart, getTerms, homeUrl, html, type Markup } from 'parboil'

export default (): Markup =>
  getTemplatePart('template-parts/terms', null, {
    terms: getTerms('tag')
      .toSorted((a, b) => b.count - a.count)
      .slice(0, 8),
    more: html`<a href="${homeUrl('/search/#index')}">${__('All topics')}</a>`,
  })
