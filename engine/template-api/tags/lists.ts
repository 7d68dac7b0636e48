import { memoizeWeakly } from '../../common/memoize.js'
import { urlOf } from '../../site/addresses/urls.js'
import type { Post } from '../../site/post.js'
import type { Site } from '../../site/site.js'
import { context } from '../context.js'
import { dependency } from '../dependencies.js'
import { postOf } from './post.js'

interface Lists {
  /** The path of the page that lists a post, by its id. */
  pages: Map<string, string>
  /** By the path of a list's first page: how many posts of each type it has. */
  counts: Map<string, Map<string, number>>
}

const PREFERRED = ['home', 'type', 'term', 'date']

const listsOf = memoizeWeakly((site: Site) => {
  const lists: Lists = { pages: new Map(), counts: new Map() }
  for (const kind of PREFERRED) {
    for (const { subject, posts, path, base } of site.routes.values()) {
      if (subject.kind !== kind) continue
      const counts = lists.counts.get(base) ?? new Map<string, number>()
      lists.counts.set(base, counts)
      for (const { id, type } of posts) {
        if (!lists.pages.has(id)) lists.pages.set(id, path)
        counts.set(type, (counts.get(type) ?? 0) + 1)
      }
    }
  }
  return lists
})

const readListPage = dependency('list page', (site, id: string) => listsOf(site).pages.get(id))
const readCounts = dependency('counts', (site, base: string) => [
  ...(listsOf(site).counts.get(base) ?? []),
])

/** The page that lists a post: of the home list, else of a type, term or date archive, else null. */
export function getListPageLink(post?: Post | string): string | null {
  const { site } = context()
  const path = readListPage(postOf(post).id)
  return path === undefined ? null : urlOf(path, site.settings)
}

/** How many posts this list has on all its pages, of any type or of one. */
export function getFoundPosts(type?: string): number {
  const counts = readCounts(context().route.base)
  return counts.reduce((sum, [own, count]) => sum + (!type || own === type ? count : 0), 0)
}
