import type { Plugin } from 'esbuild'

const NAME = 'parboil-default'

/**
 * `load` gives the code of a function that runs a file on first use, and returns its default export.
 * To `require` the file would define getters for its exports on every run of the bundle, and those
 * keep each run in memory until a full collection. So a module of ours imports it and hands it over.
 */
export function defaultExports(resolveDir: string): {
  load: (path: string) => string
  plugin: Plugin
} {
  const paths: string[] = []
  return {
    load(path) {
      const at = paths.push(path) - 1
      return `() => (require("${NAME}:${at}"), __parboil[${at}])`
    },
    plugin: {
      name: NAME,
      setup(bundler) {
        bundler.onResolve({ filter: new RegExp(`^${NAME}:`) }, ({ path }) => ({
          namespace: NAME,
          path: `${path.slice(NAME.length + 1)}<stdin>`,
        }))
        bundler.onLoad({ filter: /./, namespace: NAME }, ({ path }) => ({
          // A CommonJS file's default export is all of its exports.
          contents: `import * as it from ${JSON.stringify(paths[parseInt(path)])}
            __parboil[${parseInt(path)}] = it.default?.default ?? it.default`,
          resolveDir,
        }))
      },
    },
  }
}
