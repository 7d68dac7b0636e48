import { createRequire, SourceMap } from 'node:module'
import { join, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import * as vue from 'vue'
import type { Module, ServerBundle } from '../bundler/server-bundle.js'
import { displayName } from '../common/display-name.js'
import { memoizeWeakly } from '../common/memoize.js'
import { SiteError } from '../common/problems.js'
import * as parboil from '../index.js'
import { fromFile } from '../inline-template/mistakes/component-file.js'
import { refuseTemplates } from '../inline-template/mistakes/template-option.js'
import { inFile, ThemeError } from '../inline-template/theme-error.js'
import { collectHooks } from '../template-api/hooks.js'
import type { Part, Theme } from '../template-api/theme.js'
import { themeProblem } from './mistakes/theme-problem.js'
import { WATCHED_NAMES, watchedGlobals } from './watched-globals.js'

const FRAME = /parboil-(theme|parts)\.js:(\d+):(\d+)/g

interface Exports {
  parts: Map<string, Part>
  components: Map<string, Part>
  appPlugins: Map<string, Part>
  functions: (() => void)[]
}

const sourceMapOf = memoizeWeakly(({ map }: Module) => new SourceMap(JSON.parse(map)))

const compiled = memoizeWeakly((module: Module) => {
  const filename = 'parts' in module ? 'parboil-theme.js' : 'parboil-parts.js'
  return compileFunction(module.code, ['exports', ...WATCHED_NAMES], { filename })
})

function locator(bundle: ServerBundle): Theme['locate'] {
  const { siteDir } = bundle
  return (stack) => {
    for (const [, name, line, column] of stack.matchAll(FRAME)) {
      const sourceMap = sourceMapOf(name === 'parts' ? bundle.parts : bundle)
      const found = sourceMap.findEntry(Number(line) - 1, Number(column) - 1)
      if (!('originalSource' in found) || found.originalSource.endsWith('<stdin>')) continue
      const path = resolve(siteDir, 'out', decodeURIComponent(found.originalSource))
      return { file: displayName(siteDir, path), line: found.originalLine + 1 }
    }
    return undefined
  }
}

function optionsOf({ file, load }: Part): vue.ComponentOptions {
  const options = load()
  if (typeof options === 'object' && options && !('template' in options)) return options
  throw new ThemeError(
    'This must default-export a Vue component with no template, like ' +
      'export default { data: () => ({}) }. Its markup goes in a part, with inline-template.',
    inFile(file),
  )
}

const appPluginOf =
  ({ file, load }: Part) =>
  (app: vue.App): void => {
    const plugin = load()
    if (typeof plugin !== 'function' || plugin(app) instanceof Promise) {
      throw new ThemeError(
        'This must default-export a function that is not async, like export default (app) => { app.use(plugin) }.',
        inFile(file),
      )
    }
    refuseTemplates(app._context.components, file)
  }

/**
 * Makes the function that runs a theme's bundle, with this engine's own `parboil` and `vue`. Each
 * page gets a run of its own, as in WordPress, so nothing that a module keeps reaches another page.
 * It has components only if `module` is the whole bundle.
 */
export function themeLoader(
  bundle: ServerBundle,
  module = bundle.parts,
): (dependencies: Set<string>) => Theme {
  const locate = locator(bundle)
  const shared = new Map<string, object>([
    ['parboil', { ...parboil }],
    ['vue', { ...vue }],
  ])
  const fromSite = createRequire(join(bundle.siteDir, 'parboil-theme.js'))
  const require = (name: string): unknown => shared.get(name) ?? fromSite(name)

  return (dependencies) => {
    const globals = watchedGlobals(dependencies, require)
    const exports: Exports = {
      parts: new Map(),
      components: new Map(),
      appPlugins: new Map(),
      functions: [],
    }
    try {
      compiled(module)(exports, ...WATCHED_NAMES.map((name) => globals[name]))
      return {
        parts: exports.parts,
        component(name) {
          const component = exports.components.get(name)
          return component && fromFile(optionsOf(component), component.file)
        },
        appPlugins: [...exports.appPlugins.values()].map(appPluginOf),
        hooks: collectHooks(() => exports.functions.forEach((load) => load())),
        globals,
        locate,
      }
    } catch (error) {
      throw new SiteError([themeProblem(error, locate, 'theme/functions.ts')])
    }
  }
}
