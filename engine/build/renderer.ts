import { ASSET_FOLDER, type Assets } from '../assets/asset.js'
import type { CompiledTheme } from '../assets/compile-theme.js'
import { loadTheme } from '../assets/load-theme.js'
import { PageAssets } from '../assets/page-assets.js'
import { type Content, Markup } from '../inline-template/markup.js'
import { prerender } from '../inline-template/prerender.js'
import { surroundings } from '../inline-template/surroundings.js'
import { ThemeError } from '../inline-template/theme-error.js'
import type { Problem } from '../problems.js'
import type { Route } from '../site/routes.js'
import type { Site } from '../site/site.js'
import { blame } from '../theme/blame.js'
import { type Context, context, withContext } from '../theme/context.js'
import { documentTitle } from '../theme/document-title.js'
import { templateCandidates } from '../theme/hierarchy.js'
import { HookTable } from '../theme/hook-table.js'
import { doAction } from '../theme/hooks.js'
import { runFirst } from '../theme/parts.js'
import type { Theme } from '../theme/theme.js'
import { shell } from './shell.js'

export interface Rendered {
  /** Null when the theme has a mistake. */
  html: string | null
  problems: Problem[]
}

surroundings.warn = (message) => context().warn(message)

function runTemplates(): { content: Content; head: string; title: string } {
  doAction('enqueue_scripts')
  const markup = runFirst(templateCandidates(context().route), {})
  const head = Markup.contentOf(doAction('head'))
  if (typeof head !== 'string') throw new ThemeError('Vue syntax does not work in the head.')
  return { content: Markup.contentOf(markup) ?? '', head, title: documentTitle() }
}

/** Renders routes with one theme: plain data in, a string out. */
export class Renderer {
  readonly #theme: Theme
  readonly #pageAssets: PageAssets

  constructor(compiled: CompiledTheme) {
    this.#theme = loadTheme(compiled.server)
    this.#pageAssets = new PageAssets(compiled)
  }

  /** The scripts and stylesheets of the pages rendered so far. */
  get assets(): Assets {
    return this.#pageAssets.assets
  }

  async render(site: Site, route: Route): Promise<Rendered> {
    const theme = this.#theme
    const problems: Problem[] = []
    const page: Context = {
      site,
      theme,
      route,
      post: route.subject.kind === 'singular' ? route.subject.post : undefined,
      hooks: new HookTable(theme.hooks),
      running: [],
      used: new Set(),
      styles: new Map(),
      state: {},
      warn(message) {
        const file = page.post?.file ?? page.running.at(-1) ?? 'theme/functions.ts'
        problems.push({ level: 'warning', file, message })
      },
    }
    try {
      return { html: await this.#document(page), problems }
    } catch (error) {
      problems.push(blame(error, theme.locate, page.running.at(-1) ?? 'theme'))
      return { html: null, problems }
    }
  }

  async #document(page: Context): Promise<string> {
    const { content, head, title } = withContext(page, runTemplates)
    const done = await prerender(content, page.state, this.#theme.component)
    const { language, basePath } = page.site.settings
    const assets = this.#pageAssets
    const url = (file: string): string => basePath + ASSET_FOLDER + file
    const script = assets.script(done.templates, done.components)
    const styles = [
      assets.style('page.css', [
        ...done.components.map((name) => `components/${name}.css`),
        ...[...page.used].sort().map((name) => `theme/${name}.css`),
      ]),
      ...[...page.styles.values()].map((source) => assets.style(source, [`theme/${source}`])),
    ]
    return shell({
      language,
      title,
      head,
      body: done.html,
      page: done.page,
      styles: styles.flatMap((file) => (file ? url(file) : [])),
      preload: script.preload.map(url),
      script: url(script.file),
    })
  }
}
