import { join } from 'node:path'
import { compileTheme } from '../bundler/compile-theme.js'
import { loadContentProvider } from '../bundler/load-provider.js'
import { ASSET_FOLDER } from '../common/folders.js'
import { isError, type Problem, SiteError } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import { loadSettings } from '../settings/settings.js'
import type { Route } from '../site/addresses/routes.js'
import { fileOf, ROBOTS_FILE, SITEMAP_FILE } from '../site/addresses/urls.js'
import { extraFiles, NO_URL_NOTE } from '../site/generated/extra-files.js'
import { FEEDBACK_SITE_FILE } from '../site/generated/feedback-schema.js'
import { feedbackSiteOf } from '../site/generated/feedback-site.js'
import { applySurvey, surveySite } from '../site/pictures/measure.js'
import { makeVariants } from '../site/pictures/variants.js'
import type { Site } from '../site/site.js'
import { assembleSite, readSite } from '../site/source/load.js'
import { readParseCache, writeParseCache } from '../site/source/parse-cache.js'
import type { ParsedFile } from '../site/source/parsed-file.js'
import { listStaticFiles } from '../site/source/static-files.js'
import type { Ledger } from './output/ledger.js'
import type { FileContent } from './output/staging.js'
import { type RenderedPages, renderPages } from './render-pages.js'
import { Threads, tuneForItems } from './threads.js'

export interface RenderedSite {
  /** The pages that are still to be written. */
  pages: RenderedPages['pages']
  /** Everything else, by path in the output. */
  files: Map<string, FileContent>
  /** How many pages the site has, and how many of them the output already had. */
  count: { pages: number; kept: number }
  warnings: Problem[]
  /** Good to know, though nothing is wrong. */
  notes: string[]
}

/** Lets pages be written as they are made, and be skipped if the output has them. */
export interface Direct {
  stagingDir: string
  ledger: Ledger
}

/** A file in static/ takes the place of a built-in page, but must not hide a post. */
function routesBeside(site: Site, files: RenderedSite['files'], problems: Problem[]): Route[] {
  return [...site.routes.values()].filter(({ path, subject }) => {
    if (!files.has(fileOf(path))) return true
    if (subject.kind !== 'singular') return false
    const message = `static/${fileOf(path)} has this address too. Remove one, or give this a new slug.`
    problems.push({ level: 'error', file: subject.post.file, message })
    return false
  })
}

function addExtraFiles(
  site: Site,
  siteDir: string,
  isEleventyProject: boolean,
  files: RenderedSite['files'],
): void {
  for (const [file, extra] of extraFiles(site)) {
    // An Eleventy project may copy in rules of its own, which this would replace unseen.
    if (isEleventyProject && file === ROBOTS_FILE) continue
    // A file in static/ may also have the name of the folder, as `feed` has.
    if (files.has(file) || files.has(file.replace(/\/.*/s, ''))) continue
    files.set(file, typeof extra === 'string' ? extra : { from: join(siteDir, extra.source) })
  }
  files.set(FEEDBACK_SITE_FILE, JSON.stringify(feedbackSiteOf(site)))
}

async function render(siteDir: string, threads: Threads, direct?: Direct): Promise<RenderedSite> {
  const isEleventyProject = !direct
  // esbuild works in a process of its own meanwhile. Its errors are taken up below.
  const compiling = compileTheme(siteDir, loadSettings(siteDir).settings.basePath, false)
  compiling.catch(() => {})
  let cached: ParsedFile[] = []
  const { source, problems } = await readSite(siteDir, {
    drafts: false,
    provider: loadContentProvider,
    isEleventyProject,
    reuse: (settings) => ({ known: (cached = readParseCache(siteDir, settings)) }),
    async parse(all, settings) {
      if (direct) tuneForItems(Math.max(all.length, cached.length))
      return (
        await threads.map('Reading recipes', 'parse', all, (files) => ({ files, settings }))
      ).flat()
    },
  })
  if (source.content.length > 0) writeParseCache(siteDir, source.settings, source.content, cached)
  const site = assembleSite(source, problems)
  const pictures = await surveySite(site, siteDir)
  problems.push(...applySurvey(site, pictures))

  const files: RenderedSite['files'] = new Map()
  for (const [file, from] of listStaticFiles(siteDir)) files.set(file, { from })
  const routes = routesBeside(site, files, problems)
  let made: RenderedPages = { pages: [], assets: new Map(), problems: [], kept: 0 }
  try {
    const theme = await compiling
    const renderer = new Renderer(theme)
    const stagingDir = direct?.stagingDir
    made = await renderPages(
      site,
      renderer,
      routes,
      { source, pictures, theme, stagingDir },
      threads,
      direct?.ledger,
    )
    const added = renderer.addedFiles(site, files.keys())
    problems.push(...made.problems, ...added.problems)
    for (const [file, text] of added.files) files.set(file, text)
    for (const [name, content] of [...theme.assets, ...made.assets, ...renderer.assets]) {
      files.set(ASSET_FOLDER + name, content)
    }
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    problems.push(...error.problems)
  }
  addExtraFiles(site, siteDir, isEleventyProject, files)
  // A mistake in a part is met again on every page that uses it.
  const distinct = [...new Map(problems.map((it) => [JSON.stringify(it), it])).values()]
  if (distinct.some(isError)) throw new SiteError(distinct)
  for (const [file, variant] of await makeVariants(site, siteDir)) files.set(file, variant)
  return {
    pages: made.pages,
    files,
    count: { pages: routes.length, kept: made.kept },
    warnings: distinct,
    notes: files.has(SITEMAP_FILE) ? [] : [NO_URL_NOTE],
  }
}

/**
 * Makes a whole site. Without `direct` it is part of an Eleventy project, which is handed the pages.
 * Throws a `SiteError` with every problem if one is an error.
 */
export async function renderSite(siteDir: string, direct?: Direct): Promise<RenderedSite> {
  const threads = new Threads()
  try {
    return await render(siteDir, threads, direct)
  } finally {
    await threads.stop()
  }
}
