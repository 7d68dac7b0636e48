import type { Settings } from '../../settings/settings.js'
import { urlOf } from '../../site/addresses/urls.js'
import type { Post, Term } from '../../site/post.js'
import { subjectTitle } from '../../site/subject-title.js'
import { context } from '../context.js'
import { copyData, copyPost, copyTerm } from '../copies.js'
import { dependency } from '../dependencies.js'
import { noteOption } from './widgets.js'

/** These are the engine's own reading of `redirects` and `terms`. */
const INTERNAL = ['redirectRules', 'termDetails'] as const
type Options = Omit<Settings, (typeof INTERNAL)[number]>

const readTerms = dependency(
  'terms',
  (site, taxonomy: string) => site.terms.byTaxonomy.get(taxonomy) ?? [],
)

const readTypeArchive = dependency('type archive', ({ routes, byType, settings }, type: string) => {
  const path = `/${type}/`
  return routes.has(path) && byType.has(type) ? urlOf(path, settings) : null
})

/** A link within the site: `path` after the site's path prefix. */
export function homeUrl(path = '/'): string {
  return context().site.settings.basePath + path.replace(/^\/+/, '')
}

/** This page's full address. Null without a `url` in `site.yml`, and on the 404 page. */
export function getCanonicalUrl(): string | null {
  const { route, site } = context()
  const { origin } = site.settings
  return origin && route.subject.kind !== '404' ? origin + urlOf(route.path, site.settings) : null
}

/** A setting from `site.yml`, or its default. Keys of your own work too, and take a `fallback`. */
export function getOption<Name extends keyof Options>(name: Name): Options[Name]
export function getOption<Value = unknown>(name: string): Value | undefined
export function getOption<Value>(name: string, fallback: Value): Value
export function getOption(name: string, fallback?: unknown): unknown {
  const { settings } = context().site
  noteOption(name)
  const isSetting = Object.hasOwn(settings, name) && !INTERNAL.some((it) => it === name)
  const owner = isSetting ? settings : settings.custom
  const value: unknown = Object.hasOwn(owner, name) ? Reflect.get(owner, name) : undefined
  return fallback === undefined ? copyData(value) : (copyData(value) ?? fallback)
}

/** The address of the `logo` in `site.yml`, or null if there is none. */
export function getLogoUrl(): string | null {
  return context().site.logo?.url ?? null
}

/** All the terms of a taxonomy, by name. */
export function getTerms(taxonomy: string): Term[] {
  return readTerms(taxonomy).map(copyTerm)
}

/** The name of what this page lists, such as a tag or a month, without a prefix. */
export function getTheArchiveTitle(): string {
  const { route, site } = context()
  return subjectTitle(route.subject, site.settings)
}

/** The link to the list of all posts of a type, or null if the site has none. */
export function getPostTypeArchiveLink(type: string): string | null {
  return readTypeArchive(type)
}

/** What this page is about: a post, a term (authors too), a post type, or null. */
export function getQueriedObject(): Post | Term | { name: string; label: string } | null {
  const { subject } = context().route
  switch (subject.kind) {
    case 'singular':
      return copyPost(subject.post)
    case 'home':
      return subject.postsPage ? copyPost(subject.postsPage) : null
    case 'term':
      return copyTerm(subject.term)
    case 'type':
      return { name: subject.type, label: getTheArchiveTitle() }
    default:
      return null
  }
}
