import { displayName } from '../common/display-name.js'
import { bundle, childFirst } from './bundle.js'
import { defaultExports } from './default-exports.js'
import { misnamedComponents } from './misnamed.js'
import { EVERY_PAGE, importedStyles, withoutStyles } from './styles/imported.js'
import { CODE, componentFiles, type ThemeFiles } from './theme-files.js'
import { vueFiles } from './vue-files.js'

/** A CommonJS module, and its source map. */
export interface Module {
  code: string
  map: string
}

/** A theme's parts and components as one module. */
export interface ServerBundle extends Module {
  siteDir: string
  /** The parts alone, which run afresh for every page. */
  parts: Module
  /** Every file that went into it. */
  inputs: string[]
  /** Files like components/MyBox.js, by the component that they were meant to be. */
  misnamed: Map<string, string>
}

type Files = [name: string, path: string][]

/**
 * One bundle that is run afresh leaves no stale module behind when a file changes. Each module in
 * it runs on first use, so a browser script in theme/ never runs here.
 */
async function bundleOf(theme: ThemeFiles, tables: Record<string, Files>) {
  const { siteDir } = theme
  const { load, plugin } = defaultExports(siteDir)
  const entry = ([name, path]: Files[number]): string =>
    `[${JSON.stringify(name.replace(/^\w+\//, ''))}, { file: ${JSON.stringify(displayName(siteDir, path))}, load: ${load(path)} }]`
  const contents = [
    ...Object.entries(tables).map(([name, it]) => `exports.${name} = new Map([${it.map(entry)}])`),
    `exports.functions = [${theme.functions.map(load)}]`,
  ].join('\n')

  const { outputFiles, inputs, metafile } = await bundle(siteDir, {
    stdin: { contents, resolveDir: siteDir },
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['parboil', 'vue'],
    // The bundle is given some globals as arguments, and may declare the same names.
    banner: { js: '((__parboil) => {' },
    footer: { js: '})({})' },
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [plugin, childFirst(theme), vueFiles(siteDir), withoutStyles],
  })
  const text = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? ''
  return { module: { code: text('.js'), map: text('.map') }, inputs, metafile }
}

/** `styles` has the paths of the stylesheets that each part or component imports. */
export async function bundleForServer(
  theme: ThemeFiles,
): Promise<{ server: ServerBundle; styles: Map<string, string[]> }> {
  const { siteDir, files, functions, appPlugins } = theme
  const parts = [...files].filter(([name, path]) => name.startsWith('theme/') && CODE.test(path))
  const components: Files = componentFiles(theme).map(([name, path]) => [
    `components/${name}`,
    path,
  ])
  const plugins: Files = appPlugins.map((path, n) => [String(n), path])
  const { module, inputs, metafile } = await bundleOf(theme, {
    parts,
    components,
    appPlugins: plugins,
  })
  const alone = await bundleOf(theme, { parts })

  const stylesOf = importedStyles(siteDir, metafile)
  const styles = new Map([...parts, ...components].map(([name, path]) => [name, stylesOf(path)]))
  styles.set(EVERY_PAGE, [...appPlugins, ...functions.toReversed()].flatMap(stylesOf))
  const misnamed = misnamedComponents(theme, metafile)
  return { server: { ...module, siteDir, parts: alone.module, inputs, misnamed }, styles }
}
