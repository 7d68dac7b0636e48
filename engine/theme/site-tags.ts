import type { Settings } from '../content/settings.js'
import type { Term } from '../site/post.js'
import { context } from './context.js'

/** A link within the site: `path` after the site's path prefix. */
export function homeUrl(path = '/'): string {
  return context().site.settings.basePath + path.replace(/^\/+/, '')
}

/** A setting from `site.yml`, or its default. Keys of your own work too. */
export function getOption<Name extends keyof Settings>(name: Name): Settings[Name]
export function getOption(name: string): unknown
export function getOption(name: string): unknown {
  const { settings } = context().site
  const owner = [settings.custom, settings].findLast((it) => Object.hasOwn(it, name))
  return owner && Reflect.get(owner, name)
}

/** All the terms of a taxonomy, by name. */
export function getTerms(taxonomy: string): Term[] {
  const { archives } = context().site.terms
  return archives.map(({ term }) => term).filter((term) => term.taxonomy === taxonomy)
}

/** The name of what this archive lists, such as a tag. */
export function getTheArchiveTitle(): string {
  const { route, site } = context()
  return route.subject.kind === 'term' ? route.subject.term.name : site.settings.title
}
