import { expect, test } from '@playwright/test'
import { card, recipe, serveSite, star } from './reader.js'

const part = (markup, before = '') =>
  `import * as p from 'parboil'\nexport default () => { ${before}; return p.html\`${markup}\` }`

const site = serveSite({
  'content/site.yml': 'url: https://example.com/food/',
  'content/soup.md': recipe('Soup'),
  'content/pages/host.md': '# Host',
  'content/pages/one.md': '# One',
  'content/pages/two.md': '# Two',
  'theme/page-host.ts': part(
    `<main>
      <input aria-label="Address" v-model.lazy="address"> <output>{{ $store.clicks }}</output>
      <fetch-component :url="address" />
    </main>`,
    "p.vueData('address', ''); p.vueStore('clicks', 0)",
  ),
  'theme/page.ts': part(
    `<header>Outside</header>
    <main>
      <h1>\${p.getTheTitle()} {{ own }} {{ $globals.own }}</h1>
      <div data-fragment="part">
        <div is="my-counter" inline-template><button @click="$store.clicks++">Count</button></div>
      </div>
    </main>
    <button @click="other = '/food/two/'">Other</button><fetch-component :url="other" />`,
    "p.vueData('other', ''); p.vueData('own', p.getTheId()); p.vueGlobals('own', p.getTheId()); p.vueStore('clicks', 9)",
  ),
  'components/my-counter.ts': `(globalThis.runs ??= []).push('counter')
    export default { unmounted() { document.title += "!" } }`,
  'components/my-counter.css': '.my-counter { color: rgb(1, 2, 3) }',
  'providers/storage.ts': `export default ({ namespace }) => ({
    read: () => new Map(Object.entries(JSON.parse(sessionStorage[namespace] ?? '{}'))),
    write(key, value) {
      sessionStorage[namespace] = JSON.stringify({ ...Object.fromEntries(this.read()), [key]: value })
    },
    subscribe() {},
  })`,
})

async function load(page, address) {
  await page.getByLabel('Address').fill(address)
  await page.keyboard.press('Enter')
}

test("loads a page's main content with its own data, code and CSS, on demand", async ({ page }) => {
  const requested = []
  page.on('request', (request) => requested.push(request.url()))
  await site.open(page, 'host/')
  expect(requested.join()).not.toContain('my-counter')
  await load(page, '/food/one/')
  await expect(page.locator('h1')).toHaveText('One one one')
  await expect(page.getByText('Outside')).toHaveCount(0)
  await expect(page.getByText('Count')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await page.getByText('Count').click()
  await expect(page.locator('output')).toHaveText('1')

  await load(page, '/food/two/')
  await expect(page.locator('h1')).toHaveText('Two two two')
  await expect(page).toHaveTitle(/[^!]!$/)
  await load(page, '/food/one/#part')
  await expect(page.locator('.fetch-component')).toHaveText('Count')
})

test('a component runs once, though the scripts of both pages hold it', async ({ page }) => {
  await site.open(page, 'one/')
  await page.getByRole('button', { name: 'Other' }).click()
  await expect(page.locator('h1')).toHaveText(['One one one', 'Two two two'])
  expect(await page.evaluate(() => globalThis.runs)).toEqual(['counter'])
})

test('the last address wins a race', async ({ page }) => {
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route('**/one/', (route) => held.then(() => route.continue()))
  await site.open(page, 'host/')
  await load(page, '/food/one/')
  await expect(page.locator('.fetch-component')).toHaveAttribute('aria-busy', 'true')
  await load(page, '/food/two/')
  await expect(page.locator('h1')).toContainText('Two')
  const answered = page.waitForEvent('requestfinished', (request) =>
    request.url().endsWith('/one/'),
  )
  release()
  await answered
  await page.getByText('Count').click()
  await expect(page.locator('output')).toHaveText('1')
  await expect(page.locator('h1')).toContainText('Two')
})

test('a missing page and another origin are errors, and the latter is never asked', async ({
  page,
}) => {
  const elsewhere = site.url('one/').replace('127.0.0.1', 'localhost')
  const requested = []
  page.on('request', (request) => requested.push(request.url()))
  for (const address of ['/food/nope/', elsewhere]) {
    await site.open(page, 'host/')
    await load(page, address)
    await expect(page.locator('.fetch-component')).toHaveClass(/is-error/)
  }
  expect(requested).not.toContain(elsewhere)
})

test('a rating in the quick view shows on the card, and goes to the replaced storage', async ({
  page,
}) => {
  await site.open(page, '')
  const link = page.getByRole('link', { name: 'Quick view' })
  await page.route('**/soup/', (route) => route.abort(), { times: 1 })
  await link.click()
  const dialog = page.getByRole('dialog')
  await dialog.getByRole('button', { name: 'Try again' }).click()
  await expect(dialog).toContainText('Cook it.')
  await star(dialog, 4).check()
  await expect(star(card(page, 'Soup').first(), 4)).toBeChecked()
  const form = page.locator('dialog .feedback-form.is-live')
  expect(await form.evaluate((it) => new FormData(it).get('rating'))).toBe('4')
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id))
  expect(ids).toEqual([...new Set(ids)])

  await page.keyboard.press('Escape')
  await expect(link).toBeFocused()
  await expect(page.locator('.recipe-content')).toHaveCount(1)
  await page.reload()
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
  expect(await page.evaluate(() => [localStorage.length, sessionStorage['/food/']])).toEqual([
    0,
    '{"rating:soup":4}',
  ])
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })
  test('the quick view is a plain link', async ({ page }) => {
    await page.goto(site.url(''))
    await page.getByRole('link', { name: 'Quick view' }).click()
    await expect(page).toHaveURL(site.url('soup/'))
  })
})
