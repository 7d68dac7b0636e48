import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import type { PageMaker, Project, Transform } from '../../build/eleventy/connect.js'
import { runEleventy } from '../../build/eleventy/run.js'
import { unreadConfigs } from '../../build/eleventy/site-config.js'
import { type LoadedSite, type PreparedSite, prepareSite } from '../../build/prepare-site.js'
import type { CompiledTheme } from '../../bundler/compile-theme.js'
import { OUT_FOLDER } from '../../common/folders.js'
import { problemsOf } from '../../common/problems.js'
import { Renderer } from '../../render/renderer.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'

export interface PreviewTheme {
  compiled: CompiledTheme
  renderer: Renderer
}

/** A site as it was after one change. Its pages are made on request. */
export interface Preview extends PreparedSite {
  /** Tells a browser whether its page is out of date, across restarts too. */
  version: string
  feedback: FeedbackSite
  /** Missing while the theme does not compile. */
  theme: PreviewTheme | undefined
  /** Where Eleventy has written its own pages and copies. */
  eleventyDir: string
  transform: Transform | undefined
}

export interface PreviewOptions {
  siteDir: string
  loaded: LoadedSite
  theme: PreviewTheme | undefined
  eleventyDir: string
  changedModules: string[]
  /** The paths of the pages whose content Eleventy's templates read. Each run adds to it. */
  wanted: Set<string>
}

/** Runs Eleventy as a build does, but makes only the pages that its templates read. */
export async function makePreview(options: PreviewOptions): Promise<Preview> {
  const { siteDir, loaded, theme, eleventyDir, changedModules, wanted } = options
  const pages = new Map<string, string>()
  let project: Project = { globalData: new Map(), ownPages: new Set(), hasOwnFiles: false }
  let prepared: PreparedSite | undefined

  const maker: PageMaker = {
    load: async () => loaded,
    async make(_, found) {
      const { site, routes } = (prepared ??= await prepareSite(siteDir, loaded, found))
      project = found
      for (const path of wanted) {
        const route = routes.get(path)
        if (pages.has(path)) continue
        pages.set(path, (route && (await theme?.renderer.render(site, route))?.html) ?? '')
      }
    },
    html: (path) => (wanted.add(path), pages.get(path) ?? ''),
  }
  const run = (): Promise<unknown> =>
    runEleventy({
      output: eleventyDir,
      outDir: join(siteDir, OUT_FOLDER),
      changedModules,
      maker,
    }).catch((error: unknown) => error)

  // Making a page is asynchronous and reading one is not. A run that missed one is repeated.
  let failure: unknown
  let known: number
  do {
    known = wanted.size
    failure = await run()
    // A template that fails on an empty page would ask for one more in each run.
    if (failure && wanted.size > known)
      for (const path of loaded.site.routes.keys()) wanted.add(path)
  } while (wanted.size > known)

  prepared ??= await prepareSite(siteDir, loaded, project)
  prepared.problems.push(...unreadConfigs(siteDir), ...(failure ? problemsOf(failure, '.') : []))
  const feedback = feedbackSiteOf(prepared.site)
  return {
    ...prepared,
    version: randomUUID(),
    feedback,
    theme,
    eleventyDir,
    transform: project.transform,
  }
}
