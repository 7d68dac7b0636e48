import { getTemplatePart, getTerms, type Markup } from 'parboil'

export default (): Markup =>
  getTemplatePart('template-parts/terms', null, {
    terms: getTerms('tag')
      .toSorted((a, b) => b.count - a.count)
      .slice(0, 8),
  })
