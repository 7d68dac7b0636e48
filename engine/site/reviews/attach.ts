import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import { slugify } from '../../formats/slug.js'
import type { Settings } from '../../settings/settings.js'
import { pagePosition } from '../addresses/page-tree.js'
import { compare, groupBy } from '../order.js'
import type { SitePost } from '../post.js'
import type { ReviewFile } from './read-file.js'
import type { Review, Reviews } from './review.js'

const scaleOf = (post: SitePost, settings: Settings): number =>
  Number(post.fields.maxRating ?? settings.maxRating)

/** The ids that a draft may have, or have had, once it is published. */
function likelyIds(entry: Entry, { language }: Settings): string[] {
  const folders = pagePosition(entry, language).slice(0, -1)
  const former = entry.aliases.flatMap((alias) => {
    const names = alias.replace(/\.html?$/i, '').split('/')
    const slugs = names.filter(Boolean).map((name) => slugify(name, language))
    return [slugs.join('/'), ...slugs.slice(-1)]
  })
  return [entry.id ?? [...folders, entry.slug].join('/'), ...former]
}

/** A reply to a review that is gone, or in a circle of replies, stands on its own. */
function cutLooseReplies(byId: Map<string, Review>): void {
  for (const review of byId.values()) {
    if (review.replyTo === null) continue
    const seen = new Set<Review>()
    let above = byId.get(review.replyTo)
    while (above && !seen.has(above)) {
      seen.add(above)
      above = above.replyTo === null ? undefined : byId.get(above.replyTo)
    }
    if (seen.size === 0 || seen.has(review)) byId.set(review.id, { ...review, replyTo: null })
  }
}

function merge(files: ReviewFile[], scale: number, problems: Problem[]): Review[] {
  const byId = new Map<string, Review>()
  for (const { file, reviews, lineOf } of files) {
    for (const [index, { maxRating, ...review }] of reviews.entries()) {
      const note = (level: Problem['level'], key: string, message: string): void => {
        problems.push({ level, file, line: lineOf(['reviews', index, key]), message })
      }
      const { id, rating } = review
      const outOf = maxRating ?? scale
      if (byId.has(id)) {
        const message = `Another review has the id "${id}", so this one is left out. Remove it, or give it an id of its own.`
        note('warning', 'id', message)
      } else if (rating !== null && rating > outOf) {
        const message = `The rating is ${rating}, but the scale ends at ${outOf}. Lower it, or correct this review's maxRating.`
        note('error', 'rating', message)
      } else {
        byId.set(id, { ...review, rating: rating && Math.max(1, (rating * scale) / outOf) })
      }
    }
  }
  cutLooseReplies(byId)
  return [...byId.values()].reverse().sort((a, b) => compare(b.date ?? '', a.date ?? ''))
}

/** Gives each post the reviews that are filed under its id or a former one. */
export function attachReviews(
  files: ReviewFile[],
  { posts, unpublished, settings }: { posts: SitePost[]; unpublished: Entry[]; settings: Settings },
  problems: Problem[],
): void {
  if (files.length === 0) return
  const owners = groupBy(posts, (post) => [post.id, ...post.formerIds])
  const drafts = new Set(unpublished.flatMap((entry) => likelyIds(entry, settings)))
  for (const { file, post, reviews, lineOf } of files) {
    if (owners.has(post) || drafts.has(post) || reviews.length === 0) continue
    const message =
      `No recipe has the id "${post}", so these reviews are not shown. ` +
      "If you renamed it, put its new id after post: here. If it's gone, delete this file."
    problems.push({ level: 'warning', file, line: lineOf(['post']), message })
  }
  for (const [post, own] of groupBy(files, (file) => owners.get(file.post) ?? [])) {
    post.reviews = merge(own, scaleOf(post, settings), problems)
  }
}

export function reviewsOf(post: SitePost, settings: Settings): Reviews {
  const votes = post.reviews.flatMap(({ rating }) => rating ?? [])
  return {
    average: votes.length > 0 ? votes.reduce((sum, vote) => sum + vote) / votes.length : null,
    count: votes.length,
    maxRating: scaleOf(post, settings),
    reviews: post.reviews,
  }
}
