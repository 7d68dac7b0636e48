/** Where a build describes itself to the feedback endpoint, relative to the output folder. */
export const FEEDBACK_SITE_FILE = '.parboil/feedback.json'

/** What the endpoint must know of a built site. All of it is public. */
export interface FeedbackSite {
  version: 1
  title: string
  language: string
  /** The path prefix, with both slashes: `/` or `/food/`. */
  basePath: string
  /** Where a reader without JavaScript lands after sending. Includes the prefix. */
  thanksUrl: string
  perMinute: number
  /** The published recipes. */
  recipes: { id: string; title: string; url: string; maxRating: number }[]
}
