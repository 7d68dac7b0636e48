import type { Assets } from '../bundler/asset.js'
import type { CompiledTheme } from '../bundler/compile-theme.js'
import { codeOf, type Problem } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import { syntaxOf, type SyntaxSource } from '../render/theme-syntax.js'
import type { Settings } from '../settings/settings.js'
import { fileOf } from '../site/addresses/urls.js'
import type { GlobalData } from '../site/global-data.js'
import { applySurvey } from '../site/pictures/measure.js'
import type { Survey } from '../site/pictures/survey.js'
import type { Site } from '../site/site.js'
import { assembleSite, type SiteSource } from '../site/source/load.js'
import { type ParsedFile, parseFiles, type SourceFile } from '../site/source/parsed-file.js'
import type { Syntax } from '../site/source/syntax.js'
import type { OutputEntry } from './output/output-cache.js'
import { writeInto } from './output/staging.js'
import { type PageKey, pageKeys } from './page-keys.js'

/** All that a thread needs to render a site's pages. */
export interface RenderInput {
  source: SiteSource
  globalData: GlobalData
  pictures: Survey
  theme: CompiledTheme
  /** Where to write pages. */
  dir: string
  /** A site's configuration or data may have changed it since the thread started. */
  env: NodeJS.ProcessEnv
}

export interface PageResult {
  path: string
  problems: Problem[]
  /** Missing when the theme has a mistake. */
  entry?: OutputEntry
}

/** One thread's copy of a site, and its means of rendering. */
interface RenderState {
  site: Site
  renderer: Renderer
  keyOf: PageKey
  dir: string
}

/** The work that any thread of a build can do. All that goes in and out can be cloned. */
export class Jobs {
  state: RenderState | undefined
  #syntax: Syntax | undefined
  readonly #sentAssets = new Set<string>()

  parse(input: { files: SourceFile[]; settings: Settings; syntax?: SyntaxSource }): ParsedFile[] {
    this.#syntax ??= syntaxOf(input.syntax)
    return parseFiles(input.files, input.settings, this.#syntax)
  }

  /** Makes this thread's copy of the site. The main thread has reported its problems. */
  prepare({ source, globalData, pictures, theme, dir, env }: RenderInput): void {
    Object.assign(process.env, env)
    const site = { ...assembleSite(source, []), globalData }
    applySurvey(site, pictures)
    const renderer = new Renderer(theme)
    this.state = { site, renderer, keyOf: pageKeys(site, source, renderer, theme), dir }
  }

  /** Writes pages, and gives with them the hashed files that no earlier result had. */
  async render(paths: string[]): Promise<{ pages: PageResult[]; assets: Assets }> {
    if (!this.state) throw new Error('This thread has no site yet.')
    const { site, renderer, keyOf, dir } = this.state
    const pages: PageResult[] = []
    for (const path of paths) {
      const route = site.routes.get(path)
      if (!route) throw new Error(`This thread's site has no ${path}.`)
      const { html, problems, dependencies, assets } = await renderer.render(site, route)
      const entry =
        html === null
          ? undefined
          : {
              ...writeInto(dir, fileOf(path), html),
              key: keyOf(route, dependencies),
              page: { dependencies, assets, problems },
            }
      pages.push({ path, problems, entry })
    }
    const assets = new Map([...renderer.assets].filter(([name]) => !this.#sentAssets.has(name)))
    for (const name of assets.keys()) this.#sentAssets.add(name)
    return { pages, assets }
  }
}

export type JobName = 'parse' | 'prepare' | 'render'

const jobs = new Jobs()
let queue: Promise<unknown> = Promise.resolve()

/** Runs a worker thread's jobs, one at a time. Cloning an error would drop its code. */
export function runJob([name, input]: [JobName, unknown]): Promise<unknown> {
  return (queue = queue
    .then(async () => ({ result: await Reflect.apply(jobs[name], jobs, [input]) }))
    .catch((error: unknown) => ({ error, code: codeOf(error) })))
}
