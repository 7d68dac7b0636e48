import type { Assets } from '../bundler/asset.js'
import type { CompiledTheme } from '../bundler/compile-theme.js'
import { type Problem, codeOf } from '../common/problems.js'
import { Renderer } from '../render/renderer.js'
import type { Settings } from '../settings/settings.js'
import { fileOf } from '../site/addresses/urls.js'
import { applySurvey } from '../site/pictures/measure.js'
import type { Survey } from '../site/pictures/survey.js'
import type { Site } from '../site/site.js'
import { assembleSite, type SiteSource } from '../site/source/load.js'
import { type ParsedFile, parseFiles, type SourceFile } from '../site/source/parsed-file.js'
import { writeInto } from './output/staging.js'
import { type PageKey, pageKeys } from './page-keys.js'

export interface Stage {
  source: SiteSource
  pictures: Survey
  theme: CompiledTheme
  /** Where to write pages. Without it, they are returned. */
  stagingDir: string | undefined
}

export interface PageResult {
  path: string
  html?: string
  /** Set if the page was written. */
  stamp?: string
  key?: string
  reads: string[]
  assets: string[]
  problems: Problem[]
}

/** One thread's means of rendering. */
export interface Ready {
  site: Site
  renderer: Renderer
  keyOf: PageKey
  stagingDir: string | undefined
}

/** The work that any thread of a build can do. All that goes in and out can be cloned. */
export class Jobs {
  #stage: Ready | undefined
  readonly #sentAssets = new Set<string>()

  parse({ files, settings }: { files: SourceFile[]; settings: Settings }): ParsedFile[] {
    return parseFiles(files, settings)
  }

  /** Makes this thread's copy of the site. The main thread has reported its problems. */
  prepare({ source, pictures, theme, stagingDir }: Stage): void {
    const site = assembleSite(source, [])
    applySurvey(site, pictures)
    this.use({
      site,
      renderer: new Renderer(theme),
      keyOf: pageKeys(site, source.content),
      stagingDir,
    })
  }

  use(ready: Ready): void {
    this.#stage = ready
  }

  /** Renders routes, and gives with them the hashed files that no earlier answer had. */
  async render(paths: string[]): Promise<{ pages: PageResult[]; assets: Assets }> {
    if (!this.#stage) throw new Error('This thread has no site yet.')
    const { site, renderer, keyOf, stagingDir } = this.#stage
    const pages: PageResult[] = []
    for (const path of paths) {
      const route = site.routes.get(path)
      if (!route) throw new Error(`This thread's site has no ${path}.`)
      const { html, problems, reads, assets } = await renderer.render(site, route)
      const page: PageResult = { path, reads, assets, problems }
      if (html !== null && stagingDir) {
        page.stamp = writeInto(stagingDir, fileOf(path), html)
        page.key = keyOf(route, reads)
      } else if (html !== null) page.html = html
      pages.push(page)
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
