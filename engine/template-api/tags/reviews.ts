import type { Post } from '../../site/post.js'
import { reviewsOf } from '../../site/reviews/attach.js'
import type { Reviews } from '../../site/reviews/review.js'
import { context } from '../context.js'
import { copyData } from '../copies.js'
import { postOf } from './post.js'

/** The current post's published reviews, and the average of their ratings. */
export function getReviews(post?: Post | string): Reviews {
  return copyData(reviewsOf(postOf(post), context().site.settings))
}
