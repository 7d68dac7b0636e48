import { text } from 'node:stream/consumers'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { buildSite, parboil, startParboil } from '../test-support/site.js'
import { open, startHost, visit, whenKept } from './offline.js'
import { recipe, star } from './reader.js'

test.use({ serviceWorkers: 'allow' })

const build = async (more) => (await buildSite({ 'content/soup.md': recipe('Soup'), ...more })).dir

const status = (page) => page.locator('.feedback-form .form-status')
const notices = (page) => page.locator('.offline-support')
const outbox = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':outbox')))

async function write(page, message) {
  await star(page, 4).check()
  await page.getByLabel('Message').fill(message)
  await page.getByRole('button', { name: 'Send feedback' }).click()
}

const comeOnline = (page) => page.evaluate(() => dispatchEvent(new Event('online')))

test('messages written with no connection outlast a reload, and arrive once', async ({
  page,
  context,
}) => {
  const dir = await build()
  let server = await startParboil('serve', dir)
  const { port } = new URL(server.url)
  await visit(page, `${server.url}soup/`)
  await server.stop()

  for (const message of ['First <b>note</b>', 'Second note']) {
    await write(page, message)
    await expect(status(page)).toContainText('Your message is kept')
    await expect(page.getByLabel('Message')).toHaveValue('')
  }
  await open(page, `${server.url}soup/`)
  await expect(notices(page)).toContainText('waiting to be sent. First <b>note</b>')
  const other = await context.newPage()
  await open(other, server.url)
  await expect(notices(other).getByRole('status')).toHaveCount(2)

  server = await startParboil('serve', dir, { port })
  try {
    await Promise.all([page, other].map(comeOnline))
    await expect.poll(() => outbox(page), { timeout: 40_000 }).toEqual([])
  } finally {
    await server.stop()
  }
  const inbox = JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout)
  expect(inbox.map((it) => [it.recipe, it.rating, it.message]).sort()).toEqual([
    ['soup', 4, 'First <b>note</b>'],
    ['soup', 4, 'Second note'],
  ])
})

test('two tabs with one draft keep a message each, through a second drop', async ({
  page,
  context,
}) => {
  const host = await startHost({ '/': await build() })
  await visit(page, host.url('soup/'))
  await star(page, 4).check()
  await page.getByLabel('Message').fill('Begun')
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('draft:')))
  const other = await context.newPage()
  await open(other, host.url('soup/'))
  await expect(other.getByLabel('Message')).toHaveValue('Begun')
  await host.stop()
  for (const [message, tab] of Object.entries({ One: page, Two: other })) {
    await write(tab, message)
    await expect(status(tab)).toContainText('Your message is kept')
  }
  await other.close()
  await expect.poll(() => outbox(page)).toHaveLength(2)

  host.answer = ({ method, socket }) => method === 'POST' && socket.destroy()
  await host.start()
  await comeOnline(page)
  await expect.poll(() => host.requests).toContain('POST /api/feedback')
  await whenKept(page)
  host.answer = ({ method }, response) => method === 'POST' && response.end('{"ok":true}')
  await expect
    .poll(() => comeOnline(page).then(() => outbox(page)), { timeout: 40_000 })
    .toEqual([])
  await host.stop()
})

test.describe('a service that would store a message twice', () => {
  let dir, host, posts, reply
  test.beforeAll(async () => {
    dir = await build({ 'content/site.yml': 'feedback:\n  service: netlify\n' })
  })
  test.beforeEach(async ({ page }) => {
    host = await startHost({ '/': dir })
    posts = []
    reply = (response) => response.end('Thanks')
    host.answer = (request, response) =>
      request.method === 'POST' && text(request).then((body) => (posts.push(body), reply(response)))
    await visit(page, host.url('soup/'))
    await host.stop()
    await write(page, 'From the train')
    await expect(status(page)).toContainText('Your message is kept')
    await expect(notices(page)).toContainText('waiting')
  })
  test.afterEach(() => host.stop())

  test('gets it from one of three tabs', async ({ page, context }) => {
    const pages = [page, await context.newPage(), await context.newPage()]
    for (const other of pages.slice(1)) {
      await open(other, host.url('soup/'))
      await expect(notices(other)).toContainText('waiting')
    }
    await host.start()
    await Promise.all(pages.map(comeOnline))
    await expect.poll(() => outbox(page), { timeout: 40_000 }).toEqual([])
    for (const each of pages) await open(each, host.url('soup/'))
    expect(posts).toHaveLength(1)
    expect(posts[0]).toContain('message=From+the+train')
    expect(posts[0]).not.toContain('_token')
  })

  test('tells the reader that it went', async ({ page }) => {
    await host.start()
    await comeOnline(page)
    await expect(notices(page).getByText('has been sent')).toBeInViewport({ timeout: 40_000 })
    await expect(status(page)).toBeEmpty()
    await notices(page).getByRole('button', { name: 'Close' }).press('Enter')
    await expect(notices(page)).toBeEmpty()
  })

  test('does not get it again after a reload in the middle of sending', async ({ page }) => {
    reply = () => {}
    await host.start()
    await comeOnline(page)
    await expect.poll(() => posts.length, { timeout: 40_000 }).toBe(1)
    await open(page, host.url('soup/'))
    await expect(notices(page)).toContainText('may not have arrived', { timeout: 40_000 })
    expect(posts).toHaveLength(1)
    await notices(page).getByRole('button', { name: 'Discard' }).click()
    expect(await outbox(page)).toEqual([])
  })

  test('may refuse it, and it goes back into its form', async ({ page }) => {
    reply = (response) => response.writeHead(403).end()
    await host.start()
    await open(page, host.url())
    await expect(notices(page).getByText('could not be sent')).toBeInViewport({ timeout: 40_000 })
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
    await notices(page).getByRole('button', { name: 'Back to the form' }).press('Enter')
    await expect(page).toHaveURL(host.url('soup/'))
    await expect(page.getByLabel('Message')).toHaveValue('From the train')
    expect(await outbox(page)).toEqual([])
  })

  test('may refuse it, and newer text in its form is not lost', async ({ page }) => {
    await page.getByLabel('Message').fill('From the bus')
    reply = (response) => response.writeHead(403).end()
    await host.start()
    await comeOnline(page)
    await notices(page).getByRole('button', { name: 'Back to the form' }).press('Enter')
    await expect(page.getByLabel('Message')).toHaveValue('From the train')
    await expect(notices(page)).toContainText('From the bus')
    expect(posts).toHaveLength(1)
  })
})

test('with the part turned off, nothing waits and the text stays in the form', async ({ page }) => {
  const dir = await build({ 'theme/components/offline-support.ts': 'export default () => null' })
  const host = await startHost({ '/': dir })
  await open(page, host.url('soup/'))
  await star(page, 4).check()
  await page.getByLabel('Message').fill('Stay')
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('draft:')))
  await host.stop()
  await write(page, 'Stay here')
  await expect(status(page)).toContainText('could not be reached')
  await expect(page.getByLabel('Message')).toHaveValue('Stay here')
  expect(await outbox(page)).toEqual([])
})
