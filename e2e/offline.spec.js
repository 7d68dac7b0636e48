import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { buildSite, parboil, startParboil, writeFiles } from '../test-support/site.js'
import {
  cached,
  clearHttpCache,
  keptPaths,
  open,
  photo,
  startHost,
  visit,
  whenKept,
  workers,
} from './offline.js'
import { recipe } from './reader.js'

test.use({ serviceWorkers: 'allow' })

const pictured = (title) =>
  recipe(title, `image: ${title}.jpg`).replace(
    'Cook it.',
    `Cook it for 10 minutes.\n\n   ![Step](step.jpg)`,
  )

const RECIPES = Object.fromEntries(
  ['Soup', 'Stew', 'Tart'].map((title) => [`content/${title.toLowerCase()}.md`, pictured(title)]),
)

async function build(more = {}) {
  const built = await buildSite({
    ...RECIPES,
    'content/Soup.jpg': await photo('red'),
    'content/Stew.jpg': await photo('brown'),
    'content/Tart.jpg': await photo('gold'),
    'content/step.jpg': await photo('green'),
    ...more,
  })
  expect(built.status, built.stderr).toBe(0)
  return built.dir
}

async function deploy(dir, files) {
  writeFiles(dir, files)
  expect((await parboil(['build', dir])).status).toBe(0)
}

const save = (page, id, url = `/${id}/`) =>
  page.evaluate(
    ([key, value]) => localStorage.setItem(key, JSON.stringify(value)),
    [`parboil:1:%2F:saved:${id}`, { url, title: id }],
  )

const heading = (page) => page.getByRole('heading', { level: 1 })

async function expectPictures(page) {
  const pictures = await page.locator('main img:visible').all()
  expect(pictures.length).toBeGreaterThan(1)
  for (const picture of pictures) {
    await picture.scrollIntoViewIfNeeded()
    await expect.poll(() => picture.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0)
  }
}

async function expectTools(page) {
  await page.locator('[data-timer][role=button]').first().click()
  await expect(page.getByRole('timer')).toBeVisible()
  await page.getByRole('button', { name: 'Cook mode' }).click()
  await expect(page.getByRole('dialog')).toContainText('Cook it')
}

let plain, host
test.beforeAll(async () => (plain = await build()))
test.beforeEach(async () => (host = await startHost({ '/': plain })))
test.afterEach(() => host.stop())

async function cutOff(page) {
  await host.stop()
  await clearHttpCache(page)
}

test('Chromium reads the manifest, and can fetch its icons', async ({ page }) => {
  await visit(page, host.url('soup/'))
  const session = await page.context().newCDPSession(page)
  const { errors, data } = await session.send('Page.getAppManifest')
  expect(errors).toEqual([])
  for (const { src } of JSON.parse(data).icons) {
    expect((await page.request.get(host.url(src.slice(1)))).status()).toBe(200)
  }
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors')
  expect(installabilityErrors.filter((it) => it.errorId !== 'in-incognito')).toEqual([])
})

test('the very first page is kept, with its pictures in any size and its tools', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 500 })
  await visit(page, host.url('soup/'))
  await cutOff(page)
  await page.setViewportSize({ width: 1400, height: 900 })
  await open(page, host.url('soup/?from=a-friend'))
  await expect(page.locator('.offline-note')).toContainText('copy kept on this device')
  await expectPictures(page)
  await expectTools(page)
})

test('a saved recipe is kept unvisited, and another page lists what is kept', async ({ page }) => {
  await visit(page, host.url())
  await save(page, 'stew')
  await save(page, 'gone')
  await page.reload()
  await whenKept(page, '/stew/')
  await cutOff(page)

  await page.goto(host.url('tart/'))
  await expect(heading(page)).toHaveText('No connection')
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await page.getByRole('link', { name: 'Stew', exact: true }).click()
  await expectPictures(page)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  await page.goto(host.url('tart/'))
  await host.start()
  await page.getByRole('link', { name: 'Try again' }).press('Enter')
  await expect(heading(page)).toHaveText('Tart')
})

test('a recipe that is saved with its button is pinned', async ({ page }) => {
  await visit(page, host.url('soup/'))
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  const pinned = () =>
    page.evaluate(async () => (await (await caches.match('/.catalog')).json()).pinned)
  await expect.poll(pinned, { timeout: 30_000 }).toContain(host.url('soup/'))
})

test('a quick view and a search that were used work again', async ({ page }) => {
  await visit(page, host.url())
  await page.locator('a[data-quick-view][href="/tart/"]').click()
  await whenKept(page, '/tart/')
  await visit(page, host.url('search/?s=stew'))
  await whenKept(page, '/search-index.json')
  await cutOff(page)
  await open(page, host.url('search/?s=tart'))
  await page.getByRole('link', { name: 'Tart' }).first().click()
  await expect(heading(page)).toHaveText('Tart')
})

test('only a server that answers nothing gives way to the copy', async ({ page }) => {
  await visit(page, host.url('soup/'))
  const send = (response, status, text) =>
    response.writeHead(status, { 'content-type': 'text/html' }).end(`<h1>${text}</h1>`)
  host.answer = ({ url }, response) => url === '/soup/' && send(response, 503, 'Closed')
  await page.goto(host.url('soup/'))
  await expect(heading(page)).toHaveText('Closed')

  host.answer = () => true
  await open(page, host.url('soup/'))
  await expect(page.locator('.offline-note')).toBeVisible()

  host.answer = ({ url }, response) =>
    url === '/soup/' && setTimeout(send, 12_000, response, 200, 'Slow')
  await page.goto(host.url('soup/'))
  await expect(heading(page)).toHaveText('Slow')
})

test('saved recipes are renewed after a day, and one that is gone is dropped', async ({ page }) => {
  await visit(page, host.url())
  for (const id of ['stew', 'tart']) await save(page, id)
  await page.reload()
  await whenKept(page, '/stew/', '/tart/', '/saved/')
  await page.goto(host.url('manifest.webmanifest'))
  await whenKept(page)
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0])
    const catalog = await (await cache.match('/.catalog')).json()
    for (const item of Object.values(catalog.items)) item.time -= 25 * 60 * 60 * 1000
    await cache.put('/.catalog', Response.json(catalog))
  })
  const stew = readFileSync(join(plain, '_site/stew/index.html'), 'utf8')
  host.answer = ({ url }, response) =>
    url === '/stew/'
      ? response.writeHead(200, { 'content-type': 'text/html' }).end(stew.replace('About', 'New'))
      : url === '/tart/' && response.writeHead(404).end()
  await visit(page, host.url('soup/'))
  const copy = () => page.evaluate(async () => (await caches.match('/stew/')).text())
  await expect.poll(copy, { timeout: 30_000 }).toContain('New Stew')
  await expect.poll(() => keptPaths(page), { timeout: 30_000 }).not.toContain('/tart/')
})

test('on a full device, visited pages make way for a saved one', async ({ page }) => {
  const big = (response, name) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`${readFileSync(join(plain, '_site', name, 'index.html'))}<!--${'x'.repeat(2e6)}-->`)
  host.answer = ({ url }, response) => /^\/(stew|tart)\/$/.test(url) && big(response, url)
  await visit(page, host.url('tart/'))
  await visit(page, host.url('soup/'))
  await whenKept(page, '/')
  const origin = new URL(host.url()).origin
  const session = await page.context().newCDPSession(page)
  const { usage } = await session.send('Storage.getUsageAndQuota', { origin })
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: usage + 1e6 })
  await save(page, 'stew')
  await page.reload()
  await whenKept(page, '/stew/')
  expect(await keptPaths(page)).not.toContain('/tart/')
  await cutOff(page)
  await open(page, host.url('stew/'))
  await expectTools(page)
})

test('downloads, parts of videos and other apps’ caching are left alone', async ({ page }) => {
  await visit(page, host.url('soup/'))
  host.answer = ({ url, headers }, response) =>
    /^\/(shop|book|film)/.test(url) &&
    response
      .writeHead(headers.range ? 206 : 200, { 'cache-control': 'max-age=600' })
      .end(headers.range ?? 'Own')
  const get = (url, headers) =>
    page.evaluate(async ([it, headers]) => (await fetch(it, { headers })).text(), [url, headers])
  expect(await get('/film.mp4', { range: 'bytes=2-' })).toBe('bytes=2-')
  expect((await page.goto(host.url('book.txt'))).fromServiceWorker()).toBe(false)
  await page.goto(host.url('shop/'))
  expect([await get('app.js'), await get('app.js')]).toEqual(['Own', 'Own'])
  expect(host.requests.filter((it) => it === 'GET /shop/app.js')).toHaveLength(1)
  expect(await workers(page)).toEqual(['/parboil-worker.js'])
})

test('a deploy shows at once, and a page from before it keeps working', async ({
  page,
  context,
}) => {
  const dir = (host.sites['/'] = await build())
  await visit(page, host.url('tart/'))
  await visit(page, host.url('soup/'))
  const before = await keptPaths(page)
  rmSync(join(dir, 'content/tart.md'))
  await deploy(dir, {
    'content/soup.md': pictured('Soup').replace('About', 'All new'),
    'components/cook-mode.ts': `import own from 'parboil/components/cook-mode'
      export default { ...own, name: 'Changed' }`,
  })
  const removed = before.filter((it) => it.endsWith('.js') && !existsSync(join(dir, '_site', it)))
  expect(removed.length).toBeGreaterThan(0)

  const other = await context.newPage()
  expect((await other.goto(host.url('tart/'))).status()).toBe(404)
  await expect.poll(() => keptPaths(other)).not.toContain('/tart/')
  await open(other, host.url('soup/'))
  await expect(other.getByText('All new Soup').first()).toBeVisible()
  await expect(other.locator('.offline-note')).toHaveCount(0)
  const copy = () => other.evaluate(async () => (await caches.match('/soup/')).text())
  await expect.poll(copy, { timeout: 30_000 }).toContain('All new')
  await whenKept(other)

  await clearHttpCache(page)
  for (const path of removed) {
    expect(await page.evaluate(async (it) => (await fetch(it)).status, path), path).toBe(200)
  }
  await page.bringToFront()
  await expectTools(page)
})

test('a page that the host lets browsers reuse is still fetched anew', async ({ page }) => {
  await visit(page, host.url('soup/'))
  await visit(page, host.url('stew/'))
  host.answer = ({ url }, response) =>
    url === '/soup/' && response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>New</h1>')
  await page.goto(host.url('soup/'))
  await expect(heading(page)).toHaveText('New')
  expect(await workers(page)).toEqual(['/parboil-worker.js'])
})

test('storage is bounded, and a saved recipe is the last to go', async ({ page }) => {
  const names = ['a', 'b', 'c', 'd']
  host.sites['/'] = await build({
    ...Object.fromEntries(
      names.map((it) => [`content/${it}.md`, recipe(it) + ' word'.repeat(60_000)]),
    ),
    'theme/offline/app.ts': `import app from 'parboil/theme/offline/app'
      export default () => ({ ...app(), data: { ...app().data, limit: 2_000_000 } })`,
  })
  await open(page, host.url('a/'))
  await save(page, 'a')
  for (const name of names) await visit(page, host.url(`${name}/`))
  const kept = await keptPaths(page)
  expect(kept).toEqual(expect.arrayContaining(['/a/', '/d/']))
  expect(kept).not.toContain('/b/')
})

test('the endpoint and the dashboard are left alone', async ({ page }) => {
  await visit(page, host.url('soup/'))
  await save(page, 'odd', '/_admin/')
  host.answer = ({ url }, response) =>
    /^\/(api|_admin)/.test(url) &&
    response.writeHead(200, { 'content-type': 'text/html' }).end('Own')
  await visit(page, host.url('stew/'))
  expect(host.requests).not.toContain('GET /_admin/')
  for (const path of ['api/feedback', '_admin/', '_admin/inbox']) {
    expect((await page.goto(host.url(path))).fromServiceWorker()).toBe(false)
  }
  expect((await keptPaths(page)).filter((it) => /api|_admin/.test(it))).toEqual([])
})

test('two sites on one origin keep apart, and one that is turned off cleans up', async ({
  page,
}) => {
  const dir = await build({ 'content/site.yml': 'url: https://example.com/küche/\n' })
  host.sites['/küche/'] = dir
  const prefix = encodeURI('/küche/')
  await visit(page, host.url('soup/'))
  await visit(page, host.url('küche/stew/'))
  const all = await cached(page)
  const [root, below] = ['', prefix.slice(1)].map((it) => `parboil-offline:1:${host.url(it)}`)
  expect(Object.keys(all)).toEqual([root, below])
  expect(all[root].filter((it) => it.startsWith(prefix))).toEqual([])
  expect(all[below].filter((it) => !it.startsWith(prefix))).toEqual([])
  await cutOff(page)
  await open(page, host.url('küche/stew/'))
  await expectPictures(page)

  await host.start()
  await deploy(dir, { 'content/site.yml': 'url: https://example.com/küche/\noffline: false\n' })
  await open(page, host.url('küche/stew/'))
  await expect.poll(() => workers(page)).toEqual(['/parboil-worker.js'])
  await expect.poll(async () => Object.keys(await cached(page))).toEqual([root])
})

const pageWith = (address) => (response) =>
  response
    .writeHead(200, { 'content-type': 'text/html' })
    .end(`<div worker="${address}">Soup</div>`)

const WAYS_OUT = {
  'the theme drops it, though its script stays': { '/stew/': pageWith(''), '/': pageWith('') },
  'the site moves below a prefix': {
    '/stew/': pageWith('/food/parboil-worker.js'),
    '/parboil-worker.js': (response) => response.writeHead(403).end(),
  },
  'the site redirects elsewhere': Object.fromEntries(
    ['/soup/', '/parboil-worker.js'].map((path) => [
      path,
      (response) => response.writeHead(301, { location: '/manifest.webmanifest' }).end(),
    ]),
  ),
}
for (const [name, answers] of Object.entries(WAYS_OUT)) {
  test(`the worker leaves when ${name}`, async ({ page }) => {
    await visit(page, host.url('soup/'))
    await whenKept(page, '/')
    host.answer = ({ url }, response) => answers[url]?.(response)
    await page.goto(host.url(Object.keys(answers)[0].slice(1)))
    await expect.poll(() => workers(page)).toEqual([])
    await expect.poll(() => cached(page), { timeout: 30_000 }).toEqual({})
  })
}

test('dev registers no worker, and one that was left on its port goes', async ({ page }) => {
  await visit(page, host.url('soup/'))
  await host.stop()
  const dev = await startParboil('dev', plain, { port: host.port })
  try {
    await open(page, host.url('soup/'))
    await expect.poll(() => workers(page)).toEqual([])
    await expect.poll(() => cached(page)).toEqual({})
    await open(page, host.url('stew/'))
    await expect(page.locator('link[rel=manifest]')).toHaveCount(0)
    expect(await workers(page)).toEqual([])
  } finally {
    await dev.stop()
  }
})

test('a site’s own worker is not replaced', async ({ page }) => {
  host.answer = ({ url }, response) =>
    url === '/sw.js' &&
    response.writeHead(200, { 'content-type': 'text/javascript' }).end('skipWaiting()')
  await visit(page, host.url('soup/'))
  await page.evaluate(() => navigator.serviceWorker.register('/sw.js').then(() => {}))
  await expect.poll(() => workers(page)).toEqual(['/sw.js'])
  await open(page, host.url('stew/'))
  await expect.poll(() => cached(page)).toEqual({})
  expect(await workers(page)).toEqual(['/sw.js'])
})
