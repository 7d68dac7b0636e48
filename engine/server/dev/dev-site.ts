import { randomUUID } from 'node:crypto'
import { type CompiledTheme, compileTheme } from '../../bundler/compile-theme.js'
import { loadContentProvider } from '../../bundler/load-provider.js'
import {
  formatProblem,
  isError,
  messageOf,
  type Problem,
  SiteError,
} from '../../common/problems.js'
import { Renderer } from '../../render/renderer.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'
import { measurePictures } from '../../site/pictures/measure.js'
import type { Site } from '../../site/site.js'
import { assembleSite, readSite, type SiteSource } from '../../site/source/load.js'
import { parseKey, readParseCache } from '../../site/source/parse-cache.js'
import { watchImports } from './watch-imports.js'

/** The site as it was after one change. */
export interface Snapshot {
  /** Tells a browser whether its page is out of date, across restarts too. */
  version: string
  site: Site
  feedback: FeedbackSite
  /** Missing while the theme does not compile. */
  theme?: { compiled: CompiledTheme; renderer: Renderer }
  errors: Problem[]
}

/** Keeps a site loaded, and loads it again after each change. Pages are rendered on request. */
export class DevSite {
  readonly siteDir: string
  basePath = '/'
  readonly listeners = new Set<(version: string) => void>()
  #current: Promise<Snapshot>
  #source: SiteSource | undefined
  #printed = new Set<string>()
  readonly #watchImports: (files: string[]) => void

  constructor(siteDir: string) {
    this.siteDir = siteDir
    this.#watchImports = watchImports(siteDir, () => this.refresh(['theme']))
    this.#current = this.#load([])
  }

  current(): Promise<Snapshot> {
    return this.#current
  }

  refresh(changed: string[]): void {
    const next = this.#current.then((previous) => this.#load(changed, previous))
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

  async #load(changed: string[], previous?: Snapshot): Promise<Snapshot> {
    const isUntouched = (file: string): boolean =>
      !changed.some((path) => file === path || file.startsWith(`${path}/`))
    const { source, problems } = await readSite(this.siteDir, {
      drafts: true,
      provider: loadContentProvider,
      reuse: (settings) =>
        this.#source && parseKey(settings) === parseKey(this.#source.settings)
          ? { known: this.#source.content, isUntouched }
          : { known: readParseCache(this.siteDir, settings) },
    })
    this.#source = source
    const site = assembleSite(source, problems)
    problems.push(...(await measurePictures(site, this.siteDir)))
    const { basePath } = site.settings
    const keepsTheme =
      basePath === this.basePath && changed.every((path) => /^(content|static)(\/|$)/.test(path))
    let theme = keepsTheme ? previous?.theme : undefined
    try {
      if (!theme) {
        const compiled = await compileTheme(this.siteDir, basePath, true)
        this.#watchImports(compiled.inputs)
        theme = { compiled, renderer: new Renderer(compiled) }
      }
    } catch (error) {
      const mistakes: Problem[] =
        error instanceof SiteError
          ? error.problems
          : [{ level: 'error', file: 'theme', message: messageOf(error) }]
      problems.push(...mistakes)
      this.#watchImports(mistakes.map(({ file }) => file))
    }
    this.basePath = basePath
    this.report(problems)
    this.#printed = new Set(problems.map(formatProblem))
    const errors = problems.filter(isError)
    return { version: randomUUID(), site, feedback: feedbackSiteOf(site), theme, errors }
  }
}
