import { memoize, memoizeWeakly } from '../common/memoize.js'
import { compare, newestFirst, oldestFirst } from './order.js'
import type { SitePost } from './post.js'
import type { Site } from './site.js'

export interface Selection {
  types: string[]
  terms: { taxonomy: string; name: string }[]
  slug: string | undefined
  parent: string | null | undefined
  orderBy: 'date' | 'title'
  ascending: boolean
}

const selectorOf = memoizeWeakly((site: Site) =>
  memoize((json: string) => {
    const selection: Selection = JSON.parse(json)
    return matching(site, selection).sort(ordering(selection, site.settings.language))
  }),
)

/** Starts from the narrowest index, so that a query that differs on each page stays cheap. */
function matching(site: Site, { types, terms, slug, parent }: Selection): SitePost[] {
  const sets = terms
    .map(({ taxonomy, name }) => site.terms.find(taxonomy, name)?.files ?? new Set<string>())
    .sort((a, b) => a.size - b.size)
  function candidates(): SitePost[] {
    if (slug !== undefined) return site.bySlug.get(slug) ?? []
    if (parent) return site.byParent.get(parent) ?? []
    if (sets[0]) return [...sets[0]].flatMap((file) => site.byFile.get(file) ?? [])
    if (types.includes('any')) return site.posts
    return [...new Set(types)].flatMap((type) => site.byType.get(type) ?? [])
  }
  return candidates().filter(
    (post) =>
      (types.includes('any') || types.includes(post.type)) &&
      (parent === undefined || post.parent === parent) &&
      sets.every((files) => files.has(post.file)),
  )
}

function ordering(
  { orderBy, ascending }: Selection,
  language: string,
): (a: SitePost, b: SitePost) => number {
  if (orderBy === 'date') return ascending ? oldestFirst : newestFirst
  const collator = new Intl.Collator([language, 'en'], { numeric: true })
  return (a, b) =>
    (ascending ? 1 : -1) * collator.compare(a.title, b.title) || compare(a.file, b.file)
}

/** All the posts of a selection, in order. Each is worked out once for a site. */
export function selectPosts(site: Site, selection: Selection): readonly SitePost[] {
  return selectorOf(site)(JSON.stringify(selection))
}
