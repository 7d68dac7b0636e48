import { realpathSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Metafile, OutputFile, Plugin } from 'esbuild'
import { shortHash } from '../common/hash.js'
import { packageRoot } from '../common/package.js'
import type { Assets } from './asset.js'
import { bundle, childFirst } from './bundle.js'
import { withoutStyles } from './styles/imported.js'
import { BROWSER_TARGETS } from './targets.js'
import { componentFiles, type ThemeFiles } from './theme-files.js'
import { vueFiles } from './vue-files.js'
import { mayLoadLater, vueHelpersFor } from './vue-helpers.js'

/** A module for the browser, and all the files that it needs before it can run. */
export interface Script {
  file: string
  imports: string[]
}

export interface Scripts {
  /** Exports `start` and the helpers that templates call. */
  runtime: Script
  /** For pages with components that load later, and the script that notes clicks until then. */
  later: Script
  early: Script
  components: Map<string, Script>
}

const HASH = /-[A-Z\d]{8}\.js/g
const RUNTIME = 'parboil-runtime'

const BROWSER = join(packageRoot, 'engine/inline-template/browser')
const LATER = join(BROWSER, 'later/components.ts')
const EARLY = join(BROWSER, 'later/early.ts')
const LATER_ENTRIES = [
  { in: LATER, out: 'parboil-later' },
  { in: EARLY, out: 'parboil-early' },
]

function runtimeEntry(helpers: string[], appPlugins: string[]): Plugin {
  const contents = [
    `import { start as startWith } from './start.ts'`,
    ...appPlugins.map((path, n) => `import plugin${n} from ${JSON.stringify(path)}`),
    `export const start = (page) => startWith(page, [${appPlugins.map((_, n) => `plugin${n}`).join()}])`,
    `export { ${helpers.join()} } from 'vue'`,
  ].join('\n')
  return {
    name: RUNTIME,
    setup(bundler) {
      bundler.onResolve({ filter: /^parboil-runtime$/ }, ({ path }) => ({
        path,
        namespace: RUNTIME,
      }))
      bundler.onLoad({ filter: /^/, namespace: RUNTIME }, () => ({ contents, resolveDir: BROWSER }))
    },
  }
}

function importsOf(
  outputs: Metafile['outputs'],
  path: string,
  found = new Set<string>(),
): Set<string> {
  for (const it of outputs[path]?.imports ?? []) {
    if (it.kind !== 'import-statement' || it.external || found.has(it.path)) continue
    importsOf(outputs, it.path, found.add(it.path))
  }
  return found
}

/**
 * esbuild's hashes go by the sources' paths too. This makes a function that replaces them, in a name
 * or in code, with a hash of what the file and all that it may load hold.
 */
function renameByContent(
  files: OutputFile[],
  outputs: Metafile['outputs'],
): (text: string) => string {
  const texts = new Map(files.map(({ path, text }) => [basename(path), text]))
  const hashes = new Map<string, string>()
  const endingOf = (path: string): string => path.slice(-'-12345678.js'.length)
  const known = new Set([...texts.keys()].map(endingOf))
  const blanked = (text: string): string => text.replace(HASH, (it) => (known.has(it) ? '' : it))
  for (const path of Object.keys(outputs)) {
    const reached = new Set([path])
    for (const each of reached) {
      for (const it of outputs[each]?.imports ?? []) if (!it.external) reached.add(it.path)
    }
    const all = [...reached].map((it) => texts.get(basename(it)) ?? '').join()
    hashes.set(endingOf(path), `-${shortHash(blanked(all)).slice(0, 10)}.js`)
  }
  const vueChunk = basename(
    Object.keys(outputs).find((path) =>
      Object.keys(outputs[path]?.inputs ?? {}).some((input) => input.includes('@vue/runtime-core')),
    ) ?? '',
  )
  return (text) =>
    text
      .replaceAll(vueChunk, vueChunk.replace(/^chunk/, 'vue'))
      .replace(HASH, (it) => hashes.get(it) ?? it)
}

/** Bundles each component apart. Vue, cut down to what the theme uses, is one shared file. */
export async function compileScripts(
  theme: ThemeFiles,
  themeCode: string,
  isDev: boolean,
  assets: Assets,
): Promise<Scripts> {
  const components = componentFiles(theme)
  const { outputFiles, metafile } = await bundle(theme.siteDir, {
    entryPoints: [
      { in: RUNTIME, out: RUNTIME },
      ...(mayLoadLater(themeCode) ? LATER_ENTRIES : []),
      ...components.map(([name, path]) => ({ in: path, out: name })),
    ],
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    format: 'esm',
    splitting: true,
    target: ['es2022', ...BROWSER_TARGETS],
    minify: !isDev,
    legalComments: 'eof',
    define: {
      'process.env.NODE_ENV': isDev ? '"development"' : '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [
      runtimeEntry(vueHelpersFor(themeCode), theme.appPlugins),
      childFirst(theme),
      vueFiles(),
      withoutStyles,
    ],
  })

  const { outputs } = metafile
  const paths = Object.keys(outputs)
  const rename = renameByContent(outputFiles, outputs)
  for (const { path, text } of outputFiles) assets.set(rename(basename(path)), rename(text))

  // A module that is loaded with import() may have the name of a component.
  const byEntry = new Map(
    paths.map((path) => [resolve(theme.siteDir, outputs[path]?.entryPoint ?? path), path]),
  )
  function script(source: string): Script {
    const path = byEntry.get(resolve(theme.siteDir, source)) ?? ''
    const imports = [...importsOf(outputs, path)].map((it) => rename(basename(it)))
    return { file: rename(basename(path)), imports }
  }
  return {
    runtime: script(`${RUNTIME}:${RUNTIME}`),
    later: script(LATER),
    early: script(EARLY),
    components: new Map(components.map(([name, path]) => [name, script(realpathSync(path))])),
  }
}
