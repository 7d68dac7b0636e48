import { shortHash } from '../common/hash.js'
import { relativePath } from '../common/paths.js'
import { type Problem, SiteError } from '../common/problems.js'
import type { Assets } from './asset.js'
import { uncached } from './cache/cached.js'
import { compileScripts, type Scripts } from './scripts.js'
import { bundleForServer, type ServerBundle } from './server-bundle.js'
import { postcssConfigIn } from './styles/postcss.js'
import { compileStyles, type Styles } from './styles/styles.js'
import { findThemeFiles, type ThemeFiles } from './theme-files.js'

/** All that rendering needs of a theme, as data that can pass between threads. */
export interface CompiledTheme {
  files: ThemeFiles
  server: ServerBundle
  scripts: Scripts
  styles: Styles
  /** The files that are published whatever the pages use. */
  assets: Assets
  /** Its code and stylesheets, and every file that they import. */
  inputs: string[]
  isDev: boolean
  /** The folder in which pages' scripts are kept for the next build. */
  scriptCache?: string
}

/** Throws a `SiteError` with the mistakes of both the code and the stylesheets. */
export async function compileTheme(
  siteDir: string,
  basePath: string,
  isDev: boolean,
  cached = uncached,
): Promise<CompiledTheme> {
  const files = findThemeFiles(siteDir)
  const problems: Problem[] = []
  async function step<T>(name: string, given: unknown[], work: (assets: Assets) => Promise<T>) {
    const assets: Assets = new Map()
    try {
      return await cached(files, name, [isDev, given], async () => ({
        made: await work(assets),
        assets,
      }))
    } catch (error) {
      if (!(error instanceof SiteError)) throw error
      problems.push(...error.problems)
      return undefined
    }
  }
  // One at a time, so that each is known by its own reads.
  const code = (await step('server', [], () => bundleForServer(files)))?.made
  const scripts =
    code &&
    (await step('scripts', [shortHash(code.server.code)], (assets) =>
      compileScripts(files, code.server.code, isDev, assets),
    ))
  const imports = code?.styles ?? new Map<string, string[]>()
  const css = await step(
    'styles',
    [
      basePath,
      files.roots.map(postcssConfigIn),
      [...imports].map(([name, paths]) => [
        name,
        paths.map((it) => relativePath(files.siteDir, it)),
      ]),
    ],
    (assets) => compileStyles(files, imports, { basePath, isDev, assets }),
  )
  if (!code || !scripts || !css) throw new SiteError(problems)
  return {
    files,
    server: code.server,
    scripts: scripts.made,
    styles: css.made.styles,
    assets: new Map([...scripts.assets, ...css.assets]),
    inputs: [...code.server.inputs, ...css.made.inputs],
    isDev,
  }
}
