import { dirname, join } from 'node:path'
import type { Plugin } from 'esbuild'
import { packageRoot } from '../common/package.js'
import { FORM_HELPERS, mayHaveTransitions, mayLoadLater, vueHelpersFor } from './vue-helpers.js'

export const BROWSER = join(packageRoot, 'engine/inline-template/browser')

/** Imports what every page needs. */
export const CORE = 'parboil-core'
/** Exports what pages' scripts call. */
export const RUNTIME = 'parboil-runtime'
/** A second copy of Vue's DOM layer. esbuild splits by file, so the first is all in the core. */
const VUE_DOM = 'parboil-vue-dom'

/** Supplies the modules that are written for each theme. `root` is the path of its root component. */
export function runtimeModules(themeCode: string, appPlugins: string[], root?: string): Plugin {
  const hasLater = mayLoadLater(themeCode)
  const plugins = mayHaveTransitions(themeCode) ? [...appPlugins, './appear.ts'] : appPlugins
  const core = ['./start.ts', hasLater && './later/components.ts', root, ...plugins]
  const runtime = [
    `import { start as startWith } from './start.ts'`,
    ...plugins.map((path, n) => `import plugin${n} from ${JSON.stringify(path)}`),
    `export const start = (page) => startWith(page, [${plugins.map((_, n) => `plugin${n}`).join()}])`,
    `export { loadComponents } from './later/load.ts'`,
    hasLater ? `export { laterComponents } from './later/components.ts'` : '',
    hasLater ? `export { ownComponents } from './start.ts'` : '',
    hasLater ? `export { takeOver } from './later/catch-up.ts'` : '',
    `export { ${vueHelpersFor(themeCode).join()} } from 'vue'`,
    `export { ${FORM_HELPERS.join()} } from '${VUE_DOM}'`,
  ]
  const modules = {
    [CORE]: core.map((path) => (path ? `import ${JSON.stringify(path)}` : '')),
    [RUNTIME]: runtime,
  }
  return {
    name: RUNTIME,
    setup(bundler) {
      for (const [path, lines] of Object.entries(modules)) {
        const filter = new RegExp(`^${path}$`)
        bundler.onResolve({ filter }, () => ({ path, namespace: RUNTIME }))
        bundler.onLoad({ filter, namespace: RUNTIME }, () => ({
          contents: lines.join('\n'),
          resolveDir: BROWSER,
        }))
      }
      bundler.onResolve({ filter: new RegExp(`^${VUE_DOM}$`) }, async ({ kind }) => {
        const vue = await bundler.resolve('vue', { kind, resolveDir: BROWSER })
        const dom = await bundler.resolve('@vue/runtime-dom', {
          kind,
          resolveDir: dirname(vue.path),
        })
        return { path: dom.path, suffix: '?forms' }
      })
    },
  }
}
