import type { Settings } from '../../settings/settings.js'
import { FEED_FILE, ROBOTS_FILE, SITEMAP_FILE } from '../addresses/urls.js'
import type { Site } from '../site.js'
import { feedOf } from './feed.js'
import { sitemapFiles } from './sitemap.js'

/** By path in the output: a file's text, or the path in the site's folder to copy it from. */
export type ExtraFiles = Map<string, string | { source: string }>

export const NO_URL_NOTE =
  'For a sitemap and a feed, add your address to content/site.yml, like url: https://example.com'

function robots({ origin, basePath }: Settings): string {
  const sitemap = origin && `\nSitemap: ${origin}${basePath}${SITEMAP_FILE}\n`
  return `User-agent: *\nAllow: /\n${sitemap}`
}

/** What a site publishes besides pages, assets and static/. A file in static/ wins over these. */
export function extraFiles(site: Site): ExtraFiles {
  const { settings } = site
  const files: ExtraFiles = new Map([[ROBOTS_FILE, robots(settings)]])
  for (const [file, source] of site.media) files.set(file, { source })
  if (settings.origin) {
    for (const [file, xml] of sitemapFiles(site)) files.set(file, xml)
    files.set(FEED_FILE, feedOf(site))
  }
  return files
}
