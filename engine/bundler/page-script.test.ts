import { expect, test } from 'vitest'
import { makeSite } from '../../test-support/site.js'
import { compileTheme } from './compile-theme.js'
import { PageAssets } from './page-assets.js'

const using = (name, more = '') =>
  `import it from './lib/${name}.js'\nexport default { data: () => ({ it }), ${more} }`

test("a page's script holds the modules that no other code can load", async () => {
  const libs = ['root', 'pair', 'later', 'imported']
  const dir = makeSite({
    'content/site.yml': 'parentTheme: none',
    'theme/index.ts': `export default () => ''`,
    ...Object.fromEntries(
      libs.map((it) => [`components/lib/${it}.js`, `export default ['${it} text']`]),
    ),
    'components/lib/old.js': `require('vue'); module.exports = ['old text']`,
    'components/site-wrapper.js': using('root'),
    'components/a-box.js': using('pair'),
    'components/b-box.js': using('pair', `load: () => import('./e-box.js')`),
    'components/c-box.js': using('later'),
    'components/d-box.js': using('later'),
    'components/e-box.js': using('imported'),
    'components/f-box.js': using('old'),
  })
  const theme = await compileTheme(dir, '/', false)
  const pages = new PageAssets(theme)
  const eager = ['a-box', 'b-box', 'c-box', 'e-box', 'f-box', 'site-wrapper']
  const { file, preload } = await pages.script({
    templates: [],
    lateTemplates: new Set(),
    components: eager,
    eager,
    late: new Map(),
  })
  const libsIn = (code) => [...code.matchAll(/(\w+) text\b/g)].map(([, name]) => name).sort()
  expect(libsIn(pages.assets.get(file))).toEqual(['old', 'pair'])
  expect(preload.map((it) => libsIn(theme.assets.get(it)))).toEqual([
    ['root'],
    ['later'],
    ['imported'],
  ])
})
