import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { buildSync } from 'esbuild'
import type { Problem } from '../common/problems.js'
import type { PageNeeds } from '../inline-template/prerender/needs.js'
import { addAsset, type Assets } from './asset.js'
import { cachedLink } from './cache/page-scripts.js'
import type { CompiledTheme } from './compile-theme.js'
import { idleComponents, idleScript, ownFiles, pageScript, restScript } from './page-script.js'
import { SASS_FILE } from './styles/sass.js'
import { SCRIPT_TARGETS } from './targets.js'
import { CODE, packagedFont } from './theme-files.js'
import { resolvesComponents } from './vue-helpers.js'

export interface PageScript {
  file: string
  /** What its late components need, and another page needs to show a part of it. */
  rest: string
  /** Its components that hydrate when idle, if it has any. */
  idle?: string
  /** Everything that it imports, so that the browser can fetch it all at once. */
  preload: string[]
  /** What notes the reader's first clicks, on a page with components that hydrate late. */
  early?: string
  /** The stylesheets that it may load. */
  styles: string[]
}

/** As esbuild writes it, at the start of a stylesheet. */
const REMOTE_IMPORT = /@import\s?"[^"]*"[^;{]*;/g

/** A browser ignores an `@import` that follows a rule. */
function joinStyles(texts: string[]): string {
  const [first = '', ...rest] = texts
  const imports = rest.flatMap((text) => text.match(REMOTE_IMPORT) ?? [])
  return [...imports, first, ...rest.map((text) => text.replace(REMOTE_IMPORT, ''))].join('')
}

/**
 * Makes the files that depend on what a page uses. Pages of one shape share them, so their number
 * grows with the theme and not with the content.
 */
export class PageAssets {
  /** Every file made so far. */
  readonly assets: Assets = new Map()
  readonly #theme: CompiledTheme
  readonly #scripts = new Map<string, PageScript>()
  readonly #files = new Map<string, string>()
  #componentsChoose?: boolean

  constructor(theme: CompiledTheme) {
    this.#theme = theme
  }

  /** A module with the page's render functions and components, which hydrates it. */
  async script(needs: PageNeeds): Promise<PageScript> {
    const { templates, lateTemplates, components, eager, late } = needs
    const key = JSON.stringify([
      templates.map(({ id }) => id),
      [...lateTemplates],
      eager,
      [...late],
    ])
    const known = this.#scripts.get(key)
    if (known) return known

    const { scripts, server } = this.#theme
    const chooses =
      templates.some(({ helpers }) => helpers.includes('resolveDynamicComponent')) ||
      (this.#componentsChoose ??= resolvesComponents(server.code))
    const others = chooses ? [...scripts.components.keys()].filter((it) => !eager.includes(it)) : []
    const styleOf = (name: string): string | undefined =>
      components.includes(name)
        ? undefined
        : this.style(`${name}.css`, this.stylesOf([`components/${name}`]))
    const choices = new Map(others.map((name) => [name, styleOf(name)]))
    const add = async (name: string, source: string, files: Set<string>): Promise<string> =>
      addAsset(this.assets, name, await cachedLink(this.#theme, source, files))
    const own = ownFiles(scripts, eager)
    const modules = [scripts.runtime, ...eager.flatMap((it) => scripts.components.get(it) ?? [])]
    const files = new Set(modules.flatMap(({ file, imports }) => [...imports, file]))
    const rest = await add('rest.js', restScript(scripts, needs, choices), ownFiles(scripts, []))
    const tools = idleComponents(needs)
    const idle =
      tools.length > 0
        ? await add('idle.js', idleScript(scripts, tools), ownFiles(scripts, tools))
        : undefined
    const script = {
      file: await add('page.js', pageScript(scripts, needs, choices, { rest, idle }), own),
      rest,
      idle,
      preload: [...files].filter((file) => !own.has(file)),
      early: late.size > 0 ? scripts.early : undefined,
      styles: [...choices.values()].flatMap((file) => file ?? []),
    }
    this.#scripts.set(key, script)
    return script
  }

  /** A file from theme/, or a package's font. TypeScript is bundled; JavaScript stays as it is, with its globals. */
  themeFile(source: string, problems?: Problem[]): string | undefined {
    const name = posix.join('theme', source)
    if (name.endsWith('.css') || SASS_FILE.test(name))
      return this.style(name.replace(SASS_FILE, '.css'), [name], problems)
    const own = this.#theme.files.files.get(name.replace(CODE, ''))
    let file = this.#files.get(name)
    if (!file) {
      const path = own ?? packagedFont(this.#theme.files, source)
      if (!path) return undefined
      const content = path.endsWith('.ts') ? this.#bundleScript(path) : readFileSync(path)
      this.#files.set(name, (file = addAsset(this.assets, name.replace(CODE, '.js'), content)))
    }
    return file
  }

  #bundleScript(path: string): string {
    const { outputFiles } = buildSync({
      absWorkingDir: this.#theme.files.siteDir,
      entryPoints: [path],
      bundle: true,
      minify: !this.#theme.isDev,
      target: SCRIPT_TARGETS,
      // A site's tsconfig.json is for its editor, and rebuilds do not track it.
      tsconfigRaw: {},
      logLevel: 'silent',
      write: false,
    })
    return outputFiles[0]?.text ?? ''
  }

  /** The names of the stylesheets of parts and components: what each imports, then the one beside it. */
  stylesOf(owners: string[]): string[] {
    const { imported } = this.#theme.styles
    return [...new Set(owners.flatMap((it) => [...(imported.get(it) ?? []), `${it}.css`]))]
  }

  /** One file of those of the named stylesheets that the theme has, if it has any. */
  style(fileName: string, names: string[], problems: Problem[] = []): string | undefined {
    const { texts, faults } = this.#theme.styles
    problems.push(...names.flatMap((name) => faults.get(name) ?? []))
    const found = names.filter((name) => texts.has(name) || faults.has(name))
    if (found.length === 0) return undefined
    const key = `${fileName}:${found.join()}`
    let file = this.#files.get(key)
    if (!file) {
      file = addAsset(this.assets, fileName, joinStyles(found.map((name) => texts.get(name) ?? '')))
      this.#files.set(key, file)
    }
    return file
  }
}
