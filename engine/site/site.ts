import type { Problem } from '../common/problems.js'
import type { Body, Entry } from '../content/entry.js'
import { NO_WIDGETS, type Widgets } from '../content/widgets.js'
import { type Settings, SETTINGS_FILE } from '../settings/settings.js'
import { type AddedPage, addedRoutes } from './addresses/added-pages.js'
import { placeAliases } from './addresses/aliases.js'
import { listArchives } from './addresses/archives.js'
import { findFrontPages } from './addresses/front-page.js'
import { placePosts } from './addresses/place.js'
import { listRoutes, type Route } from './addresses/routes.js'
import { fileOf } from './addresses/urls.js'
import type { GlobalData } from './global-data.js'
import type { Targets } from './links/find-target.js'
import { Media } from './links/media.js'
import { resolveReferences } from './links/resolve-references.js'
import { type MenuLink, resolveMenus } from './menus.js'
import { groupBy } from './order.js'
import { publishLogo } from './pictures/logo.js'
import { withNamedPictures } from './pictures/named-pictures.js'
import type { Destination, Referrer, SitePost } from './post.js'
import { attachReviews } from './reviews/attach.js'
import type { ReviewFile } from './reviews/read-file.js'
import { indexFiles, type SiteFiles } from './source/site-files.js'
import { findSubRecipes, type SubRecipes } from './sub-recipes.js'
import { checkTermDetails, indexTerms, type TermIndex } from './terms.js'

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
  subRecipes: SubRecipes
  routes: Map<string, Route>
  /** The posts that former paths lead to. */
  redirects: Map<string, SitePost>
  targets: Targets
  hasEleventyFiles: boolean
  /** The files that posts refer to, outside static/: by path in the output, their path in the site. */
  media: Map<string, string>
  /** What `logo` in site.yml leads to. */
  logo: Destination | null
  globalData: GlobalData
  widgets: Widgets & Referrer
  body(post: SitePost): Body
  /** Tells the page that is being made, which depends only on the bodies that it reads. */
  onBodyRead?(post: SitePost): void
}

/** What a site has beside its published posts. */
export interface SiteExtras {
  files?: SiteFiles
  unpublished?: Entry[]
  reviews?: ReviewFile[]
  widgets?: Widgets
  addedPages?: AddedPage[]
  /** Whether an Eleventy project adds pages and files of its own. */
  hasEleventyFiles?: boolean
}

export function createSite(
  entries: Entry[],
  body: (file: string) => Body,
  settings: Settings,
  problems: Problem[],
  {
    files = indexFiles([]),
    unpublished = [],
    reviews = [],
    widgets: written = NO_WIDGETS,
    addedPages = [],
    hasEleventyFiles = false,
  }: SiteExtras = {},
): Site {
  const terms = indexTerms(entries, settings)
  checkTermDetails(terms, unpublished, settings, problems)
  const archives = listArchives(entries, terms, settings)
  const posts = placePosts(
    withNamedPictures(entries, files, problems),
    terms,
    archives,
    settings,
    problems,
  )
  const front = findFrontPages(posts, settings, problems)
  if (front.frontPage) Object.assign(front.frontPage, { path: '/', url: settings.basePath })
  const routes = listRoutes(posts, archives, front, settings)
  const media = new Media(files)
  const outputFiles = (): string[] => [...[...routes.keys()].map(fileOf), ...media.reserved]
  const redirects = placeAliases(posts, outputFiles, settings, problems)
  const taken = [...routes.keys(), ...redirects.keys()]
  for (const route of addedRoutes(addedPages, taken, settings)) routes.set(route.path, route)
  const targets = {
    settings,
    posts,
    unpublished: withNamedPictures(unpublished, files, []),
    routes,
    redirects,
    files,
  }
  const widgets = {
    ...written,
    file: SETTINGS_FILE,
    path: '/',
    image: null,
    firstPicture: null,
    links: {},
    pictures: {},
    thumbnail: null,
  }
  resolveReferences(targets, widgets, media, hasEleventyFiles, problems)
  attachReviews(reviews, targets, problems)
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
    subRecipes: findSubRecipes(posts, settings.language, problems),
    routes,
    redirects,
    targets,
    hasEleventyFiles,
    logo: publishLogo(settings, files, media, problems),
    media: media.published,
    globalData: new Map(),
    widgets,
    body(post) {
      this.onBodyRead?.(post)
      return body(post.file)
    },
  }
}
