import type { Settings } from '../content/settings.js'
import type { SitePost, Term } from './post.js'
import type { TermIndex } from './terms.js'
import { pagedPath, THANKS_PATH } from './urls.js'

/** What a page is about: WordPress's queried object. */
export type Subject =
  | { kind: 'home' }
  | { kind: 'singular'; post: SitePost }
  | { kind: 'term'; term: Term }
  | { kind: '404' }
  | { kind: 'thank-you' }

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

const single = (path: string, subject: Subject, posts: SitePost[] = []): Route => ({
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

/** Every page of the site, by path. A post takes the place of a built-in page with its address. */
export function listRoutes(
  posts: SitePost[],
  terms: TermIndex,
  { postsPerPage }: Settings,
): Map<string, Route> {
  const listed = posts.filter((post) => post.type !== 'page')
  const routes = [
    ...paged('/', { kind: 'home' }, listed, postsPerPage),
    ...terms.archives.flatMap(({ path, term, posts }) =>
      paged(path, { kind: 'term', term }, posts, postsPerPage),
    ),
    single('/404.html', { kind: '404' }),
    single(THANKS_PATH, { kind: 'thank-you' }),
    ...posts.map((post) => single(post.path, { kind: 'singular', post }, [post])),
  ]
  return new Map(routes.map((route) => [route.path, route]))
}
