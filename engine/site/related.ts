import { groupBy, newestFirst } from './order.js'
import type { SitePost } from './post.js'
import type { Site } from './site.js'
import type { TermArchive } from './terms.js'

/** How far to look on each side of a post in a list, so that the work does not grow with the site. */
const REACH = 4
const MAX_TERMS = 12

/** The posts around one in a list that is newest first: the nearest first, older before newer. */
function neighbours(list: readonly SitePost[], post: SitePost, reach: number): SitePost[] {
  let [low, high] = [0, list.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (newestFirst(list[middle] ?? post, post) < 0) low = middle + 1
    else high = middle
  }
  const found: SitePost[] = []
  for (let step = 1; step <= Math.min(reach, list.length); step++) {
    for (const near of [list[low + step], list[low - step]]) if (near) found.push(near)
  }
  return found
}

const listsOf = new WeakMap<TermArchive, Map<string, SitePost[]>>()

/** The posts of one type that have a term, newest first. */
function postsWith(site: Site, term: TermArchive, type: string): readonly SitePost[] {
  let byType = listsOf.get(term)
  if (!byType) {
    const posts = [...term.files].flatMap((file) => site.byFile.get(file) ?? []).sort(newestFirst)
    listsOf.set(term, (byType = groupBy(posts, (post) => [post.type])))
  }
  return byType.get(type) ?? []
}

/** Posts of the same type: those that share the most terms, then those nearest in time. */
export function relatedPosts(site: Site, post: SitePost, limit: number): SitePost[] {
  const reach = Math.max(REACH, limit)
  const terms = Object.keys(post.terms)
    .filter((taxonomy) => taxonomy !== 'author')
    .flatMap((taxonomy) => site.terms.of(post, taxonomy))
    .slice(0, MAX_TERMS)
  // A rare term says more than a common one, so its posts win a tie.
  const lists = terms
    .map((term) => postsWith(site, term, post.type))
    .sort((a, b) => a.length - b.length)
  const shared = new Map<SitePost, number>()
  for (const list of [...lists, site.byType.get(post.type) ?? []]) {
    for (const near of neighbours(list, post, reach)) {
      if (shared.has(near)) continue
      let count = 0
      for (const { files } of terms) if (files.has(near.file)) count++
      shared.set(near, count)
    }
  }
  const best: SitePost[] = []
  for (let wanted = terms.length; wanted >= 0 && best.length < limit; wanted--) {
    shared.forEach((count, near) => count === wanted && best.push(near))
  }
  return best.slice(0, limit)
}
