import { getPostType, getTemplatePart, html, type Markup } from 'parboil'

/** The current post, in full or as a card in a list. */
export default ({ isCard }: { isCard: boolean }): Markup => {
  const body = getTemplatePart(isCard ? 'template-parts/excerpt' : 'template-parts/content')
  if (getPostType() !== 'recipe') return html`<article>${body}</article>`
  return getTemplatePart('components/recipe-content', null, { body, isCard })
}
