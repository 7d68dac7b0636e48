import { readTarget } from '../../formats/markdown/targets.js'
import { FEED_FILE, ROBOTS_FILE, SITEMAP_FILE, urlOf } from '../addresses/urls.js'
import { targetFinder } from '../links/find-target.js'
import type { Site } from '../site.js'

/** The address of each published file, by its path in the site's folder. */
function fileUrls({ posts, widgets, targets, settings }: Site): Map<string, string> {
  const urls = new Map<string, string>()
  for (const { links, pictures } of [...posts, widgets]) {
    for (const it of [...Object.values(links), ...Object.values(pictures)]) {
      if (it?.source) urls.set(it.source, it.url.replace(/[?#].*/s, ''))
    }
  }
  for (const source of targets.files.all.filter((it) => it.startsWith('static/'))) {
    urls.set(source, urlOf(source.slice('static'.length), settings))
  }
  return urls
}

export interface Destinations {
  /** The address of each published page and file, by the path that a link would give. */
  all: Map<string, string>
  /** Where a link would lead, or why nowhere. */
  find(target: string): { url: string } | { why: string }
}

/** All that a redirect can lead to. It publishes nothing, so no draft's file gets out by it. */
export function destinationsOf(site: Site): Destinations {
  const { routes, settings, targets } = site
  const files = fileUrls(site)
  const generated = settings.origin ? [ROBOTS_FILE, SITEMAP_FILE, FEED_FILE] : [ROBOTS_FILE]
  const paths = [...routes.keys(), ...generated.map((file) => `/${file}`)]
  const all = new Map(paths.map((path) => [path, urlOf(path, settings)]))
  for (const [source, url] of files) all.set(`/${source.replace(/^(static|content)\//, '')}`, url)

  let finder: ReturnType<typeof targetFinder> | undefined
  function find(target: string): ReturnType<Destinations['find']> {
    const { path, rest } = readTarget(target)
    const found = (finder ??= targetFinder(targets)).page(path, site.widgets)
    // The URL class encodes what a header cannot hold.
    const { search, hash } = new URL(rest, 'http://localhost')
    const at = (url: string): { url: string } => ({ url: url + search + hash })
    if (!found) {
      return site.hasEleventyFiles && path.startsWith('/')
        ? at(urlOf(path.replace(/\/+/g, '/'), settings))
        : { why: `The site has nothing at ${target}. Correct that address.` }
    }
    if ('path' in found) return at(urlOf(found.path, settings))
    if ('draft' in found) return { why: `${found.draft} is not published yet.` }
    const url = files.get(found.source)
    return url
      ? at(url)
      : { why: `No post uses ${found.source}. Move it to static/ to publish it.` }
  }
  return { all, find }
}
