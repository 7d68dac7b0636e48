import { expect, test } from 'vitest'
import { isDownload, isHashed, isOurs, keyOf, keysOf } from './addresses.js'
import { type Catalog, trim } from './catalog.js'
import { importsOf, readPage } from './read-page.js'

const SCOPE = 'https://example.com/food/'

test.each([
  ['soup/', true],
  ['tag/api/', true],
  ['apiary/', true],
  ['api/feedback', false],
  ['api/other?a=1', false],
  ['_admin', false],
  ['_admin/inbox', false],
  ['below/_admin/', false],
  ['below/api/feedback', false],
  ['../foodies/', false],
  ['https://example.org/food/', false],
])('%s is the worker’s: %s', (address, expected) => {
  expect(isOurs(new URL(address, SCOPE).href, SCOPE)).toBe(expected)
})

test.each([
  ['soup/?scale=2#steps', 'soup/'],
  ['soup/index.html', 'soup/'],
  ['assets/parboil/page-0123456789.js?1700000000', 'assets/parboil/page-0123456789.js'],
  ['app.js?v=2', 'app.js?v=2'],
])('%s is kept as %s', (address, key) => expect(keyOf(address, SCOPE)).toBe(SCOPE + key))

test.each([
  ['assets/parboil/page-0a1b2c3d4e.js', true],
  ['assets/parboil/0a1b2c3d4e5f6a7b-800.webp', true],
  ['assets/parboil/0a1b2c3d4e5f6a7b.svg', true],
  ['assets/stylesheet.css', false],
  ['assets/img/photo-0a1b2c3d4e.jpg', false],
  ['page-0a1b2c3d4e.js', false],
])('%s never changes: %s', (path, expected) => expect(isHashed(SCOPE + path, SCOPE)).toBe(expected))

test.each([
  ['book.pdf?v=2', true],
  ['shop/login.php', true],
  ['soup/', false],
  ['soup', false],
  ['soup.html', false],
  ['dr.pepper/', false],
  ['soup-2.0', false],
])('%s is a download: %s', (path, expected) => expect(isDownload(SCOPE + path)).toBe(expected))

test('takes the site’s addresses, each once, and passes over the rest', () => {
  const odd = ['http://[', 'javascript:1', '/other/', '/food/soup/#a']
  expect(keysOf(['/food/soup/', '/food/crème/', ...odd], SCOPE, SCOPE)).toEqual([
    `${SCOPE}soup/`,
    `${SCOPE}cr%C3%A8me/`,
  ])
})

test('reads what a page needs, also after a minifier', () => {
  const html = `<title>A &amp; B</title><link rel=stylesheet href=/a.css><link rel="canonical" href="/x/">
    <script type='module' src='/p.js?a=1&amp;b=2'></script><p>&lt;img src="/text.png"></p>
    <IMG alt="src=&quot;no&quot;" src="/l.webp" srcset="/s.webp 400w, /l.webp 1400w">`
  expect(readPage(html)).toEqual({
    title: 'A &amp; B',
    files: ['/a.css', '/p.js?a=1&b=2'],
    pictures: [['/s.webp', '/l.webp', '/l.webp']],
  })
  expect(readPage('<meta http-equiv="refresh" content="0; url=/new/">').movedTo).toBe('/new/')
  expect(importsOf('import"./a.js";import("./b.js");new URL("./c.css",x);"d.js"')).toEqual([
    './a.js',
    './b.js',
    './c.css',
  ])
})

const item = (time: number, ...files: string[]) => ({ time, title: '', files, pictures: [] })

const catalog = (pinned: string[]): Catalog => ({
  items: { a: item(1, 'a', 'vue'), b: item(2, 'b', 'vue'), c: item(3, 'c', 'vue') },
  sizes: { a: 10, b: 10, c: 10, vue: 50, stray: 1 },
  pinned,
})

test.each([
  [80, [], ['a', 'b', 'c', 'vue']],
  [79, [], ['b', 'c', 'vue']],
  [79, ['a'], ['a', 'c', 'vue']],
  [60, ['a', 'b'], ['a', 'vue']],
  [59, ['a'], []],
])('%i bytes with %j pinned hold %j', (limit, pinned, files) => {
  expect(Object.keys(trim(catalog(pinned), limit, 0).sizes).sort()).toEqual(files)
})

test('the files of a replaced page go when their time is up', () => {
  const all = catalog([])
  all.items.old = { ...item(0, 'stray'), expires: 100 }
  expect(trim(all, 1000, 99).sizes).toHaveProperty('stray')
  expect(trim(all, 1000, 100).sizes).not.toHaveProperty('stray')
})
