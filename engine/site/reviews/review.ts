export const REVIEWS_FOLDER = 'content/reviews'
export const REVIEWS_VERSION = 1

/** A published review or comment. Its words are plain text, and empty where there are none. */
export interface Review {
  readonly id: string
  /** `YYYY-MM-DD`. */
  readonly date: string | null
  readonly name: string
  /** On the post's present scale, so not always a whole number. Null for unrated. */
  readonly rating: number | null
  readonly subject: string
  readonly message: string
  /** The id of the review that this one answers. Following these always ends at null. */
  readonly replyTo: string | null
  /** True if the site's author wrote it. */
  readonly byAuthor?: boolean
}

/** What readers said of a post. */
export interface Reviews {
  /** Not rounded. Null with no votes. */
  readonly average: number | null
  /** How many of the reviews have a rating. */
  readonly count: number
  readonly maxRating: number
  /** Newest first, replies included. */
  readonly reviews: readonly Review[]
}

/** A review as its file has it: `rating` is out of `maxRating`, or else on the post's scale. */
export interface StoredReview extends Review {
  readonly maxRating: number | null
}
