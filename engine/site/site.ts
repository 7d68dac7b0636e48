import type { Body, Entry } from '../content/entry.js'
import type { Settings } from '../content/settings.js'
import type { Problem } from '../problems.js'
import { listArchives } from './archives.js'
import { findFrontPages } from './front-page.js'
import { type MenuLink, resolveMenus } from './menus.js'
import { groupBy } from './order.js'
import { placePosts } from './place.js'
import type { SitePost } from './post.js'
import { listRoutes, type Route } from './routes.js'
import { indexTerms, type TermIndex } from './terms.js'

/** All that a theme can ask about. */
export interface Site {
  settings: Settings
  /** Newest first. */
  posts: SitePost[]
  byId: Map<string, SitePost>
  byFile: Map<string, SitePost>
  /** These lists are newest first too. */
  bySlug: Map<string, SitePost[]>
  byType: Map<string, SitePost[]>
  byParent: Map<string | null, SitePost[]>
  menus: Map<string, MenuLink[]>
  terms: TermIndex
  routes: Map<string, Route>
  body(post: SitePost): Body
}

export function createSite(
  entries: Entry[],
  body: (file: string) => Body,
  settings: Settings,
  problems: Problem[],
): Site {
  const terms = indexTerms(entries, settings)
  const archives = listArchives(entries, terms, settings)
  const posts = placePosts(entries, terms, archives, settings, problems)
  const front = findFrontPages(posts, settings, problems)
  if (front.frontPage) Object.assign(front.frontPage, { path: '/', url: settings.basePath })
  const routes = listRoutes(posts, archives, front, settings)
  return {
    settings,
    posts,
    byId: new Map(posts.map((post) => [post.id, post])),
    terms,
    byFile: new Map(posts.map((post) => [post.file, post])),
    bySlug: groupBy(posts, (post) => [post.slug]),
    byType: groupBy(posts, (post) => [post.type]),
    byParent: groupBy(posts, (post) => [post.parent]),
    menus: resolveMenus(posts, routes, settings, problems),
    routes,
    body: (post) => body(post.file),
  }
}
