import { describe } from '../../common/report.js'
import { groupBy } from '../order.js'
import { isMadeUpId } from './read-file.js'
import type { Review } from './review.js'

/** Themes draw a thread by recursion, and browsers stop nesting elements at a few hundred. */
const MAX_DEPTH = 50

type Warn = (review: Review, message: string) => void

/** The review that each reply answers, named by its id or by the start of it. */
function findParents(reviews: Review[], warn: Warn): Map<Review, Review> {
  const byId = new Map(reviews.map((it) => [it.id, it]))
  const named = reviews.filter(({ id }) => !isMadeUpId(id))
  const parents = new Map<Review, Review>()
  for (const review of reviews) {
    const { replyTo } = review
    if (!replyTo) continue
    const exact = byId.get(replyTo)
    const found = exact ? [exact] : named.filter((it) => it !== review && it.id.startsWith(replyTo))
    const [parent] = found
    if (parent && found.length === 1) parents.set(review, parent)
    else if (parent) {
      const fault = `${found.length} reviews have an id that starts with ${describe(replyTo)}`
      warn(review, `${fault}, so this reply stands on its own. Write more of the id.`)
    } else {
      const fault = `No review of this recipe has the id ${describe(replyTo)}`
      warn(review, `${fault}, so this reply stands on its own. Correct replyTo, or remove it.`)
    }
  }
  return parents
}

function cutCircles(parents: Map<Review, Review>, warn: Warn): void {
  const reachedFrom = new Map<Review, Review>()
  for (const start of parents.keys()) {
    let above: Review | undefined = start
    for (; above && !reachedFrom.has(above); above = parents.get(above)) {
      reachedFrom.set(above, start)
    }
    if (!above || reachedFrom.get(above) !== start) continue
    parents.delete(above)
    const fault = 'Following replyTo leads back to this review, so it stands on its own.'
    warn(above, `${fault} Correct replyTo, or remove it.`)
  }
}

/** Makes each `replyTo` a whole id. Replies that would lie too deep go side by side. */
export function threadReviews(reviews: Review[], warn: Warn): Review[] {
  const parents = findParents(reviews, warn)
  cutCircles(parents, warn)
  const replies = groupBy(reviews, (it) => [parents.get(it)])
  const shownUnder = new Map<Review, string>()
  let level = replies.get(undefined) ?? []
  for (let depth = 0; level.length > 0; depth++) {
    level = level.flatMap((review) => {
      const own = replies.get(review) ?? []
      const id = depth < MAX_DEPTH ? review.id : (shownUnder.get(review) ?? review.id)
      for (const reply of own) shownUnder.set(reply, id)
      return own
    })
  }
  return reviews.map((it) => ({ ...it, replyTo: shownUnder.get(it) ?? null }))
}
