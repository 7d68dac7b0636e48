import {
  __,
  getOption,
  getPostType,
  getReviews,
  getTemplatePart,
  html,
  type Markup,
  type Review,
} from 'parboil'

/** A web address. Brackets belong to it only in pairs, and the end of a sentence does not. */
const ADDRESS =
  /(https?:\/\/[\p{L}\d](?:[.,:;!?']{0,3}(?:[\p{L}\p{M}\d_/=&%#+~@$*-]|\([\w%.-]{0,80}\)))*)/u

/** A reader's text, in which each address is a link that search engines give no weight. */
const withLinks = (text: string): (Markup | string)[] =>
  text
    .split(ADDRESS)
    .map((part, at) => (at % 2 ? html`<a href="${part}" rel="nofollow ugc">${part}</a>` : part))

/** The current post's reviews, newest first, each with its replies in the order they came. */
export default (): Markup => {
  const { reviews, maxRating } = getReviews()
  if (reviews.length === 0) return html``
  const days = new Intl.DateTimeFormat([getOption('language'), 'en'], {
    dateStyle: 'long',
    timeZone: 'UTC',
  })
  const answers = new Map<string | null, Review[]>()
  const answersTo = (id: string | null): Review[] => answers.get(id) ?? []
  for (const review of reviews) {
    if (!answers.has(review.replyTo)) answers.set(review.replyTo, [])
    answersTo(review.replyTo).push(review)
  }

  function item({ id, name, date, rating, subject, message, byAuthor }: Review): Markup {
    const replies = answersTo(id).reverse()
    return html`
      <li class="review">
        <p class="review__about">
          <bdi class="review__name">${name || (byAuthor ? getOption('title') : __('Anonymous'))}</bdi>
          ${byAuthor && html`<span class="review__author">${__('Author’s reply')}</span>`}
          ${rating !== null && getTemplatePart('template-parts/score', null, { rating, maxRating })}
          ${date && html`<time datetime="${date}">${days.format(new Date(date))}</time>`}
        </p>
        ${subject && html`<p class="review__subject" dir="auto">${subject}</p>`}
        ${message && html`<p class="review__message" dir="auto">${withLinks(message)}</p>`}
        ${replies.length > 0 && html`<ol>${replies.map(item)}</ol>`}
      </li>`
  }

  return html`
    <section class="reviews" id="reader-reviews" aria-labelledby="reader-reviews-title">
      <h2 id="reader-reviews-title">${getPostType() === 'recipe' ? __('Reviews') : __('Comments')}</h2>
      ${getTemplatePart('template-parts/average-rating')}
      <ol>${answersTo(null).map(item)}</ol>
    </section>`
}
