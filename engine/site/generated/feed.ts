import { escapeHtml } from '../../common/escape.js'
import { element, xmlDocument, xmlText } from '../../formats/xml.js'
import { FEED_FILE } from '../addresses/urls.js'
import type { SitePost } from '../post.js'
import type { Site } from '../site.js'

const LENGTH = 20
const NAMESPACES =
  'xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"'

/** RFC 822, with a year of four digits. */
const dateOf = (post?: SitePost): string | null =>
  typeof post?.time === 'number' ? new Date(post.time).toUTCString() : null

/** Feed readers show a post again when this changes. */
function guidOf({ fields: { feedGuid }, url }: SitePost, origin: string): string {
  if (!feedGuid || typeof feedGuid === 'object') return element('guid', origin + url)
  return `<guid isPermaLink="false">${xmlText(String(feedGuid))}</guid>`
}

/** The newest posts as RSS 2.0. */
export function feedOf({ posts, terms, settings }: Site): string {
  const { origin, basePath, title, description, language } = settings
  const newest = posts.filter(({ type }) => type !== 'page').slice(0, LENGTH)
  const names = (post: SitePost, ...taxonomies: string[]): string[] => [
    ...new Set(taxonomies.flatMap((it) => terms.of(post, it).map(({ term }) => term.name))),
  ]
  const item = (post: SitePost): string[] => [
    '<item>',
    element('title', post.title),
    element('link', origin + post.url),
    guidOf(post, origin),
    element('pubDate', dateOf(post)),
    // RSS's own `author` must be an email address.
    ...names(post, 'author').map((name) => element('dc:creator', name)),
    ...names(post, 'category', 'tag').map((name) => element('category', name)),
    // Readers take an item's description for HTML, so its text is escaped twice.
    element('description', escapeHtml(post.excerpt)),
    '</item>',
  ]
  const self = xmlText(origin + basePath + FEED_FILE)
  return xmlDocument([
    `<rss version="2.0" ${NAMESPACES}>`,
    '<channel>',
    element('title', title || origin),
    element('link', origin + basePath),
    element('description', description || title || origin),
    element('language', language),
    element('lastBuildDate', dateOf(newest[0])),
    `<atom:link href="${self}" rel="self" type="application/rss+xml"/>`,
    ...newest.flatMap(item),
    '</channel>',
    '</rss>',
  ])
}
