import type { Assets } from '../bundler/asset.js'
import type { CompiledTheme } from '../bundler/compile-theme.js'
import { PageAssets } from '../bundler/page-assets.js'
import { EVERY_PAGE } from '../bundler/styles/imported.js'
import { replacesDefaultRoot } from '../bundler/theme-files.js'
import { ASSET_FOLDER } from '../common/folders.js'
import { isError, type Problem } from '../common/problems.js'
import type { Route } from '../site/addresses/routes.js'
import type { Site } from '../site/site.js'
import { type Context, type Lookup, withContext } from '../template-api/context.js'
import { readDependency } from '../template-api/dependencies.js'
import { Queue } from '../template-api/document/queue.js'
import { runPage } from '../template-api/run-page.js'
import type { Theme } from '../template-api/theme.js'
import { describeWebApp, type WebApp } from '../template-api/web-app.js'
import { type MadeFiles, makeAddedFiles, NO_POSTS } from './added-files.js'
import { themeLoader } from './load-theme.js'
import { currentFile, pageProblem, themeProblem } from './mistakes/theme-problem.js'
import { Prerenders } from './prerenders.js'
import { shell } from './shell.js'

export interface Rendered {
  /** Null when the theme has a mistake. */
  html: string | null
  problems: Problem[]
  trace: Lookup[]
  /** What it read, and which of the renderer's files it uses. */
  dependencies: string[]
  assets: string[]
}

const THEME_FILE = 'theme file'

export const bodyDependency = (file: string): string => JSON.stringify(['body', file])

const assetUrl = (site: Site, file: string): string => site.settings.basePath + ASSET_FOLDER + file

/** Renders routes with one theme: plain data in, a string out. */
export class Renderer {
  readonly #loadTheme: ReturnType<typeof themeLoader>
  readonly #pageAssets: PageAssets
  readonly #alwaysHydrates: boolean
  readonly #prerenders: Prerenders
  readonly #isDev: boolean

  /** Throws a `SiteError` if functions.ts fails. */
  constructor(compiled: CompiledTheme) {
    const { server } = compiled
    this.#loadTheme = themeLoader(server)
    this.#loadTheme(new Set())
    this.#pageAssets = new PageAssets(compiled)
    this.#alwaysHydrates = replacesDefaultRoot(compiled.files)
    this.#prerenders = new Prerenders(themeLoader(server, server), server.misnamed)
    this.#isDev = compiled.isDev
  }

  /** The scripts and stylesheets of the pages rendered so far. */
  get assets(): Assets {
    return this.#pageAssets.assets
  }

  async render(site: Site, route: Route): Promise<Rendered> {
    const problems: Problem[] = []
    const [dependencies, assets] = [new Set<string>(), new Set<string>()]
    const theme = this.#loadTheme(dependencies)
    const page = this.#context(site, theme, route, problems, { dependencies, assets })
    site.onBodyRead = ({ file }) => page.dependencies?.add(bodyDependency(file))
    const html = await this.#document(page, assets, problems).catch((error: unknown) => {
      problems.push(pageProblem(error, page, 'error'))
      return null
    })
    return {
      html: problems.some(isError) ? null : html,
      problems,
      trace: page.trace,
      dependencies: [...dependencies],
      assets: [...assets],
    }
  }

  /** The present value of one of a page's dependencies. */
  read(site: Site, dependency: string): unknown {
    const [name, ...args] = JSON.parse(dependency)
    try {
      return name === THEME_FILE
        ? this.#pageAssets.themeFile(args[0])
        : readDependency(site, name, args)
    } catch {
      // The page is made again, and reports this.
      return Math.random()
    }
  }

  /** The files that the theme adds with `addFile`. None may clash with a path in `taken`. */
  addedFiles(site: Site, taken: Iterable<string> = []): MadeFiles {
    const theme = this.#loadTheme(new Set())
    return makeAddedFiles(site, theme, taken, (route, problems) =>
      this.#context(site, theme, route, problems),
    )
  }

  /** What the file that pages gave to `addWebApp` says. Undefined if it has a mistake. */
  webApp(site: Site, name: string, problems: Problem[]): WebApp | undefined {
    const theme = this.#loadTheme(new Set())
    try {
      return withContext(this.#context(site, theme, NO_POSTS, problems), () => describeWebApp(name))
    } catch (error) {
      problems.push(themeProblem(error, theme.locate, `theme/${name}.ts`))
      return undefined
    }
  }

  #context(
    site: Site,
    theme: Theme,
    route: Route,
    problems: Problem[],
    used?: { dependencies: Set<string>; assets: Set<string> },
  ): Context {
    const page: Context = {
      site,
      theme,
      dependencies: used?.dependencies,
      route,
      isDev: this.#isDev,
      post: route.subject.kind === 'singular' ? route.subject.post : undefined,
      hooks: theme.hooks,
      running: [],
      trace: [],
      scripts: new Queue(),
      styles: new Queue(),
      head: [],
      state: {},
      themeFile: (path) => {
        const file = this.#pageAssets.themeFile(path, problems)
        used?.dependencies.add(JSON.stringify([THEME_FILE, path]))
        if (file) used?.assets.add(file)
        return file && assetUrl(site, file)
      },
      warnTheme: (mistake) => problems.push(pageProblem(mistake, page, 'warning')),
      warn: (message, place = { file: page.post?.file ?? currentFile(page) }) =>
        problems.push({ level: 'warning', ...place, message }),
    }
    return page
  }

  async #document(page: Context, assets: Set<string>, problems: Problem[]): Promise<string> {
    const output = withContext(page, runPage)
    const done = await this.#prerenders.render(output.content, page)
    const url = (file: string): string => assetUrl(page.site, file)
    const isLive = this.#alwaysHydrates || done.templates.some((it) => it.isLive)
    const script = isLive ? await this.#pageAssets.script(done) : null
    const parts = [...new Set(page.trace.map(({ name }) => name))].sort()
    const owners = [
      EVERY_PAGE,
      ...done.components.map((name) => `components/${name}`),
      ...parts.map((name) => `theme/${name}`),
    ]
    const style = this.#pageAssets.style('page.css', this.#pageAssets.stylesOf(owners), problems)
    for (const file of [script?.file, script?.rest, script?.idle, style, ...(script?.styles ?? [])])
      if (file) assets.add(file)
    return shell(page.site.settings.language, output, done, {
      styles: style ? [url(style)] : [],
      preload: script?.preload.map(url) ?? [],
      early: script?.early && url(script.early),
      script: script && { file: url(script.file), rest: url(script.rest) },
    })
  }
}
