import { getField, getOption, getPost, getTemplatePart, getTheId, html, type Markup } from 'parboil'

/** The current recipe: in full, or with `isArchiveItem` as a card that the filter can hide. */
export default ({ isArchiveItem = false, isPinned = false } = {}): Markup => html`
  <div
    is="recipe-content"
    inline-template
    :recipe-id="${getTheId()}"
    :former-ids="${getPost().formerIds}"
    :max-rating="${Number(getField('maxRating') ?? getOption('maxRating'))}"
    :is-archive-item="${isArchiveItem}"
    :is-pinned="${isPinned || null}"
  >
    <article :class="isArchiveItem ? 'card' : 'entry'" v-show="isShown">
      ${getTemplatePart(isArchiveItem ? 'template-parts/excerpt' : 'template-parts/content')}
      <div class="recipe-content__feedback">
        ${getTemplatePart('components/star-rating', null, { hideLegend: isArchiveItem })}
        ${getTemplatePart('components/feedback-form', null, { isArchiveItem })}
      </div>
    </article>
  </div>`
