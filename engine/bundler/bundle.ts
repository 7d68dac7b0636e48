import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  build,
  type BuildOptions,
  type Message,
  type Metafile,
  type OutputFile,
  type Plugin,
} from 'esbuild'
import { displayName } from '../common/display-name.js'
import { ownDependencies, packageRoot } from '../common/package.js'
import { type Problem, SiteError } from '../common/problems.js'
import { browserApi } from './browser-api.js'
import { noteReads, noteUnknownRead } from './cache/reads.js'
import { languageFiles } from './language-files.js'
import { placeOf, type ThemeFiles } from './theme-files.js'

/** Lets a site import `parboil/...` and `vue` with no node_modules, and always gets it our Vue. */
function fromParboil(external: string[]): Plugin {
  const marker = Symbol('resolving')
  return {
    name: 'parboil',
    setup(bundler) {
      bundler.onResolve({ filter: /^(parboil|vue)($|\/)/ }, ({ path, kind, pluginData }) => {
        if (pluginData === marker) return undefined
        if (external.includes(path)) return { path, external: true }
        if (path === 'parboil') {
          const text =
            "Components run in the browser, where 'parboil' does not. Pass what they need as props."
          return { errors: [{ text }] }
        }
        const name = /^parboil\/(.*)/.exec(path)?.[1]
        const target = name ? join(packageRoot, name) : path
        return bundler.resolve(target, { kind, resolveDir: packageRoot, pluginData: marker })
      })
    },
  }
}

/** A theme finds Parboil's own dependencies too, so that a copy of ours needs nothing installed. */
const ourDependencies: Plugin = {
  name: 'our dependencies',
  setup(bundler) {
    const names = ownDependencies().map((name) => name.replaceAll('.', '\\.'))
    const filter = new RegExp(`^(${names.join('|')})($|/)`)
    bundler.onResolve({ filter }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined
      const from = (dir: string) =>
        bundler.resolve(path, { kind, resolveDir: dir, pluginData: true })
      const own = await from(resolveDir)
      return own.errors.length === 0 ? own : from(packageRoot)
    })
  },
}

/**
 * A relative import within one theme goes by name. So a file copied from a parent theme finds its
 * neighbours, and a parent's imports find the site's overrides. A file that is borrowed from a
 * theme which is no parent keeps its own neighbours, and takes only the site's providers.
 */
export const childFirst = (theme: ThemeFiles): Plugin => ({
  name: 'child first',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir, importer }) => {
      const target = placeOf(theme.roots, resolve(resolveDir, path))
      const root = placeOf(theme.roots, importer)?.root ?? theme.siteDir
      if (target?.root !== root) return undefined
      if (!theme.roots.includes(root) && !target.name.startsWith('providers/')) return undefined
      const found = theme.files.get(target.name)
      return found && found !== importer ? { path: found } : undefined
    })
  },
})

const FIXES: [RegExp, string][] = [
  [/^Could not resolve/, 'Correct the path, or install the package.'],
  [/^The JSX syntax/, 'Markup goes in html`...`, with ${...} for values. PHP and JSX do not run.'],
  [
    /^No matching export in ".*vue.*" for import "default"/,
    'Vue 3 has no Vue.component() or new Vue(). A component is export default { data: () => ({}) }.',
  ],
  [
    /^No loader is configured/,
    "Only code, JSON and text can be imported. Put other files in theme/, and link to them with getThemeFileUri('name.png').",
  ],
]

function problemOf(siteDir: string, { location, text }: Message): Problem {
  const file = location ? displayName(siteDir, resolve(siteDir, location.file)) : 'theme'
  const fix = FIXES.find(([pattern]) => pattern.test(text))?.[1] ?? 'Correct it here.'
  const message = text.endsWith('.') ? text : `${text}. ${fix}`
  return { level: 'error', file, line: location?.line, message }
}

/** Whether esbuild threw this, for mistakes in the files that it was given. */
export function isFailure(error: unknown): error is { errors: Message[] } {
  return error instanceof Error && 'errors' in error && Array.isArray(error.errors)
}

/** Runs esbuild in memory on a site's files. Its errors become the site's problems. */
export async function bundle(
  siteDir: string,
  options: BuildOptions,
): Promise<{ outputFiles: OutputFile[]; metafile: Metafile; inputs: string[] }> {
  try {
    const { outputFiles, metafile } = await build({
      absWorkingDir: siteDir,
      outdir: 'out',
      bundle: true,
      charset: 'utf8',
      logLevel: 'silent',
      // A site's tsconfig.json is for its editor, and must not change how our files compile.
      tsconfigRaw: {},
      ...options,
      write: false,
      metafile: true,
      plugins: [
        browserApi,
        languageFiles,
        fromParboil(options.external ?? []),
        ourDependencies,
        ...(options.plugins ?? []),
      ],
    })
    noteReads(siteDir, metafile)
    const inputs = Object.keys(metafile.inputs).map((input) => resolve(siteDir, input))
    return { outputFiles, metafile, inputs: inputs.filter((path) => existsSync(path)) }
  } catch (error) {
    noteUnknownRead()
    if (!isFailure(error)) throw error
    throw new SiteError(error.errors.map((message) => problemOf(siteDir, message)))
  }
}
