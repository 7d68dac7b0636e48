import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { AcceptedPlugin, ProcessOptions } from 'postcss'
import { THEME_FOLDERS } from '../../common/folders.js'
import { packageRoot } from '../../common/package.js'
import { messageOf } from '../../common/problems.js'
import { FileFault } from '../file-fault.js'
import { installed, type ThemeFiles } from '../theme-files.js'

const CONFIG_FILE = /^(postcss\.config\.[cm]?[jt]s|\.postcssrc(\.\w+)?)$/
const TAKES_TAILWIND = /@import\s+['"]tailwindcss/
const TAILWIND_RULE = /@(tailwind|apply|theme|utility|reference)\s/
/** The bundler finds these with no node_modules, and a PostCSS plugin would not. */
const OUR_IMPORTS = /^@import\s+['"]parboil\/[^;\n]*;/gm
const COMMENTS = /\/\*[^]*?(\*\/|$)/g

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

/** The configuration of the site, or else of the nearest parent theme that has one. */
async function loadConfig(
  roots: string[],
  isDev: boolean,
  inputs: Set<string>,
): Promise<Config | undefined> {
  for (const root of roots) {
    const name = readdirSync(root).find((it) => CONFIG_FILE.test(it))
    if (!name) continue
    inputs.add(join(root, name))
    const { default: load } = await import('postcss-load-config')
    const { plugins, options } = await load(
      { cwd: root, env: isDev ? 'development' : 'production' },
      root,
    ).catch((error: unknown) => {
      throw new FileFault(messageOf(error), undefined, join(root, name))
    })
    return { plugins, options }
  }
  return undefined
}

/** Tailwind needs no configuration. It then looks for class names in the themes alone. */
function tailwindConfig(theme: ThemeFiles): Config | undefined {
  const plugin = installed<(options: object) => AcceptedPlugin>(theme, '@tailwindcss/postcss')
  return plugin && { plugins: [plugin({ base: join(theme.siteDir, 'theme') })] }
}

/** Makes the function that runs a stylesheet through PostCSS. What that reads goes into `inputs`. */
export function sitePostcss(theme: ThemeFiles, isDev: boolean, inputs: Set<string>): Postcss {
  const roots = theme.roots.filter((root) => root !== packageRoot)
  const sources = roots
    .flatMap((root) => THEME_FOLDERS.map((folder) => join(root, folder)))
    .map((folder) => `\n@source ${JSON.stringify(folder.replaceAll('\\', '/'))};`)
  let loading: Promise<Config | undefined> | undefined

  async function run({ plugins, options }: Config, css: string, from: string): Promise<string> {
    const { default: postcss } = await import('postcss')
    const text = css.replace(OUR_IMPORTS, '') + (TAKES_TAILWIND.test(css) ? sources.join('') : '')
    try {
      const result = await postcss(plugins).process(text, { ...options, from, map: false })
      for (const { type, file, dir } of result.messages) {
        if (type.endsWith('dependency')) inputs.add(file ?? dir)
      }
      return (css.match(OUR_IMPORTS) ?? []).join('') + result.css
    } catch (error) {
      const { reason, line, file } = Object(error)
      throw reason ? new FileFault(reason, line, file) : error
    }
  }

  return async (css, path) => {
    const own = await (loading ??= loadConfig(roots, isDev, inputs))
    const config = own ?? (usesTailwind(css) ? tailwindConfig(theme) : undefined)
    return config ? run(config, css, path) : css
  }
}
