import { getPostType, getTemplatePart, html, type Markup } from 'parboil'

/** The current post as a card. Only a recipe's has stars. No filter hides one that `isPinned`. */
export default ({ isPinned = false } = {}): Markup =>
  getPostType() === 'recipe'
    ? getTemplatePart('components/recipe-content', null, { isArchiveItem: true, isPinned })
    : html`<article class="card">${getTemplatePart('template-parts/excerpt')}</article>`
