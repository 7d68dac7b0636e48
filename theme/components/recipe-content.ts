import { getField, getOption, getPost, getTemplatePart, getTheId, html, type Markup } from 'parboil'

const maxRating = (): number => Number(getField('maxRating') ?? getOption('maxRating'))

const inside = (isArchiveItem: boolean): Markup => html`
  ${getTemplatePart(isArchiveItem ? 'template-parts/excerpt' : 'template-parts/content')}
  <div class="recipe-content__feedback" id="${isArchiveItem ? null : 'rate-recipe'}">${[
    getTemplatePart('components/star-rating', null, { hideLegend: isArchiveItem }),
    getTemplatePart('components/feedback-form', null, { isArchiveItem }),
  ]}</div>`

/** A change to what it is passed hydrates it too, so the filter also hides cards out of sight. */
const lateCard = (): Markup => html`
  <div
    is="recipe-content"
    inline-template
    hydrate="visible"
    :recipe-id="${getTheId()}"
    :former-ids="${getPost().formerIds}"
    :max-rating="${maxRating()}"
    :is-archive-item="true"
    :data-minimum-rating="minimumRating || null"
  >
    <article class="card" v-show="isShown">${inside(true)}</article>
  </div>`

/**
 * The current recipe: in full, or with `isArchiveItem` as a card that the filter can hide. A card
 * that `isLate` is hydrated when it is seen.
 */
export default ({ isArchiveItem = false, isPinned = false, isLate = false } = {}): Markup => {
  if (isArchiveItem && isLate && !isPinned) return lateCard()
  return html`
    <div
      is="recipe-content"
      inline-template
      :recipe-id="${getTheId()}"
      :former-ids="${getPost().formerIds}"
      :max-rating="${maxRating()}"
      :is-archive-item="${isArchiveItem}"
      :is-pinned="${isPinned || null}"
    >
      <article :class="isArchiveItem ? 'card' : 'entry'" v-show="isShown">${inside(isArchiveItem)}</article>
    </div>`
}
