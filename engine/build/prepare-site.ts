import { join } from 'node:path'
import { loadContentProvider } from '../bundler/load-provider.js'
import type { Problem } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import { SETTINGS_FILE } from '../settings/settings.js'
import type { Route } from '../site/addresses/routes.js'
import { fileOf } from '../site/addresses/urls.js'
import { extraFiles } from '../site/generated/extra-files.js'
import { applySurvey, surveySite } from '../site/pictures/measure.js'
import type { Resizer } from '../site/pictures/resizer.js'
import type { Survey } from '../site/pictures/survey.js'
import { addRedirectFiles, HOST_FILE } from '../site/redirects/files.js'
import { planRedirects, type Redirects } from '../site/redirects/plan.js'
import type { Site } from '../site/site.js'
import { assembleSite, type ReadOptions, readSite, type SiteSource } from '../site/source/load.js'
import { listStaticFiles } from '../site/source/static-files.js'
import type { Project } from './eleventy/connect.js'
import type { FileContent } from './output/staging.js'

// The steps that a build and a preview share, from a site's folder to the list of its pages.

/** A site as its own files have it, before Eleventy has had its say. */
export interface LoadedSite {
  source: SiteSource
  site: Site
  /** Those of reading the files, and those of fitting them together. */
  problems: { reading: Problem[]; assembling: Problem[]; widgets: Problem[] }
}

export interface PreparedSite {
  source: SiteSource
  site: Site
  pictures: Survey
  /** The pages to make: those whose address no other file has. */
  routes: Map<string, Route>
  /** The absolute path of each file in static/, by its path in the output. */
  staticFiles: Map<string, string>
  redirects: Redirects
  problems: Problem[]
}

export async function loadSite(
  siteDir: string,
  options: Omit<ReadOptions, 'provider'>,
): Promise<LoadedSite> {
  const {
    source,
    problems: reading,
    widgetProblems: widgets,
  } = await readSite(siteDir, {
    ...options,
    provider: loadContentProvider,
  })
  const assembling: Problem[] = []
  return {
    source,
    site: assembleSite(source, assembling),
    problems: { reading, assembling, widgets },
  }
}

/** The warning for a post whose address one of Eleventy's own files has. */
export function hiddenByEleventy({ path, subject }: Route): Problem[] {
  if (subject.kind !== 'singular') return []
  const message = `An Eleventy page has ${path} too, and hides this. Give this a new slug.`
  return [{ level: 'warning', file: subject.post.file, message }]
}

/** A file in static/ takes the place of a built-in page, but must not hide a post. */
function hiddenByStatic({ path, subject }: Route): Problem[] {
  if (subject.kind !== 'singular') return []
  const message = `static/${fileOf(path)} has this address too. Remove one, or give this a new slug.`
  return [{ level: 'error', file: subject.post.file, message }]
}

export async function prepareSite(
  siteDir: string,
  loaded: LoadedSite,
  { globalData, ownPages, hasOwnFiles }: Project,
  resizer?: Resizer,
): Promise<PreparedSite> {
  const staticFiles = listStaticFiles(siteDir)
  const addedPages = loaded.source.addedPages.filter(
    ({ path }) => !ownPages.has(fileOf(path)) && !staticFiles.has(fileOf(path)),
  )
  const source = { ...loaded.source, addedPages, hasEleventyFiles: hasOwnFiles }
  // Links are resolved again, since those that lead nowhere may lead to Eleventy's files.
  const isChanged = hasOwnFiles || addedPages.length < loaded.source.addedPages.length
  const problems = [...loaded.problems.reading, ...(isChanged ? [] : loaded.problems.assembling)]
  const site = { ...(isChanged ? assembleSite(source, problems) : loaded.site), globalData }
  const pictures = await surveySite(site, siteDir, resizer)
  problems.push(...applySurvey(site, pictures))

  const routes = new Map<string, Route>()
  for (const [path, route] of site.routes) {
    if (ownPages.has(fileOf(path))) problems.push(...hiddenByEleventy(route))
    else if (staticFiles.has(fileOf(path))) problems.push(...hiddenByStatic(route))
    else routes.set(path, route)
  }
  const redirects = planRedirects(site, problems, ownPages)
  if (ownPages.has(HOST_FILE) && site.settings.redirectRules.length > 0) {
    const message = `Eleventy writes ${HOST_FILE} too, so hosts do not get "redirects". Move its lines to static/${HOST_FILE}.`
    problems.push({ level: 'warning', file: SETTINGS_FILE, message })
  }
  return { source, site, pictures, routes, staticFiles, redirects, problems }
}

/** What a site publishes besides its pages, their assets and its pictures, by path in the output. */
export function otherFiles(
  siteDir: string,
  { site, staticFiles, redirects }: PreparedSite,
  renderer: Renderer,
): { files: Map<string, FileContent>; problems: Problem[] } {
  const added = renderer.addedFiles(site, staticFiles.keys())
  const files = new Map<string, FileContent>(added.files)
  for (const [file, from] of staticFiles) files.set(file, { from })
  for (const [file, extra] of extraFiles(site)) {
    // A file in static/ may also have the name of the folder, as `feed` has.
    if (files.has(file) || files.has(file.replace(/\/.*/s, ''))) continue
    files.set(file, typeof extra === 'string' ? extra : { from: join(siteDir, extra.source) })
  }
  addRedirectFiles(files, site, redirects)
  return { files, problems: added.problems }
}
