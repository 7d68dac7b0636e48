import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import type { Settings } from '../../settings/settings.js'
import { aliasIds } from '../addresses/aliases.js'
import { pagePosition } from '../addresses/page-tree.js'
import { compare, groupBy } from '../order.js'
import type { SitePost } from '../post.js'
import { linesOf, type ReviewFile } from './read-file.js'
import type { Review, Reviews } from './review.js'
import { threadReviews } from './threads.js'

const scaleOf = (post: SitePost, settings: Settings): number =>
  Number(post.fields.maxRating ?? settings.maxRating)

/** The ids that a draft may have, or have had, once it is published. */
function likelyIds(entry: Entry, settings: Settings): string[] {
  const folders = pagePosition(entry, settings.language).slice(0, -1)
  return [entry.id ?? [...folders, entry.slug].join('/'), ...aliasIds(entry, settings)]
}

function merge(files: ReviewFile[], scale: number, problems: Problem[]): Review[] {
  const byId = new Map<string, Review>()
  const notes = new Map<string, (level: Problem['level'], key: string, message: string) => void>()
  for (const found of files) {
    const { file, reviews } = found
    const lineOf = linesOf(found)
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
        notes.set(id, note)
      }
    }
  }
  const threaded = threadReviews([...byId.values()], ({ id }, message) =>
    notes.get(id)?.('warning', 'replyTo', message),
  )
  return threaded.reverse().sort((a, b) => compare(b.date ?? '', a.date ?? ''))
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
  const renamed = groupBy([...posts, ...unpublished], (it) => aliasIds(it, settings))
  for (const found of files) {
    const { file, post: id, reviews } = found
    if (reviews.length === 0) continue
    const warn = (message: string): void => {
      problems.push({ level: 'warning', file, line: linesOf(found)(['post']), message })
    }
    const [owner] = owners.get(id) ?? []
    const rival = renamed.get(id)?.find((it) => it.file !== owner?.file)
    if (!owner && !drafts.has(id)) {
      warn(
        `No recipe has the id "${id}", so these reviews are not shown. ` +
          "If you renamed it, put its new id after post: here. If it's gone, delete this file.",
      )
    } else if (owner && rival && owner.fields.id !== id) {
      warn(
        `These reviews are shown on ${owner.file}, but an alias says that ${rival.file} was ` +
          `once "${id}". Add the line "id: ${id}" to the one that they are about, and give the ` +
          'other an id of its own.',
      )
    }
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
