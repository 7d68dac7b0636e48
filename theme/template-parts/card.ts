import { getPostType, getTemplatePart, html, type Markup } from 'parboil'

/** The current post as a card. Only a recipe's has stars. */
export default (): Markup =>
  getPostType() === 'recipe'
    ? getTemplatePart('components/recipe-content', null, { isArchiveItem: true })
    : html`<article class="card">${getTemplatePart('template-parts/excerpt')}</article>`
