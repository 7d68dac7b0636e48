import { THEME_FOLDERS } from '../../common/folders.js'
import { asJson } from './package/manifest.js'

const ours = (...paths: string[]): string[] => paths.map((it) => `./node_modules/parboil/${it}`)

/** The tsconfig.json with which an editor finds the site's own copy of Parboil. */
export const TSCONFIG = asJson({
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
    // Only a Parboil from `npm pack` has dist/types.
    paths: {
      parboil: ours('dist/types/engine/index.d.ts', 'engine/types.d.ts'),
      'parboil/browser': ours('dist/types/engine/browser.d.ts', 'engine/browser.ts'),
      'parboil/eleventy': ours('bin/eleventy.d.ts'),
      'parboil/*': ours('*'),
    },
  },
  include: [...THEME_FOLDERS, 'themes'],
})
