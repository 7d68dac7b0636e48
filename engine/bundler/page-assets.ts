import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { buildSync, transform } from 'esbuild'
import type { Template } from '../inline-template/markup.js'
import { addAsset, type Assets } from './asset.js'
import type { CompiledTheme } from './compile-theme.js'
import { CODE, packagedFont } from './theme-files.js'

export interface PageScript {
  file: string
  /** Everything that it imports, so that the browser can fetch it all at once. */
  preload: string[]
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

  constructor(theme: CompiledTheme) {
    this.#theme = theme
  }

  /** A module with the page's render functions, which imports its components and hydrates it. */
  async script(templates: Template[], componentNames: string[]): Promise<PageScript> {
    const key = templates.map(({ id }) => id).join() + componentNames.join()
    const known = this.#scripts.get(key)
    if (known) return known

    const { runtime, components } = this.#theme.scripts
    const used = componentNames.flatMap((name) => components.get(name) ?? [])
    const helpers = [...new Set(templates.flatMap((template) => template.helpers))]
    const source = [
      `import { start, ${helpers.map((name) => `${name} as _${name}`).join()} } from './${runtime.file}'`,
      ...used.map(({ file }, n) => `import c${n} from ${JSON.stringify(`./${file}`)}`),
      `const page = {`,
      `components: { ${componentNames.map((name, n) => `${JSON.stringify(name)}: c${n}`).join()} },`,
      `templates: [${templates.map(({ code }) => code).join(',\n')}] }`,
      'export default page',
      'start(page)',
    ].join('\n')
    const code = this.#theme.isDev
      ? source
      : (await transform(source, { minify: true, format: 'esm' })).code
    const script = {
      file: addAsset(this.assets, 'page.js', code),
      preload: [...new Set([runtime, ...used].flatMap(({ file, imports }) => [...imports, file]))],
    }
    this.#scripts.set(key, script)
    return script
  }

  /** A file from theme/, or a package's font. TypeScript is bundled; JavaScript stays as it is, with its globals. */
  themeFile(source: string): string | undefined {
    const name = posix.join('theme', source)
    if (name.endsWith('.css')) return this.style(name, [name])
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
      target: 'es2022',
      // A site's tsconfig.json is for its editor, and rebuilds do not track it.
      tsconfigRaw: {},
      logLevel: 'silent',
      write: false,
    })
    return outputFiles[0]?.text ?? ''
  }

  /** One file of those of the named stylesheets that the theme has, if it has any. */
  style(fileName: string, names: string[]): string | undefined {
    const { styles } = this.#theme
    const found = names.filter((name) => styles.has(name))
    if (found.length === 0) return undefined
    const key = `${fileName}:${found.join()}`
    let file = this.#files.get(key)
    if (!file) {
      file = addAsset(this.assets, fileName, found.map((name) => styles.get(name)).join(''))
      this.#files.set(key, file)
    }
    return file
  }
}
