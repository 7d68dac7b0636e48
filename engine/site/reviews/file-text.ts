import { type Document, isMap, isScalar, isSeq, parseDocument, stringify, YAMLSeq } from 'yaml'
import { plainText, publicText } from './public-text.js'
import { withoutEndMark } from './read-file.js'
import { REVIEWS_VERSION, type StoredReview } from './review.js'

/** A reference (*name) that has lost its value is found, and explained, when the text is read. */
const STYLE = { lineWidth: 0, flowCollectionPadding: false, verifyAliasOrder: false }

/** With every value read as text, an author's `007` is written back as it was. */
const parse = (text: string): Document =>
  parseDocument(withoutEndMark(text), { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' })

/** Names each key that is published, so that no other can slip in. */
function publicPart(review: StoredReview): Record<string, unknown> {
  const { id, date, rating, replyTo, byAuthor } = review
  // The author may mean to give an address.
  const shown = byAuthor ? plainText : publicText
  const part = {
    id,
    date,
    name: shown(review.name),
    rating,
    maxRating: rating === null ? null : review.maxRating,
    subject: shown(review.subject),
    message: shown(review.message),
    replyTo,
    byAuthor,
  }
  return Object.fromEntries(Object.entries(part).filter(([, value]) => value))
}

/** The text of a new review file, with addresses masked. It belongs at `reviewFilePath(postId)`. */
export function reviewFileText(postId: string, reviews: StoredReview[]): string {
  const data = { version: REVIEWS_VERSION, post: postId, reviews: reviews.map(publicPart) }
  return stringify(data, STYLE)
}

/** Adds to the text of a valid review file, and keeps its comments. */
export function withReviews(text: string, reviews: StoredReview[]): string {
  const document = parse(text)
  const old = document.get('reviews', true)
  const list = isSeq(old) ? old : new YAMLSeq()
  if (isScalar(old)) list.commentBefore = old.commentBefore ?? old.comment
  list.flow = false
  list.items.push(...reviews.map((it) => parse(stringify(publicPart(it), STYLE)).contents))
  document.set('reviews', list)
  return document.toString(STYLE)
}

/** Takes reviews out of the text of a valid review file, and keeps the comments around them. */
export function withoutReviews(text: string, ids: Set<string>): string {
  const document = parse(text)
  const list = document.get('reviews', true)
  if (!isSeq(list)) return text
  const comments: (string | null | undefined)[] = []
  const takeComments = (): string => comments.splice(0).filter(Boolean).join('\n')
  list.items = list.items.filter((item) => {
    if (!isMap(item)) return true
    comments.push(item.commentBefore)
    if (ids.has(String(item.get('id')).trim())) return false
    item.commentBefore = takeComments()
    return true
  })
  comments.push(list.comment, document.comment)
  list.comment = null
  document.comment = takeComments() || null
  return document.toString(STYLE)
}
