import { reviewsOf } from '../reviews/attach.js'
import type { Reviews } from '../reviews/review.js'
import type { Post } from '../site/post.js'
import { context } from './context.js'
import { postOf } from './post-tags.js'

/** The current post's published reviews, and the average of their ratings. */
export function getReviews(post?: Post | string): Reviews {
  return reviewsOf(postOf(post), context().site.settings)
}
