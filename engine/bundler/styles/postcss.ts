import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { AcceptedPlugin, ProcessOptions } from 'postcss'
import { themeFoldersOf } from '../../common/folders.js'
import { packageRoot } from '../../common/package.js'
import { messageOf } from '../../common/problems.js'
import { noteUnknownRead } from '../cache/reads.js'
import { FileFault } from '../file-fault.js'
import { installed, type ThemeFiles } from '../theme-files.js'

export const POSTCSS_CONFIG = /^(postcss\.config\.[cm]?[jt]s|\.postcssrc(\.\w+)?)$/
const TAKES_TAILWIND = /@import\s+['"]tailwindcss/
const TAILWIND_RULE = /@(tailwind|apply|theme|utility|reference)\s/
/** The bundler finds these with no node_modules, and a PostCSS plugin would not. */
const OUR_IMPORTS = /^@import\s+['"]parboil\/[^;\n]*;/gm
const BEFORE_IMPORTS = /^(\s|\/\*[^*]*\*\/|@(charset|layer)[^;{]*;)*/
const COMMENTS = /\/\*[^]*?(\*\/|$)/g

/** One compilation of a theme's stylesheets. */
export interface CssRun {
  isDev: boolean
  /** Takes the files and folders that are read. */
  inputs: Set<string>
  warn(path: string, message: string): void
}

interface Config {
  plugins: AcceptedPlugin[]
  options?: ProcessOptions
}

export type Postcss = (css: string, path: string) => Promise<string>

export const NEEDS_TAILWIND =
  'This uses Tailwind, which did not run. Run npm install tailwindcss @tailwindcss/postcss. ' +
  'If the site has a PostCSS configuration, add Tailwind to its plugins.'

export const usesTailwind = (css: string): boolean =>
  [TAKES_TAILWIND, TAILWIND_RULE].some((it) => it.test(css.replace(COMMENTS, '')))

export const postcssConfigIn = (root: string): string | undefined =>
  readdirSync(root).find((it) => POSTCSS_CONFIG.test(it))

/** The configuration of the site, or else of the nearest parent theme that has one. */
async function loadConfig(
  roots: string[],
  { isDev, inputs, warn }: CssRun,
): Promise<Config | undefined> {
  for (const root of roots) {
    const name = postcssConfigIn(root)
    if (!name) continue
    inputs.add(join(root, name))
    noteUnknownRead()
    const { default: load } = await import('postcss-load-config')
    const env = isDev ? 'development' : 'production'
    return load({ cwd: root, env }, root).catch((error: unknown) => {
      const [reason] = messageOf(error).split('\n')
      warn(
        join(root, name),
        `This cannot be loaded, so PostCSS did not run. Correct it, or install what it needs: ${reason}`,
      )
      return undefined
    })
  }
  return undefined
}

/** Tailwind needs no configuration. It then looks for class names in the themes alone. */
function tailwindConfig(theme: ThemeFiles): Config | undefined {
  const plugin = installed<(options: object) => AcceptedPlugin>(theme, '@tailwindcss/postcss')
  return plugin && { plugins: [plugin({ base: join(theme.siteDir, 'theme') })] }
}

/** Makes the function that runs a stylesheet through PostCSS. */
export function sitePostcss(theme: ThemeFiles, cssRun: CssRun): Postcss {
  const roots = theme.roots.filter((root) => root !== packageRoot)
  const sources = themeFoldersOf(roots)
    .filter((folder) => existsSync(folder))
    .map((folder) => `\n@source ${JSON.stringify(folder.replaceAll('\\', '/'))};`)
  let loading: Promise<Config | undefined> | undefined

  async function run({ plugins, options }: Config, css: string, from: string): Promise<string> {
    const { default: postcss } = await import('postcss')
    const text = css.replace(OUR_IMPORTS, '') + (TAKES_TAILWIND.test(css) ? sources.join('') : '')
    try {
      const result = await postcss(plugins).process(text, { ...options, from, map: false })
      for (const { type, file, dir } of result.messages) {
        if (type.endsWith('dependency')) cssRun.inputs.add(file ?? dir)
      }
      return result.css.replace(
        BEFORE_IMPORTS,
        (start) => start + (css.match(OUR_IMPORTS) ?? []).join(''),
      )
    } catch (error) {
      const { reason, line, file } = Object(error)
      if (!reason) throw error
      const fix = "Correct the path, or install the package where this file's theme finds it"
      throw new FileFault(/^Can't resolve/.test(reason) ? `${reason}. ${fix}` : reason, line, file)
    }
  }

  return async (css, path) => {
    const own = await (loading ??= loadConfig(roots, cssRun))
    const config = own ?? (usesTailwind(css) ? tailwindConfig(theme) : undefined)
    return config ? run(config, css, path) : css
  }
}
