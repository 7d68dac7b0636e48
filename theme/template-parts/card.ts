import { getPostType, getTemplatePart, html, type Markup } from 'parboil'

/**
 * The current post as a card. Only a recipe's has stars. No filter hides one that `isPinned`, and
 * one that `isLate` is hydrated when it is seen.
 */
export default ({ isPinned = false, isLate = false } = {}): Markup =>
  getPostType() === 'recipe'
    ? getTemplatePart('components/recipe-content', null, { isArchiveItem: true, isPinned, isLate })
    : html`<article class="card">${getTemplatePart('template-parts/excerpt')}</article>`
