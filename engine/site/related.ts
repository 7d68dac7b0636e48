import { newestFirst } from './order.js'
import type { SitePost } from './post.js'
import { selectPosts } from './select.js'
import type { Site } from './site.js'
import type { TermArchive } from './terms.js'

/** How far to look on each side of a post in a list, so that the work does not grow with the site. */
const REACH = 8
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

function postsWith(site: Site, { term, slugs }: TermArchive, type: string): readonly SitePost[] {
  return selectPosts(site, {
    types: [type],
    terms: [{ taxonomy: term.taxonomy, name: slugs.join('/') }],
    slug: undefined,
    parent: undefined,
    orderBy: 'date',
    ascending: false,
  })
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
  const candidates = new Set(
    [...lists, site.byType.get(post.type) ?? []].flatMap((list) => neighbours(list, post, reach)),
  )
  return [...candidates]
    .map((it) => ({ it, shared: terms.filter(({ files }) => files.has(it.file)).length }))
    .sort((a, b) => b.shared - a.shared)
    .slice(0, limit)
    .map(({ it }) => it)
}
