import type { Post } from '../../site/post.js'
import { reviewsOf } from '../../site/reviews/attach.js'
import { takesComments } from '../../site/reviews/comments-open.js'
import type { Reviews } from '../../site/reviews/review.js'
import { context } from '../context.js'
import { copyData } from '../copies.js'
import { postOf } from './post.js'

/** The current post's published reviews, and the average of their ratings. */
export function getReviews(post?: Post | string): Reviews {
  return copyData(reviewsOf(postOf(post), context().site.settings))
}

/** Whether the current post takes comments, through the form `post-comment`. A recipe never does. */
export function commentsOpen(post?: Post | string): boolean {
  return takesComments(postOf(post), context().site.settings)
}
