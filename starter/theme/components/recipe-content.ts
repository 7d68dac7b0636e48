import { getField, getOption, getPost, getTemplatePart, html, type Markup } from 'parboil'
import { storageKey } from '../lib/storage-key.js'

export default ({ body, isCard }: { body: Markup; isCard: boolean }): Markup => {
  const { id, formerIds } = getPost()
  const keys = [id, ...formerIds].map((it) => storageKey(`rating:${it}`))
  const maxRating = Number(getField('maxRating') ?? getOption('maxRating'))
  const formId = `feedback-${encodeURIComponent(id)}`
  return html`
    <div is="recipe-content" inline-template :keys="${keys}" :max-rating="${maxRating}" :is-card="${isCard}">
      <article v-show="!isCard || rating >= minimumRating">
        ${body}
        ${getTemplatePart('components/star-rating', null, { maxRating, formId })}
        ${getTemplatePart('components/feedback-form', null, { maxRating, formId })}
      </article>
    </div>`
}
