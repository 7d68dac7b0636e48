import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Metafile, Plugin } from 'esbuild'
import { VUE_FILE } from '../vue-files.js'

/** Stands in place of a part's name for what functions.ts and the app's plugins import. */
export const EVERY_PAGE = ''

const STYLESHEET = /\.(css|s[ac]ss)$/

/** Leaves stylesheets out of code. They are compiled apart, and linked by the pages that need them. */
export const withoutStyles: Plugin = {
  name: 'without styles',
  setup(bundler) {
    bundler.onLoad({ filter: STYLESHEET }, ({ path }) => {
      if (!/\.module\.\w+$/.test(path)) return { contents: '', loader: 'js' }
      const text =
        'CSS modules are not supported. Use a plain stylesheet, or <style scoped> in a .vue file.'
      return { errors: [{ text }] }
    })
  },
}

/** Makes a function that lists the stylesheets and `.vue` files that a module needs, in their order. */
export function importedStyles(siteDir: string, { inputs }: Metafile): (path: string) => string[] {
  const imports = new Map(
    Object.entries(inputs).map(([name, input]) => [
      resolve(siteDir, name),
      input.imports.filter((it) => !it.external).map((it) => resolve(siteDir, it.path)),
    ]),
  )
  function visit(path: string, seen: Set<string>): string[] {
    if (seen.has(path)) return []
    seen.add(path)
    const below = (imports.get(path) ?? []).flatMap((it) => visit(it, seen))
    return STYLESHEET.test(path) || VUE_FILE.test(path) ? [...below, path] : below
  }
  return (path) => visit(realpathSync(path), new Set())
}
