import { displayName } from '../common/display-name.js'
import { bundle, childFirst } from './bundle.js'
import { misnamedComponents } from './misnamed.js'
import { EVERY_PAGE, importedStyles, withoutStyles } from './styles/imported.js'
import { CODE, componentFiles, type ThemeFiles } from './theme-files.js'
import { vueFiles } from './vue-files.js'

/** A theme's parts and components as one CommonJS module, and its source map. */
export interface ServerBundle {
  siteDir: string
  code: string
  map: string
  /** Every file that went into it. */
  inputs: string[]
  /** Files like components/MyBox.js, by the component that they were meant to be. */
  misnamed: Map<string, string>
}

/**
 * One bundle that is run afresh leaves no stale module behind when a file changes. Each module in
 * it runs on first use, so a browser script in theme/ never runs here. `styles` has the paths of
 * the stylesheets that each part or component imports.
 */
export async function bundleForServer(
  theme: ThemeFiles,
): Promise<{ server: ServerBundle; styles: Map<string, string[]> }> {
  const { siteDir, files, functions, appPlugins } = theme
  const load = (path: string): string => `() => require(${JSON.stringify(path)}).default`
  const entry = (name: string, path: string): string =>
    `[${JSON.stringify(name)}, { file: ${JSON.stringify(displayName(siteDir, path))}, load: once(${load(path)}) }]`
  const table = (entries: [string, string][]): string =>
    `new Map([${entries.map(([name, path]) => entry(name.replace(/^\w+\//, ''), path)).join()}])`
  const parts = [...files].filter(([name, path]) => name.startsWith('theme/') && CODE.test(path))
  const components = componentFiles(theme).map(([name, path]): [string, string] => [
    `components/${name}`,
    path,
  ])
  const contents = `
    const once = (load, loaded) => () => (loaded ??= load())
    exports.parts = ${table(parts)}
    exports.components = ${table(components)}
    exports.appPlugins = ${table(appPlugins.map((path, n) => [String(n), path]))}
    exports.functions = [${functions.map(load).join()}]`

  const { outputFiles, inputs, metafile } = await bundle(siteDir, {
    stdin: { contents, resolveDir: siteDir },
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['parboil', 'vue'],
    // The bundle is given some globals as arguments, and may declare the same names.
    banner: { js: '(() => {' },
    footer: { js: '})()' },
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [childFirst(theme), vueFiles(siteDir), withoutStyles],
  })
  const text = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? ''
  const stylesOf = importedStyles(siteDir, metafile)
  const styles = new Map([...parts, ...components].map(([name, path]) => [name, stylesOf(path)]))
  styles.set(EVERY_PAGE, [...appPlugins, ...functions.toReversed()].flatMap(stylesOf))
  const misnamed = misnamedComponents(theme, metafile)
  return { server: { siteDir, code: text('.js'), map: text('.map'), inputs, misnamed }, styles }
}
