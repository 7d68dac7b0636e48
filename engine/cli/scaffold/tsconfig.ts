import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { THEME_FOLDERS } from '../../common/folders.js'
import { packageRoot } from '../../common/package.js'

/** The tsconfig.json with which an editor finds Parboil and Vue, even from a global install. */
export function siteTsconfig(): string {
  const vue = dirname(createRequire(join(packageRoot, 'package.json')).resolve('vue/package.json'))
  const slashed = (path: string): string => path.replaceAll(sep, '/')
  const ours = (path: string): string[] => [
    `./node_modules/parboil/${path}`,
    slashed(join(packageRoot, path)),
  ]
  const config = {
    compilerOptions: {
      target: 'ES2023',
      lib: ['ES2023', 'DOM', 'DOM.Iterable'],
      module: 'ESNext',
      moduleResolution: 'bundler',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      // A file copied from the default theme finds its neighbours there.
      rootDirs: ['.', ...ours('.')],
      // Only a packed Parboil has dist/types.
      paths: {
        parboil: [...ours('dist/types/engine/index.d.ts'), ...ours('engine/types.d.ts')],
        'parboil/browser': [
          ...ours('dist/types/engine/browser.d.ts'),
          ...ours('engine/browser.ts'),
        ],
        'parboil/eleventy': ours('bin/eleventy.d.ts'),
        'parboil/*': ours('*'),
        vue: ['./node_modules/vue', slashed(vue)],
      },
    },
    include: [...THEME_FOLDERS, 'themes'],
  }
  return `${JSON.stringify(config, null, 2)}\n`
}
