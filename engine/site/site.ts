import type { Body, Entry } from '../content/entry.js'
import type { Settings } from '../content/settings.js'
import type { Problem } from '../problems.js'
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
  const posts = placePosts(entries, settings, problems)
  const terms = indexTerms(posts, settings)
  return {
    settings,
    posts,
    byId: new Map(posts.map((post) => [post.id, post])),
    terms,
    routes: listRoutes(posts, terms, settings),
    body: (post) => body(post.file),
  }
}
