import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { cachedOnDisk } from '../bundler/cache/cached.js'
import { withScriptCache } from '../bundler/cache/page-scripts.js'
import { type CompiledTheme, compileTheme } from '../bundler/compile-theme.js'
import { ASSET_FOLDER } from '../common/folders.js'
import { lock } from '../common/lock.js'
import { distinct, isError, type Problem, SiteError } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import { readSyntax, syntaxOf } from '../render/theme-syntax.js'
import { type LoadedSettings, loadSettings } from '../settings/settings.js'
import type { Route } from '../site/addresses/routes.js'
import { fileOf, SITEMAP_FILE } from '../site/addresses/urls.js'
import { NO_URL_NOTE } from '../site/generated/extra-files.js'
import { FEEDBACK_SITE_FILE } from '../site/generated/feedback-schema.js'
import { feedbackSiteOf } from '../site/generated/feedback-site.js'
import { pruneVariants, Resizer } from '../site/pictures/resizer.js'
import { hostNotes } from '../site/redirects/host-file.js'
import { describeHeldBack } from '../site/source/held-back.js'
import { heldBackOf } from '../site/source/load.js'
import { readParseCache, writeParseCache } from '../site/source/parse-cache.js'
import type { ParsedFile } from '../site/source/parsed-file.js'
import { widgetProblems } from '../template-api/tags/widgets.js'
import type { PageMaker, Project, Transform } from './eleventy/connect.js'
import { OutputCache } from './output/output-cache.js'
import { publish } from './output/publish.js'
import { type FileContent, makeWorkFolder, stageFiles } from './output/staging.js'
import {
  hiddenByEleventy,
  type LoadedSite,
  loadSite,
  otherFiles,
  type PreparedSite,
  prepareSite,
} from './prepare-site.js'
import { renderPages } from './render-pages.js'
import { Threads } from './threads.js'
import { webAppFiles } from './web-app/web-app.js'

export interface BuildResult {
  pages: number
  /** How many of them the output already had. */
  kept: number
  warnings: Problem[]
  /** Good to know, though nothing is wrong. */
  notes: string[]
}

/** Two builds at once would each remove what the other's pages link to. */
export const lockBuilds = (siteDir: string): Promise<() => void> =>
  lock(siteDir, 'build', () => console.log('Waiting for another build of this site to end.'))

/** One build of a site. Pages go to a staging folder as they are made, and none stays in memory. */
export class SiteBuild implements PageMaker {
  readonly result: BuildResult = { pages: 0, kept: 0, warnings: [], notes: [] }
  readonly cache: OutputCache
  readonly stagingDir: string
  readonly workDir: string
  readonly threads = new Threads()
  readonly siteDir: string
  readonly #outDir: string
  readonly #resizer: Resizer
  #routes = new Map<string, Route>()
  /** Where pages are first written, before any transform. */
  #pagesDir: string
  #siteYml: LoadedSettings | undefined
  #theme: Promise<CompiledTheme> | undefined

  readonly #unlock: () => void

  /** `unlock` comes from `lockBuilds`. */
  constructor(siteDir: string, outDir: string, unlock: () => void) {
    this.#unlock = unlock
    this.siteDir = siteDir
    this.#outDir = outDir
    this.#resizer = new Resizer(siteDir)
    this.cache = new OutputCache(siteDir, outDir)
    this.workDir = makeWorkFolder(siteDir, outDir)
    this.#pagesDir = this.stagingDir = join(this.workDir, 'staged')
    mkdirSync(this.stagingDir)
  }

  /** Read once, and not before the site's configuration has had its say in the environment. */
  get siteYml(): LoadedSettings {
    return (this.#siteYml ??= loadSettings(this.siteDir))
  }

  async load(): Promise<LoadedSite> {
    const siteDir = this.siteDir
    const mistakes: Problem[] = []
    const syntax = await this.#compileTheme()
      .then(({ server }) => readSyntax(server))
      .catch((error: unknown) => {
        if (!(error instanceof SiteError)) throw error
        mistakes.push(...error.problems)
        return undefined
      })
    let cached: ParsedFile[] = []
    const loaded = await loadSite(siteDir, {
      drafts: false,
      loaded: this.siteYml,
      syntax: syntaxOf(syntax),
      reuse: (key) => ({ known: (cached = readParseCache(siteDir, key)) }),
      parse: async (all, settings) => {
        const batches = await this.threads.map('Reading recipes', 'parse', all, (files) => ({
          files,
          settings,
          syntax,
        }))
        return batches.flat()
      },
    })
    const { parseKey, content } = loaded.source
    if (content.length > 0 && syntax) writeParseCache(siteDir, parseKey, content, cached)
    loaded.problems.reading.push(...mistakes)
    return loaded
  }

  /** Throws a `SiteError` with every problem if one is an error. */
  async make(loaded: LoadedSite, project: Project): Promise<void> {
    const prepared = await prepareSite(this.siteDir, loaded, project, this.#resizer)
    const { site, routes, problems } = prepared
    const variants = this.#resizer.start(site)
    this.#routes = routes
    if (project.transform) {
      // What a transform or a listener reads cannot be known, so nothing is kept.
      this.cache.mayKeep = false
      this.#pagesDir = join(this.workDir, 'raw')
    }
    let files = new Map<string, FileContent>()
    try {
      files = await this.#render(prepared)
      if (!problems.some(isError))
        problems.push(...widgetProblems(site, loaded.problems.widgets, this.#dependencies()))
    } catch (error) {
      if (!(error instanceof SiteError)) throw error
      problems.push(...error.problems)
    } finally {
      await this.threads.stop()
    }
    if (problems.some(isError)) throw new SiteError(distinct(problems))

    if (project.transform) problems.push(...(await this.#transform(project.transform)))
    files.set(FEEDBACK_SITE_FILE, JSON.stringify(feedbackSiteOf(site)))
    stageFiles([...files, ...(await variants)], this.stagingDir, this.cache)
    pruneVariants(site, this.siteDir)
    this.result.pages = routes.size
    this.result.warnings = distinct(problems)
    this.result.notes = [
      ...describeHeldBack(heldBackOf(prepared.source), site.settings.dateZone),
      ...(files.has(SITEMAP_FILE) ? [] : [NO_URL_NOTE]),
      ...hostNotes(prepared.redirects, site.settings),
    ]
  }

  html(path: string): string {
    return this.#routes.has(path) ? this.#read(this.#pagesDir, fileOf(path)) : ''
  }

  /** A page as it is published. */
  finished(path: string): string {
    return this.#read(this.stagingDir, fileOf(path))
  }

  /** Takes out the files whose paths Eleventy has written too. */
  omitFiles(files: Set<string>): void {
    for (const [path, route] of this.#routes) {
      if (files.has(fileOf(path))) this.result.warnings.push(...hiddenByEleventy(route))
    }
    for (const file of files) {
      if (this.cache.after.delete(file)) rmSync(join(this.stagingDir, file), { force: true })
    }
  }

  /** Moves a folder into the output: our staged files, and `more` that lie with them. */
  publish(dir: string, more: string[], others?: Set<string>): void {
    const { before, after } = this.cache
    publish(dir, this.#outDir, [...new Set([...after.keys(), ...more])], [...before.keys()], others)
    this.cache.save()
  }

  async close(): Promise<void> {
    this.#resizer.stop()
    rmSync(this.workDir, { recursive: true, force: true })
    this.#unlock()
    await this.threads.stop()
  }

  /** A page that is not in the folder has been kept in the output. */
  #read(dir: string, file: string): string {
    return readFileSync(join(existsSync(join(dir, file)) ? dir : this.#outDir, file), 'utf8')
  }

  /** What each page has read. */
  #dependencies(): string[][] {
    return [...this.cache.after.values()].map(({ page }) => page?.dependencies ?? [])
  }

  #compileTheme(): Promise<CompiledTheme> {
    const { basePath } = this.siteYml.settings
    return (this.#theme ??= compileTheme(this.siteDir, basePath, false, cachedOnDisk).then(
      withScriptCache,
    ))
  }

  /** Writes the pages, and returns the other files. */
  async #render(prepared: PreparedSite): Promise<Map<string, FileContent>> {
    const { source, site, pictures, problems } = prepared
    const theme = await this.#compileTheme()
    const renderer = new Renderer(theme)
    const { globalData } = site
    const input = {
      source,
      globalData,
      pictures,
      theme,
      dir: this.#pagesDir,
      env: { ...process.env },
    }
    const pages = await renderPages(prepared, renderer, input, this.threads, this.cache)
    const other = otherFiles(this.siteDir, prepared, renderer)
    problems.push(...pages.problems, ...other.problems)
    this.result.kept = pages.kept
    const app = await webAppFiles(
      site,
      theme,
      renderer,
      this.#dependencies(),
      problems,
      cachedOnDisk,
    )
    for (const [file, text] of app) if (!other.files.has(file)) other.files.set(file, text)
    for (const [name, content] of [...theme.assets, ...pages.assets, ...renderer.assets]) {
      other.files.set(ASSET_FOLDER + name, content)
    }
    return other.files
  }

  async #transform(transform: Transform): Promise<Problem[]> {
    const problems: Problem[] = []
    for (const path of this.#routes.keys()) {
      const html = await transform(path, this.html(path), problems)
      stageFiles([[fileOf(path), html]], this.stagingDir, this.cache)
    }
    return problems
  }
}
