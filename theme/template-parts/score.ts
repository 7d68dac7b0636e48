import { __, getOption, html, type Markup } from 'parboil'
import { rounded } from '../lib/votes.js'

/** A number with one star, so that it cannot be taken for the row of stars that a reader sets. */
export default ({ rating = 0, maxRating = 5 } = {}): Markup => {
  const number = rounded(rating).toLocaleString([getOption('language'), 'en'])
  return html`<span class="score"><span class="score__star" aria-hidden="true">★</span> ${__('{rating} out of {max}', { rating: number, max: maxRating })}</span>`
}
