import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { groupBy } from '../../site/order.js'
import { readReviewFolder } from '../../site/reviews/folder.js'
import type { Review } from '../../site/reviews/review.js'
import type { Submission } from '../store/store.js'
import { type FiledReview, publishedIn } from './publish.js'
import { repeatedVotes } from './repeats.js'

export const STATES = ['pending', 'approved', 'handled', 'rejected'] as const

/**
 * `repeat`: its reader seems to have rated this recipe before.
 * `gone`: the site has no recipe or post with this id, present or former.
 * `unpublished`: it is approved, but no review file holds it.
 */
export type Flag = 'repeat' | 'gone' | 'unpublished'

export interface InboxItem extends Submission {
  /** `status`, except that what is approved and cannot be published is `handled`. */
  state: (typeof STATES)[number]
  /** What it is about, under its present id. Null if it is about nothing, or that is gone. */
  post: { id: string; title: string; url: string } | null
  /** Whether it can be approved and replied to. If not, it can be marked as handled. */
  canPublish: boolean
  /** The author's published replies. `moderate` deletes one by its id. */
  replies: Review[]
  flags: Flag[]
}

/** What is left out, or empty, lets everything through. */
export interface InboxFilter {
  /** One of `STATES`. */
  status?: string
  form?: string
  /** A present or former id. */
  recipe?: string
}

export function whyUnpublishable(submission: Submission): string | null {
  const { form, recipe, rating, subject, message } = submission
  if (recipe === null) return `it came from the form "${form}", which is about no recipe`
  return rating === null && !subject && !message ? 'it has no rating, subject or message' : null
}

/** The public part of a submission. */
export function reviewOf(submission?: Submission): FiledReview | null {
  if (!submission?.recipe) return null
  const { id, recipe: post, createdAt, name, rating, maxRating, subject, message } = submission
  const date = createdAt.slice(0, 10)
  return { id, post, date, name, rating, maxRating, subject, message, replyTo: null }
}

/** Recipes and other posts by their present ids, and by the former ones that no other has taken. */
export function postsById(
  site: FeedbackSite | null,
): Map<string, NonNullable<InboxItem['post']> & { maxRating?: number }> {
  const all = [...(site?.posts ?? []), ...(site?.recipes ?? [])]
  return new Map([
    ...all.flatMap((it) => it.formerIds.map((id) => [id, it] as const)),
    ...all.map((it) => [it.id, it] as const),
  ])
}

/**
 * The inbox as its owner sees it, in the order given. Pass all submissions, so that repeats show.
 * Without a `site`, nothing counts as gone.
 */
export function inboxItems(
  submissions: Submission[],
  site: FeedbackSite | null,
  siteDir: string,
  { status, form, recipe }: InboxFilter = {},
): InboxItem[] {
  const posts = postsById(site)
  const presentId = (id: string | null) => posts.get(id ?? '')?.id ?? id
  const repeats = repeatedVotes(submissions.map((it) => ({ ...it, recipe: presentId(it.recipe) })))
  const reviews = publishedIn(readReviewFolder(siteDir))
  const published = new Set(reviews.map(({ id }) => id))
  const replies = groupBy(reviews, (it) => (it.byAuthor ? [it.replyTo] : []))

  function itemOf(submission: Submission): InboxItem {
    const post = posts.get(submission.recipe ?? '')
    const canPublish = !whyUnpublishable(submission)
    const state = submission.status === 'approved' && !canPublish ? 'handled' : submission.status
    const flags: Flag[] = []
    if (repeats.has(submission.id)) flags.push('repeat')
    if (site && submission.recipe !== null && !post) flags.push('gone')
    if (state === 'approved' && !published.has(submission.id)) flags.push('unpublished')
    return {
      ...submission,
      state,
      post: post ? { id: post.id, title: post.title, url: post.url } : null,
      canPublish,
      replies: replies.get(submission.id) ?? [],
      flags,
    }
  }

  return submissions
    .filter((it) => !form || it.form === form)
    .filter((it) => !recipe || presentId(it.recipe) === presentId(recipe))
    .map(itemOf)
    .filter((it) => !status || it.state === status)
}
