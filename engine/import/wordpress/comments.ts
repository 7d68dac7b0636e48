import { readDate } from '../../formats/date.js'
import type { StoredReview } from '../../site/reviews/review.js'
import { htmlToText } from '../markdown/text.js'
import type { Item, ItemComment } from './wxr/item.js'
import { firstMeta } from './wxr/read-item.js'

/** Recipe plugins always have five stars. */
const STARS = 5
/** Where they keep them. After a conversion, the first is the one that counts. */
const STAR_KEYS = [
  'wprm-comment-rating',
  'ERRating',
  'wpzoom-rcb-comment-rating',
  'cookbook_comment_rating',
  'recipe_rating',
  'zrdn_post_recipe_rating',
]

function ratingOf(
  { meta }: ItemComment,
  scale: number,
): Pick<StoredReview, 'rating' | 'maxRating'> {
  const stars = STAR_KEYS.map((key) => Number(meta.get(key))).find((it) => it >= 1 && it <= STARS)
  if (stars) return { rating: stars, maxRating: STARS }
  const rating = Number(meta.get('rating'))
  return rating >= 1 && rating <= scale
    ? { rating, maxRating: scale }
    : { rating: null, maxRating: null }
}

/** The approved comments on a post and its recipes. No address of a reader is ever read. */
export function reviewsOf(
  post: Item,
  recipes: Item[],
  note: (message: string) => void,
): StoredReview[] {
  const stated = Math.round(Number(firstMeta(post, 'max_rating')))
  const scale = stated >= 1 && stated <= 100 ? stated : STARS
  const approved = [post, ...recipes]
    .flatMap(({ comments }) => comments)
    .filter(({ approved, type }) => approved === '1' && /^(comment|review|)$/.test(type))
  const reviews = new Map<string, StoredReview>()
  for (const [index, comment] of approved.entries()) {
    const id = `wp-${comment.id || `at-${index}`}`
    const review = {
      id,
      date: readDate(comment.date)?.date ?? null,
      name: htmlToText(comment.author),
      ...ratingOf(comment, scale),
      subject: '',
      message: htmlToText(comment.content, post.link),
      replyTo: `wp-${comment.parent}`,
    }
    if (review.rating === null && Number(comment.meta.get('rating')) > scale) {
      note(`A rating above ${scale} stars was left out.`)
    }
    if (review.message || review.rating) reviews.set(id, review)
  }
  const votes = [...reviews.values()].filter(({ rating }) => rating).length
  const cached = Math.max(
    ...[post, ...recipes].map(
      (it) =>
        Number(firstMeta(it, it.type === 'tasty_recipe' ? 'total_reviews' : 'wprm_rating_count')) ||
        0,
    ),
  )
  if (cached > votes) {
    note(
      `WordPress counted ${cached} votes, and ${votes} came with a comment. The others are not in the export.`,
    )
  }
  return [...reviews.values()].map((review) => ({
    ...review,
    replyTo:
      review.replyTo !== review.id && reviews.has(review.replyTo ?? '') ? review.replyTo : null,
  }))
}
