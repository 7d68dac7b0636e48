import { type Problem, SiteError } from '../common/problems.js'
import type { Assets } from './asset.js'
import { compileScripts, type Scripts } from './scripts.js'
import { bundleForServer, type ServerBundle } from './server-bundle.js'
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
}

/** Throws a `SiteError` with the mistakes of both the code and the stylesheets. */
export async function compileTheme(
  siteDir: string,
  basePath: string,
  isDev: boolean,
): Promise<CompiledTheme> {
  const files = findThemeFiles(siteDir)
  const assets: Assets = new Map()
  const problems: Problem[] = []
  function note(error: unknown): undefined {
    if (!(error instanceof SiteError)) throw error
    problems.push(...error.problems)
  }
  const code = await bundleForServer(files).catch(note)
  const [scripts, css] = await Promise.all([
    code && compileScripts(files, code.server.code, isDev, assets).catch(note),
    compileStyles(files, code?.styles ?? new Map(), { basePath, isDev, assets }).catch(note),
  ])
  if (!code || !scripts || !css) throw new SiteError(problems)
  const { server } = code
  const inputs = [...server.inputs, ...css.inputs]
  return { files, server, scripts, styles: css.styles, assets, inputs, isDev }
}
