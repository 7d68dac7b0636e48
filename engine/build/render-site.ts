import { join } from 'node:path'
import { ASSET_FOLDER } from '../assets/asset.js'
import { compileTheme } from '../assets/compile-theme.js'
import { FEEDBACK_SITE_FILE } from '../feedback/site.js'
import { measurePictures } from '../pictures/measure.js'
import { makeVariants } from '../pictures/variants.js'
import { isError, type Problem, SiteError } from '../problems.js'
import { feedbackSiteOf } from '../site/feedback-site.js'
import { loadSite } from '../site/load.js'
import type { Route } from '../site/routes.js'
import { fileOf, ROBOTS_FILE, SITEMAP_FILE } from '../site/urls.js'
import { extraFiles, NO_URL_NOTE } from './extra-files.js'
import { Renderer } from './renderer.js'
import { listStaticFiles } from './static-files.js'

export interface RenderedSite {
  pages: { route: Route; html: string }[]
  /** Everything else, by path in the output: its content, or the file to copy. */
  files: Map<string, string | Uint8Array | { from: string }>
  warnings: Problem[]
  /** Good to know, though nothing is wrong. */
  notes: string[]
}

/** Makes a whole site in memory. Throws a `SiteError` with every problem if one is an error. */
export async function renderSite(siteDir: string, isShared: boolean): Promise<RenderedSite> {
  const { site, problems } = await loadSite(siteDir, false, isShared)
  problems.push(...(await measurePictures(site, siteDir)))
  const pages: RenderedSite['pages'] = []
  const files: RenderedSite['files'] = new Map()
  for (const [file, from] of listStaticFiles(siteDir)) files.set(file, { from })
  try {
    const theme = await compileTheme(siteDir, site.settings.basePath, false)
    const renderer = new Renderer(theme)
    for (const route of site.routes.values()) {
      const file = fileOf(route.path)
      if (files.has(file)) {
        if (route.subject.kind !== 'singular') continue
        const message = `static/${file} has this address too. Remove one, or give this a new slug.`
        problems.push({ level: 'error', file: route.subject.post.file, message })
      }
      const { html, problems: own } = await renderer.render(site, route)
      problems.push(...own)
      if (html !== null) pages.push({ route, html })
    }
    const added = renderer.addedFiles(site, files.keys())
    problems.push(...added.problems)
    for (const [file, text] of added.files) files.set(file, text)
    for (const [name, content] of [...theme.assets, ...renderer.assets]) {
      files.set(ASSET_FOLDER + name, content)
    }
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    problems.push(...error.problems)
  }
  for (const [file, extra] of extraFiles(site)) {
    // An Eleventy project may copy in rules of its own, which this would replace unseen.
    if (isShared && file === ROBOTS_FILE) continue
    // A file in static/ may also have the name of the folder, as `feed` has.
    if (files.has(file) || files.has(file.replace(/\/.*/s, ''))) continue
    files.set(file, typeof extra === 'string' ? extra : { from: join(siteDir, extra.source) })
  }
  files.set(FEEDBACK_SITE_FILE, JSON.stringify(feedbackSiteOf(site)))
  // A mistake in a part is met again on every page that uses it.
  const distinct = [...new Map(problems.map((it) => [JSON.stringify(it), it])).values()]
  if (distinct.some(isError)) throw new SiteError(distinct)
  for (const [file, variant] of await makeVariants(site, siteDir)) files.set(file, variant)
  return { pages, files, warnings: distinct, notes: files.has(SITEMAP_FILE) ? [] : [NO_URL_NOTE] }
}
