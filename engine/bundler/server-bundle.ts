import { displayName } from '../common/display-name.js'
import { bundle, childFirst } from './bundle.js'
import { CODE, componentFiles, type ThemeFiles } from './theme-files.js'

/** A theme's parts and components as one CommonJS module, and its source map. */
export interface ServerBundle {
  siteDir: string
  code: string
  map: string
  /** Every file that went into it. */
  inputs: string[]
}

/**
 * One bundle that is run afresh leaves no stale module behind when a file changes. Each module in
 * it runs on first use, so a browser script in theme/ never runs here.
 */
export async function bundleForServer(theme: ThemeFiles): Promise<ServerBundle> {
  const { siteDir, files, functions } = theme
  const load = (path: string): string => `() => require(${JSON.stringify(path)}).default`
  const entry = (name: string, path: string): string =>
    `[${JSON.stringify(name)}, { file: ${JSON.stringify(displayName(siteDir, path))}, load: once(${load(path)}) }]`
  const parts = [...files]
    .filter(([name, path]) => name.startsWith('theme/') && CODE.test(path))
    .map(([name, path]) => entry(name.slice('theme/'.length), path))
  const components = componentFiles(theme).map(([name, path]) => entry(name, path))
  const contents = `
    const once = (load, loaded) => () => (loaded ??= load())
    exports.parts = new Map([${parts.join()}])
    exports.components = new Map([${components.join()}])
    exports.functions = [${functions.map(load).join()}]`

  const { outputFiles, inputs } = await bundle(siteDir, {
    stdin: { contents, resolveDir: siteDir },
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['parboil', 'vue'],
    loader: { '.css': 'empty' },
    // The bundle is given some globals as arguments, and may declare the same names.
    banner: { js: '(() => {' },
    footer: { js: '})()' },
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [childFirst(theme)],
  })
  const text = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? ''
  return { siteDir, code: text('.js'), map: text('.map'), inputs }
}
