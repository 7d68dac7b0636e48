import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { HtmlValidate } from 'html-validate'
import { makeSite, parboil, startParboil } from '../test-support/site.js'
import { card, filter, holdScripts, recipe, star, whenLive } from './reader.js'

const PREFIX = 'parboil:1:%2Ffood%2F:'
const FILES = {
  'content/site.yml': `url: https://example.com/food/
postsPerPage: 4
forms:
  feedback:
    fields:
      - name
      - message
      - { name: diet, type: radio, options: [Vegan, Other] }
      - { name: days, type: checkbox, options: [Mon, Tue] }
      - { name: again, type: checkbox }
      - { name: problem, type: textarea, required: true, when: rating <= 1 }
`,
  'content/soup.md': recipe('Soup', 'date: 2024-01-05\nprepTime: PT20M\nservings: 2'),
  'content/stew.md': recipe('Stew', 'date: 2024-01-04'),
  'content/tart.md': recipe('Tart', 'date: 2024-01-03\nmaxRating: 10\naliases: [/flan/]'),
  'content/posts/news.md': `---\ndate: 2024-01-02\n---\n# News\n\nhttps://example.com/${'long'.repeat(20)}`,
  'content/pie.md': recipe('Pie', 'date: 2024-01-01'),
  'content/pages/about.md': '# About\n\nMe.',
}

async function serveStarter(files) {
  const cwd = makeSite(files)
  for (const args of [
    ['new', 'theme', 'mine'],
    ['build', '--strict'],
  ]) {
    const { status, stderr } = await parboil(args, { cwd })
    expect(status, stderr).toBe(0)
  }
  return { dir: cwd, ...(await startParboil('serve', cwd)) }
}

let server, errors
test.beforeAll(async () => (server = await serveStarter(FILES)))
test.afterAll(() => server?.stop())
test.beforeEach(({ context }) => {
  errors = []
  context.on('weberror', (event) => errors.push(event.error().message))
  context.on('console', (message) => {
    // Some tests make a request fail.
    if (!message.text().startsWith('Failed to load resource')) errors.push(message.text())
  })
})
test.afterEach(() => expect(errors).toEqual([]))

const url = (path) => new URL(`/food/${path}`, server.url).href
async function open(page, path) {
  await page.goto(url(path))
  await whenLive(page)
}
async function inbox(id) {
  const { stdout } = await parboil(['feedback', 'list', server.dir, '--json'])
  return JSON.parse(stdout).filter((it) => it.recipe === id)
}
const stored = (page) => page.evaluate(() => ({ ...localStorage }))
const send = (scope) => scope.getByRole('button', { name: 'Send feedback' }).click()

test('a rating reaches lists, tags and other tabs, and the filter is kept', async ({
  page,
  context,
}) => {
  const list = await context.newPage()
  await open(list, '')
  await open(page, 'soup/')
  await expect(page.getByText('Prep 20 min')).toBeVisible()
  await star(page, 4).check()
  await expect(star(card(list, 'Soup'), 4)).toBeChecked()
  await filter(list).fill('3')
  await expect(list.locator('article:visible h2')).toHaveText(['Soup', 'News'])

  await open(page, 'tag/quick/')
  await expect(filter(page)).toHaveValue('3')
  await expect(page.locator('article:visible h2')).toHaveText(['Soup'])
  await filter(page).fill('')
  await expect(page.locator('article:visible')).toHaveCount(4)
  await filter(page).fill('5')
  await open(page, 'soup/')
  await star(page, 0).check()
  await expect(page.locator('article')).toBeVisible()
  expect(await stored(page)).toEqual({ [`${PREFIX}minimumRating`]: '5' })
})

test('what the default theme stored is shown, and stays as it is', async ({ page }) => {
  const before = {
    ...JSON.parse(
      readFileSync(new URL('../compat/v1/browser/local-storage.json', import.meta.url)),
    ),
    [`${PREFIX}rating:flan`]: '7',
    [`${PREFIX}rating:pie`]: '{damaged',
  }
  await page.goto(url('about/'))
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, before)
  await open(page, 'tag/quick/')
  await expect(filter(page)).toHaveValue('3')
  // Stew has 9 stars from a time of a longer scale.
  for (const [title, stars] of Object.entries({ Soup: 4, Stew: 5, Tart: 7, Pie: 0 })) {
    await expect(star(card(page, title), stars)).toBeChecked()
  }
  expect(await stored(page)).toEqual(before)

  await star(card(page, 'Tart'), 8).check()
  delete before[`${PREFIX}rating:flan`]
  expect(await stored(page)).toEqual({ ...before, [`${PREFIX}rating:tart`]: '8' })
})

test('a star that is chosen before the script arrives is kept', async ({ page }) => {
  const release = await holdScripts(page)
  await page.goto(url('soup/'), { waitUntil: 'commit' })
  await star(page, 2).check()
  release()
  await whenLive(page)
  expect(await stored(page)).toEqual({ [`${PREFIX}rating:soup`]: '2' })
})

test('rating works where storage is blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new Error('Blocked')
      },
    }),
  )
  await open(page, '')
  await star(card(page, 'Soup'), 4).check()
  await filter(page).fill('3')
  await expect(page.locator('.recipe-content:visible h2')).toHaveText(['Soup'])
})

test('feedback from a card reaches the inbox once, and a failure is told', async ({ page }) => {
  await open(page, '')
  const tart = card(page, 'Tart')
  await star(tart, 1).check()
  await tart.getByLabel('Message').fill('Good')
  await tart.getByLabel('Diet').selectOption('Vegan')
  await tart.getByLabel('Tue').check()
  await tart.getByLabel('Again').check()
  await send(tart)
  await expect(tart.getByRole('status')).toHaveText(/Sending failed\. .*Problem/)

  await star(tart, 9).check()
  for (const fail of [
    (route) => route.abort(),
    (route) => route.fulfill({ body: '<p>Log in</p>' }),
  ]) {
    await page.route('**/api/feedback', fail, { times: 1 })
    await send(tart)
    await expect(tart.getByRole('status')).toHaveText('Sending failed.')
  }
  for (let times = 2; times--;) {
    await Promise.all([page.waitForResponse('**/api/feedback'), send(tart)])
    await expect(tart.getByRole('status')).toContainText('Thank you')
  }
  expect(await inbox('tart')).toMatchObject([
    { rating: 9, maxRating: 10, message: 'Good', fields: { diet: 'Vegan', days: ['Tue'] } },
  ])
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a reader pages, rates and sends feedback', async ({ page }) => {
    await page.goto(url(''))
    await expect(filter(page)).toBeHidden()
    await star(card(page, 'Stew'), 3).check()
    await star(card(page, 'Soup'), 5).check()
    await card(page, 'Stew').getByText('Feedback on Stew').click()
    await send(card(page, 'Stew'))
    await expect(page.locator('h1')).toHaveText('Thank you')
    expect(await inbox('stew')).toMatchObject([{ rating: 3 }])
    await page.getByRole('link', { name: 'Back to the recipes' }).click()
    await page.getByRole('link', { name: 'Next' }).click()
    await page.getByRole('link', { name: 'Pie' }).click()
    await expect(page.locator('main')).toContainText('Cook it.')
  })
})

for (const colorScheme of ['light', 'dark']) {
  test(`its pages are valid, pass axe and fit a small phone, in ${colorScheme}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 640 })
    await page.emulateMedia({ colorScheme })
    const validator = new HtmlValidate({ extends: ['html-validate:standard'] })
    for (const path of ['', 'tag/quick/', 'tart/', 'news/', 'about/', 'thank-you/', '404.html']) {
      const response = await page.goto(url(path))
      const { results } = await validator.validateString(await response.text())
      expect(
        results.flatMap((it) => it.messages),
        path,
      ).toEqual([])
      expect((await new AxeBuilder({ page }).analyze()).violations, path).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320)
    }
  })
}

test('with Netlify, the form is declared and makes an ordinary post', async ({ page }) => {
  const own = await serveStarter({
    'content/site.yml': 'feedback: { service: netlify }',
    'content/soup.md': recipe('Soup'),
  })
  await page.route('**/thank-you/', (route) => route.fulfill({ body: route.request().postData() }))
  await page.goto(`${own.url}soup/`)
  await whenLive(page)
  await own.stop()
  await expect(page.locator('form[name=feedback][data-netlify] [name=rating]')).toHaveCount(1)
  await star(page, 4).check()
  await send(page)
  await expect(page.locator('body')).toContainText(/^rating=4&.*recipe=soup&form-name=feedback/)
})
