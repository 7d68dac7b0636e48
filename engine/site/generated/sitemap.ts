import { readDate } from '../../formats/date.js'
import { element, xmlDocument } from '../../formats/xml.js'
import { SEARCH_PATH, SITEMAP_FILE, THANKS_PATH, urlOf } from '../addresses/urls.js'
import { isMarked, type SitePost } from '../post.js'
import type { Site } from '../site.js'

const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9'
/** The protocol's limit for one file. */
const MAX_URLS = 50_000
const UNLISTED = new Set([SEARCH_PATH, THANKS_PATH, '/404.html'])
const MODIFIED_KEYS = ['lastmod', 'updated', 'modified', 'last_modified_at']

function daysOf({ date, fields }: SitePost): (string | null | undefined)[] {
  const stated = MODIFIED_KEYS.map((key) => fields[key])
  return [date, ...stated.map((it) => (typeof it === 'string' ? readDate(it)?.date : null))]
}

const latest = (posts: SitePost[]): string | null | undefined =>
  posts.flatMap(daysOf).filter(Boolean).sort().at(-1)

const wrap = (root: string, items: string[]): string =>
  xmlDocument([`<${root} xmlns="${NAMESPACE}">`, ...items, `</${root}>`])

/** The sitemap, or an index and its parts, by path in the output. */
export function sitemapFiles({ routes, posts, settings }: Site): [string, string][] {
  const hidden = new Set(posts.flatMap((it) => (isMarked(it, 'noindex', settings) ? it.path : [])))
  const location = (path: string): string => element('loc', settings.origin + urlOf(path, settings))
  const urls = [...routes.values()]
    .filter(({ page, path }) => page === 1 && !UNLISTED.has(path))
    .filter(({ path, subject }) => !hidden.has(path) && subject.kind !== 'added')
    .map(({ path, posts }) => `<url>${location(path)}${element('lastmod', latest(posts))}</url>`)
  if (urls.length <= MAX_URLS) return [[SITEMAP_FILE, wrap('urlset', urls)]]

  const parts = Array.from(
    { length: Math.ceil(urls.length / MAX_URLS) },
    (_, n): [string, string] => [
      `sitemap-${n + 1}.xml`,
      wrap('urlset', urls.slice(n * MAX_URLS, (n + 1) * MAX_URLS)),
    ],
  )
  const index = parts.map(([file]) => `<sitemap>${location(`/${file}`)}</sitemap>`)
  return [[SITEMAP_FILE, wrap('sitemapindex', index)], ...parts]
}
