import { realpathSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Metafile, Plugin } from 'esbuild'
import { packageRoot } from '../common/package.js'
import type { Assets } from './asset.js'
import { bundle, childFirst } from './bundle.js'
import { componentFiles, type ThemeFiles } from './theme-files.js'

/** A module for the browser, and all the files that it needs before it can run. */
export interface Script {
  file: string
  imports: string[]
}

export interface Scripts {
  /** Exports `start` and the helpers that templates call. */
  runtime: Script
  components: Map<string, Script>
}

const RUNTIME = 'parboil-runtime'

const runtimeEntry = (helpers: string[]): Plugin => ({
  name: RUNTIME,
  setup(bundler) {
    bundler.onResolve({ filter: /^parboil-runtime$/ }, ({ path }) => ({ path, namespace: RUNTIME }))
    bundler.onLoad({ filter: /^/, namespace: RUNTIME }, () => ({
      contents: `export { start } from './start.ts'; export { ${helpers.join()} } from 'vue'`,
      resolveDir: join(packageRoot, 'engine/inline-template/browser'),
    }))
  },
})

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

/** Bundles each component apart. Vue, cut down to what the theme uses, is one shared file. */
export async function compileScripts(
  theme: ThemeFiles,
  helpers: string[],
  isDev: boolean,
  assets: Assets,
): Promise<Scripts> {
  const components = componentFiles(theme)
  const { outputFiles, metafile } = await bundle(theme.siteDir, {
    entryPoints: [
      { in: RUNTIME, out: RUNTIME },
      ...components.map(([name, path]) => ({ in: path, out: name })),
    ],
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    format: 'esm',
    splitting: true,
    target: 'es2022',
    minify: !isDev,
    legalComments: 'eof',
    loader: { '.css': 'empty' },
    define: {
      'process.env.NODE_ENV': isDev ? '"development"' : '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [runtimeEntry(helpers), childFirst(theme)],
  })

  const { outputs } = metafile
  const paths = Object.keys(outputs)
  const hasVue = (path: string): boolean =>
    Object.keys(outputs[path]?.inputs ?? {}).some((input) => input.includes('@vue/runtime-core'))
  const vueChunk = basename(paths.find(hasVue) ?? '')
  const rename = (text: string): string =>
    text.replaceAll(vueChunk, vueChunk.replace(/^chunk/, 'vue'))
  for (const { path, text } of outputFiles) assets.set(rename(basename(path)), rename(text))

  // A module that is loaded with import() may have the name of a component.
  const byEntry = new Map(
    paths.map((path) => [resolve(theme.siteDir, outputs[path]?.entryPoint ?? path), path]),
  )
  function script(source: string): Script {
    const path = byEntry.get(resolve(theme.siteDir, source)) ?? ''
    const imports = [...importsOf(outputs, path)].map((it) => rename(basename(it)))
    return { file: basename(path), imports }
  }
  return {
    runtime: script(`${RUNTIME}:${RUNTIME}`),
    components: new Map(components.map(([name, path]) => [name, script(realpathSync(path))])),
  }
}
