import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { install, makeSite, writeFiles } from '../../../test-support/site.js'
import { packageRoot } from '../../common/package.js'
import { compileTheme } from '../compile-theme.js'
import { cachedOnDisk } from './cached.js'

const startedAt = (time) => vi.spyOn(performance, 'timeOrigin', 'get').mockReturnValue(time)
beforeEach(() => void startedAt(Infinity))

const BASE = {
  'content/site.yml': 'parentTheme: none',
  'theme/index.ts': `export default () => 'one'`,
  'theme/style.css': 'p { background: url(/a.png) }',
  'components/my-box.ts': `export default { name: 'one' }`,
}
const value = (text) => `export default '${text}'`
const using = (name) => ({ 'theme/index.ts': `import it from '${name}'\nexport default () => it` })
const link = (dir, path, target) => {
  rmSync(join(dir, path), { force: true })
  symlinkSync(join(dir, target), join(dir, path), 'junction')
}

/** The theme, and the steps that were not reused. */
async function compile(dir, basePath = '/') {
  const ran = []
  const theme = await compileTheme(dir, basePath, false, (files, name, given, work) =>
    cachedOnDisk(files, name, given, () => (ran.push(name), work())),
  )
  return { theme, ran }
}

const CHANGES = {
  'an edited part': [{}, { 'theme/index.ts': `export default () => 'two'` }],
  'an edited component': [{}, { 'components/my-box.ts': `export default { name: 'two' }` }],
  'a new part': [{}, { 'theme/single.ts': value('two') }],
  'a removed component': [{}, (dir) => rmSync(join(dir, 'components/my-box.ts'))],
  "an override of a parent's import": [
    {
      'content/site.yml': 'parentTheme: base',
      'base/theme/index.ts': `export { default } from './lib/a.js'`,
      'base/theme/single.ts': `export { default } from './lib/a.js'`,
      'base/theme/lib/a.ts': value('one'),
    },
    { 'theme/lib/a.ts': value('two') },
  ],
  'an import outside the theme': [
    { ...using('../lib/a'), 'lib/a.js': value('one') },
    { 'lib/a.js': value('two') },
  ],
  'a file that is found before another': [
    { ...using('../lib/a'), 'lib/a/index.js': value('one') },
    { 'lib/a.ts': value('two') },
  ],
  'a link that leads elsewhere': [
    (dir) => {
      writeFiles(dir, { ...using('../lib/a.js'), 'x/a.js': value('one'), 'y/a.js': value('two') })
      link(dir, 'lib', 'x')
    },
    (dir) => link(dir, 'lib', 'y'),
  ],
  'a changed package': [
    { ...using('pan'), 'node_modules/pan/index.js': value('one') },
    { 'node_modules/pan/index.js': value('two') },
  ],
  "a package's new main file": [
    {
      ...using('pan'),
      'node_modules/pan/package.json': '{ "main": "lib/a.js" }',
      'node_modules/pan/lib/a.js': value('one'),
      'node_modules/pan/lib/b.js': value('two'),
    },
    { 'node_modules/pan/package.json': '{ "main": "lib/b.js" }' },
  ],
  "the site's own copy of a package of ours": [
    { 'theme/index.ts': `import { colord } from 'colord'\nexport default () => colord` },
    { 'node_modules/colord/index.js': 'export const colord = 2' },
  ],
  'a package that was optional': [
    { 'theme/index.ts': `export default () => { try { return require('pan') } catch {} }` },
    { 'node_modules/pan/index.js': value('two') },
  ],
  'a picture in a stylesheet': [
    { 'theme/style.css': 'p { background: url(../art/a.png?v=1) }', 'art/a.png': 'one' },
    { 'art/a.png': 'two' },
  ],
  'a new PostCSS configuration': [
    {},
    {
      'postcss.config.cjs': `module.exports = { plugins: [(root) => { root.append('b { order: 2 }') }] }`,
    },
  ],
}

/** With these, some step is never reused. */
const IN_DOUBT = {
  'a new file that a pattern takes': [
    {
      'theme/index.ts': 'export default (n) => require(`../lib/${n}.js`)',
      'lib/x/a.js': '',
      'lib/y/a.txt': '',
    },
    { 'lib/y/b.js': value('two') },
  ],
  'a piece of Sass': [
    (dir) => {
      writeFiles(install(dir, 'sass'), {
        'theme/a.scss': '@use "../sass/b";',
        'sass/_b.scss': 'p { order: 1 }',
      })
    },
    { 'sass/_b.scss': 'p { order: 2 }' },
  ],
  'Tailwind being installed': [
    { 'theme/style.css': 'p { @apply flex }' },
    (dir) => install(dir, 'tailwindcss', '@tailwindcss/postcss'),
  ],
  'Sass being installed': [
    { 'theme/a.scss': 'p { b { order: 1 } }' },
    (dir) => install(dir, 'sass'),
  ],
  'a file that a PostCSS plugin reads': [
    {
      'more.txt': 'b { order: 1 }',
      'postcss.config.cjs': `module.exports = { plugins: [(root) => {
        root.append(require('fs').readFileSync(__dirname + '/more.txt', 'utf8')) }] }`,
    },
    { 'more.txt': 'b { order: 2 }' },
  ],
  "the types of a .vue file's props": [
    {
      'components/my-tag.vue': `<script setup lang="ts">import type { P } from '../lib/p'
        defineProps<P>()</script><template><p /></template>`,
      'lib/p.ts': 'export interface P { a: string }',
    },
    async (dir) => {
      writeFiles(dir, { 'lib/p.ts': 'export interface P { b: string }' })
      // Vue remembers both files for as long as the process lasts.
      const { invalidateTypeCache, parseCache } = await import('vue/compiler-sfc')
      invalidateTypeCache(join(dir, 'lib/p.ts'))
      parseCache.clear()
    },
  ],
}

test.each(Object.entries({ ...CHANGES, ...IN_DOUBT }))(
  '%s is seen',
  async (name, [start, edit]) => {
    const dir = makeSite(BASE)
    const apply = (it) => (typeof it === 'function' ? it(dir) : writeFiles(dir, it))
    apply(start)
    // The cache's own folder is news to an import from the site's.
    writeFiles(dir, { '.cache/a': '' })
    const first = await compile(dir)
    const again = await compile(dir)
    expect(again.theme).toEqual(first.theme)
    expect(again.ran.length > 0).toBe(name in IN_DOUBT)

    await apply(edit)
    const { theme } = await compile(dir)
    expect(theme).toEqual(await compileTheme(dir, '/', false))
    expect({ ...theme, files: null }).not.toEqual({ ...first.theme, files: null })
  },
)

test('an edit to a stylesheet, or to the address, compiles only the stylesheets', async () => {
  const dir = makeSite(BASE)
  await compile(dir)
  const moved = await compile(dir, '/food/')
  expect(moved.theme.styles.texts.get('theme/style.css')).toContain('/food/a.png')
  writeFiles(dir, { 'theme/style.css': 'p { order: 2 }' })
  expect([moved.ran, (await compile(dir, '/food/')).ran]).toEqual([['styles'], ['styles']])
})

test('the cache holds no full path, works in another folder, and is not trusted when spoilt', async () => {
  const dir = makeSite({ ...BASE, 'content/site.yml': '' })
  await compile(dir)
  const folder = join(dir, '.cache/theme-1')
  for (const file of readdirSync(folder)) {
    const text = readFileSync(join(folder, file), 'latin1').replaceAll('\0', '')
    expect([dir, packageRoot].filter((path) => text.includes(path))).toEqual([])
  }
  const copy = makeSite()
  cpSync(dir, copy, { recursive: true })
  const clean = await compileTheme(copy, '/', false)
  expect(await compile(copy)).toEqual({ theme: clean, ran: [] })

  const spoilt = readFileSync(join(folder, 'scripts')).fill(65, 9000, 9100)
  writeFiles(copy, { '.cache/theme-1/scripts': spoilt })
  expect(await compile(copy)).toEqual({ theme: clean, ran: ['scripts'] })
}, 240_000)

test('nothing is kept of a theme that was edited during the build', async () => {
  startedAt(0)
  const dir = makeSite(BASE)
  await compile(dir)
  expect((await compile(dir)).ran).toEqual(['server', 'scripts', 'styles'])
})
