import { randomUUID } from 'node:crypto'
import { existsSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { findSiteConfigs } from '../../build/eleventy/site-config.js'
import { loadSite } from '../../build/prepare-site.js'
import { compileTheme } from '../../bundler/compile-theme.js'
import { OUT_FOLDER } from '../../common/folders.js'
import { isInside } from '../../common/paths.js'
import { formatProblem, type Problem, problemsOf } from '../../common/problems.js'
import { isHidden, walk } from '../../common/walk.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { Renderer } from '../../render/renderer.js'
import { readSyntax, syntaxOf } from '../../render/theme-syntax.js'
import { loadSettings } from '../../settings/settings.js'
import { readParseCache } from '../../site/source/parse-cache.js'
import type { Syntax } from '../../site/source/syntax.js'
import { makePreview, type Preview, type PreviewTheme } from './preview.js'
import { isStale, sourcesOf } from './theme-sources.js'
import { watchImports } from './watch-imports.js'

const MAX_ECHOES = 2
const MODULE = /\.([cm]?js|json)$/

const listModules = (siteDir: string): string[] =>
  walk(siteDir, (name) => isHidden(name) || name === OUT_FOLDER).filter((file) => MODULE.test(file))

/** Keeps a preview of a site, and makes a new one after each change. */
export class DevSite {
  readonly siteDir: string
  basePath = '/'
  readonly listeners = new Set<(version: string) => void>()
  #current: Promise<Preview>
  /** When the last run ended. Infinite during one. */
  #runEnd = 0
  #echoes = 0
  /** That of the last theme that worked. */
  #syntax: Syntax | undefined
  #printed = new Set<string>()
  readonly #tempDir = realpathSync(mkdtempSync(join(tmpdir(), 'parboil-dev-')))
  readonly #wanted = new Set<string>()
  readonly #watchImports: (files: string[]) => void

  constructor(siteDir: string) {
    // Eleventy reads every path from the current folder.
    process.chdir(siteDir)
    this.siteDir = process.cwd()
    this.#watchImports = watchImports(this.siteDir, (path) => this.refresh([path]))
    this.#current = this.#load([])
  }

  current(): Promise<Preview> {
    return this.#current
  }

  /** `changed` are files or folders, from the site's folder. */
  refresh(changed: string[]): void {
    if (this.#isEcho(changed)) return
    const next = this.#current.then((previous) =>
      this.#load(changed, previous).catch((error: unknown) => {
        const problems = problemsOf(error, changed[0] ?? '.')
        this.#runEnd = Date.now()
        this.report(problems)
        // With no files known, the next change reads them all again.
        const source = { ...previous.source, content: [] }
        return { ...previous, version: randomUUID(), source, theme: undefined, problems }
      }),
    )
    this.#current = next
    void next.then(({ version }) => {
      if (this.#current === next) for (const listener of this.listeners) listener(version)
    })
  }

  /** Prints each problem once for as long as it lasts. */
  report(problems: Problem[]): void {
    for (const line of problems.map(formatProblem)) {
      if (!this.#printed.has(line)) console.error(line)
      this.#printed.add(line)
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#current])
    rmSync(this.#tempDir, { recursive: true, force: true })
  }

  /** A site's configuration may write a file in each run, which would start the next one for ever. */
  #isEcho(changed: string[]): boolean {
    const isFromRun = (path: string): boolean =>
      existsSync(path) &&
      statSync(path).ctimeMs <= this.#runEnd + 1 &&
      !MARKDOWN_EXTENSION.test(path)
    this.#echoes =
      findSiteConfigs('.').length > 0 && changed.every(isFromRun) ? this.#echoes + 1 : 0
    return this.#echoes > MAX_ECHOES
  }

  async #load(changed: string[], previous?: Preview): Promise<Preview> {
    const { siteDir } = this
    this.#runEnd = Infinity
    const isUntouched = (file: string): boolean => !changed.some((path) => isInside(path, file))
    const { basePath } = loadSettings(siteDir).settings
    const mistakes: Problem[] = []
    const isThemeUntouched =
      basePath === this.basePath && previous?.theme && !isStale(previous.theme.compiled, changed)
    const theme = isThemeUntouched ? previous?.theme : await this.#compile(basePath, mistakes)
    const loaded = await loadSite(siteDir, {
      drafts: true,
      syntax: this.#syntax,
      reuse: (key) =>
        key === previous?.source.parseKey
          ? { known: previous.source.content, isUntouched }
          : { known: readParseCache(siteDir, key) },
    })
    loaded.problems.reading.push(...mistakes, ...loaded.problems.widgets)

    const preview = await makePreview({
      siteDir,
      loaded,
      theme,
      eleventyDir: join(mkdtempSync(join(this.#tempDir, 'run-')), 'out'),
      // Node does not say what a module has read, so any change but to Markdown reloads them all.
      changedModules: changed.every((path) => MARKDOWN_EXTENSION.test(path))
        ? []
        : listModules(siteDir),
      wanted: this.#wanted,
    })
    this.#runEnd = Date.now()
    if (previous) rmSync(dirname(previous.eleventyDir), { recursive: true, force: true })
    this.basePath = basePath
    this.report(preview.problems)
    this.#printed = new Set(preview.problems.map(formatProblem))
    return preview
  }

  async #compile(basePath: string, problems: Problem[]): Promise<PreviewTheme | undefined> {
    try {
      const compiled = await compileTheme(this.siteDir, basePath, true)
      this.#watchImports(sourcesOf(compiled))
      this.#syntax = syntaxOf(readSyntax(compiled.server))
      return { compiled, renderer: new Renderer(compiled) }
    } catch (error) {
      const mistakes = problemsOf(error, 'theme')
      problems.push(...mistakes)
      this.#watchImports(mistakes.map(({ file }) => file))
      return undefined
    }
  }
}
