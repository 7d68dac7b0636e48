import { _n, getPermalink, getReviews, getTemplatePart, html, type Markup } from 'parboil'

/** The average of the current post's published ratings, if it has any. */
export default ({ isLinked = false } = {}): Markup => {
  const { average, count, maxRating } = getReviews()
  if (average === null) return html``
  const votes = _n('{count} rating', '{count} ratings', count)
  return html`
    <div class="average-rating">
      ${getTemplatePart('template-parts/score', null, { rating: average, maxRating })} ·
      ${isLinked ? html`<a href="${getPermalink()}#reader-reviews">${votes}</a>` : votes}
    </div>`
}
