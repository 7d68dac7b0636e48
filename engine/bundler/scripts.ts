import { realpathSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Metafile, OutputFile } from 'esbuild'
import { shortHash } from '../common/hash.js'
import { ROOT_COMPONENT } from '../inline-template/page-data.js'
import { addAsset, type Assets } from './asset.js'
import { bundle, childFirst } from './bundle.js'
import { minifyAgain } from './link.js'
import { BROWSER, CORE, RUNTIME, runtimeModules } from './runtime.js'
import { withoutStyles } from './styles/imported.js'
import { SCRIPT_TARGETS } from './targets.js'
import { componentFiles, type ThemeFiles } from './theme-files.js'
import { vueFiles } from './vue-files.js'

/** A module for the browser, and all the files that it needs before it can run. */
export interface Script {
  file: string
  imports: string[]
}

export interface Scripts {
  /** What a page's script imports. It has no state, so each takes a copy of what it uses. */
  runtime: Script
  /** Notes clicks until a page with components that hydrate late is live. */
  early: string
  components: Map<string, Script>
  /** The modules that the theme's own code loads with `import()`. */
  dynamic: Script[]
}

/** Chromium then compiles the file on another thread, which halves the time that hydration blocks. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n'

const HASH = /-[A-Z\d]{8}\.js/g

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

/**
 * Bundles each component apart. What every page needs is one shared file: Vue, cut down to what the
 * theme uses, our own code, and the root component.
 */
export async function compileScripts(
  theme: ThemeFiles,
  themeCode: string,
  isDev: boolean,
  assets: Assets,
): Promise<Scripts> {
  const components = componentFiles(theme)
  const root = new Map(components).get(ROOT_COMPONENT)
  const options = { target: SCRIPT_TARGETS, minify: !isDev }
  const { outputFiles, metafile } = await bundle(theme.siteDir, {
    ...options,
    entryPoints: [
      { in: RUNTIME, out: RUNTIME },
      ...components.map(([name, path]) => ({ in: path, out: name })),
    ],
    // Files share a chunk if the same entry points reach them, and so all reach these.
    inject: [CORE],
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    format: 'esm',
    splitting: true,
    legalComments: 'external',
    define: {
      'process.env.NODE_ENV': isDev ? '"development"' : '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [
      runtimeModules(themeCode, theme.appPlugins, root),
      childFirst(theme),
      vueFiles(),
      withoutStyles,
    ],
  })
  const early = await bundle(theme.siteDir, {
    ...options,
    entryPoints: [join(BROWSER, 'later/early.ts')],
    format: 'esm',
  })

  const { outputs } = metafile
  const paths = Object.keys(outputs)
  const rename = renameByContent(outputFiles, outputs)
  for (const { path, text } of outputFiles) assets.set(rename(basename(path)), rename(text))

  function scriptAt(path: string): Script {
    const imports = [...importsOf(outputs, path)].map((it) => rename(basename(it)))
    return { file: rename(basename(path)), imports }
  }
  // A module that is loaded with import() may have the name of a component.
  const byEntry = new Map(
    paths.map((path) => [resolve(theme.siteDir, outputs[path]?.entryPoint ?? path), path]),
  )
  const script = (source: string): Script =>
    scriptAt(byEntry.get(resolve(theme.siteDir, source)) ?? '')
  const dynamic = Object.values(outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, external }) => kind === 'dynamic-import' && !external)
  const runtime = script(`${RUNTIME}:${RUNTIME}`)
  for (const file of isDev ? [] : runtime.imports)
    assets.set(file, COMPILE_HINT + (await minifyAgain(String(assets.get(file)))))
  return {
    runtime,
    early: addAsset(assets, 'parboil-early.js', early.outputFiles[0]?.text ?? ''),
    components: new Map(components.map(([name, path]) => [name, script(realpathSync(path))])),
    dynamic: dynamic.map(({ path }) => scriptAt(path)),
  }
}
