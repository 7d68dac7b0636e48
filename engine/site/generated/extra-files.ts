import { escapeHtml } from '../../common/escape.js'
import type { Settings } from '../../settings/settings.js'
import { FEED_FILE, fileOf, ROBOTS_FILE, SITEMAP_FILE } from '../addresses/urls.js'
import type { SitePost } from '../post.js'
import type { Site } from '../site.js'
import { feedOf } from './feed.js'
import { sitemapFiles } from './sitemap.js'

/** By path in the output: a file's text, or the path in the site's folder to copy it from. */
export type ExtraFiles = Map<string, string | { source: string }>

export const NO_URL_NOTE =
  'For a sitemap and a feed, add your address to content/site.yml, like url: https://example.com'

function redirectPage(post: SitePost, { origin, language }: Settings): string {
  const [url, title] = [escapeHtml(post.url), escapeHtml(post.title)]
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<meta http-equiv="refresh" content="0; url=${url}">
<link rel="canonical" href="${escapeHtml(origin)}${url}">
<meta name="robots" content="noindex">
</head>
<body><main><h1><a href="${url}">${title}</a></h1></main></body>
</html>
`
}

function robots({ origin, basePath }: Settings): string {
  const sitemap = origin && `\nSitemap: ${origin}${basePath}${SITEMAP_FILE}\n`
  return `User-agent: *\nAllow: /\n${sitemap}`
}

/** What a site publishes besides pages, assets and static/. A file in static/ wins over these. */
export function extraFiles(site: Site): ExtraFiles {
  const { settings } = site
  const files: ExtraFiles = new Map([[ROBOTS_FILE, robots(settings)]])
  for (const [file, source] of site.media) files.set(file, { source })
  for (const [path, post] of site.redirects) files.set(fileOf(path), redirectPage(post, settings))
  if (settings.origin) {
    for (const [file, xml] of sitemapFiles(site)) files.set(file, xml)
    files.set(FEED_FILE, feedOf(site))
  }
  return files
}
