import type { Settings } from '../../settings/settings.js'
import { newestFirst } from '../order.js'
import { isMarked, type SitePost, type Term } from '../post.js'
import type { AddedPage } from './added-pages.js'
import type { Archive } from './archives.js'
import type { FrontPages } from './front-page.js'
import { pagedPath, SEARCH_PATH, THANKS_PATH } from './urls.js'

/** What a page is about: WordPress's queried object. */
export type Subject =
  | { kind: 'home'; postsPage?: SitePost }
  | { kind: 'singular'; post: SitePost }
  | { kind: 'term'; term: Term }
  | { kind: 'type'; type: string }
  /** `date` is `2024`, `2024-03` or `2024-03-10`. */
  | { kind: 'date'; period: 'year' | 'month' | 'day'; date: string }
  | { kind: 'search' }
  | { kind: '404' }
  | { kind: 'thank-you' }
  | { kind: 'added'; page: AddedPage }

/** One page. It can be rendered alone, in any order and on any thread. */
export interface Route {
  path: string
  subject: Subject
  /** The posts of the main loop. */
  posts: SitePost[]
  /** The path of the first page of this list, this page's number, and how many pages there are. */
  base: string
  page: number
  pages: number
}

export const single = (path: string, subject: Subject, posts: SitePost[] = []): Route => ({
  path,
  subject,
  posts,
  base: path,
  page: 1,
  pages: 1,
})

function paged(base: string, subject: Subject, posts: SitePost[], perPage: number): Route[] {
  const pages = Math.max(1, Math.ceil(posts.length / perPage))
  return Array.from({ length: pages }, (_, index) => ({
    path: pagedPath(base, index + 1),
    subject,
    posts: posts.slice(index * perPage, (index + 1) * perPage),
    base,
    page: index + 1,
    pages,
  }))
}

/** Every page of the site, by path. A post that was given a built-in page's address replaces it. */
export function listRoutes(
  posts: SitePost[],
  archives: Map<string, Archive>,
  { frontPage, postsPage }: FrontPages,
  settings: Settings,
): Map<string, Route> {
  const { postsPerPage } = settings
  const byFile = new Map(posts.map((post) => [post.file, post]))
  const taken = new Set(posts.map((post) => post.path))
  const rank = (post: SitePost): number => (isMarked(post, 'sticky', settings) ? 0 : 1)
  const listed = posts.filter((post) => post.type !== 'page').sort((a, b) => rank(a) - rank(b))
  const home = frontPage ? postsPage?.path : '/'
  const routes = [
    ...[...archives]
      .filter(([path]) => !taken.has(path))
      .flatMap(([path, { subject, files }]) => {
        const own = [...files].flatMap((file) => byFile.get(file) ?? []).sort(newestFirst)
        return paged(path, subject, own, postsPerPage)
      }),
    single(SEARCH_PATH, { kind: 'search' }),
    single('/404.html', { kind: '404' }),
    single(THANKS_PATH, { kind: 'thank-you' }),
    ...posts.map((post) => single(post.path, { kind: 'singular', post }, [post])),
    ...(home ? paged(home, { kind: 'home', postsPage }, listed, postsPerPage) : []),
  ]
  return new Map(routes.map((route) => [route.path, route]))
}
