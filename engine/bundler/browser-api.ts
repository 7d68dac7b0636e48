import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'esbuild'
import { packageRoot } from '../common/package.js'

const NAMESPACE = 'parboil-browser'
const TAKES_ALL = /(\*[^'"]*from|import\s*\(|require\s*\()\s*['"]parboil\/browser/

/**
 * Gives each importer of `parboil/browser` its own copy, with only the exports that it names.
 * esbuild splits chunks by file, so one shared index would load the whole API with any part of it.
 */
export const browserApi: Plugin = {
  name: NAMESPACE,
  setup(bundler) {
    bundler.onResolve({ filter: /^parboil\/browser$/ }, ({ importer }) => {
      const source = readFileSync(importer, 'utf8')
      const isWanted = (name: string): boolean => TAKES_ALL.test(source) || source.includes(name)
      const index = readFileSync(join(packageRoot, 'engine/browser.ts'), 'utf8')
      const wanted = [...index.matchAll(/^export \{([^}]*)\} from '[^']*'/gm)].filter(([, names]) =>
        names?.split(',').some((name) => isWanted(name.trim()) && name.trim() !== ''),
      )
      // The path is the module's text, so it is the same on any machine.
      return { path: wanted.map(([line]) => line).join(';') || 'export {}', namespace: NAMESPACE }
    })
    bundler.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
      contents: path,
      loader: 'ts',
      resolveDir: join(packageRoot, 'engine'),
    }))
  },
}
