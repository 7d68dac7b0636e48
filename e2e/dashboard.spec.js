import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { makeSite, parboil, startParboil, writeFiles } from '../test-support/site.js'
import { recipe, whenLive } from './reader.js'

const HOSTILE = '<img src=x onerror=alert(1)> {{ 6 * 7 }} </script> [recipe soup]'
const FORMS = 'forms:\n  idea:\n    fields: [message, email]\n'

let dir, server, errors
test.beforeAll(async () => {
  dir = makeSite({
    'content/site.yml': `title: Kitchen\nfeedback:\n  perMinute: 1000\n${FORMS}`,
    'content/soup.md': recipe('Soup'),
    'content/pie.md': recipe('Pie', 'draft: true\nimage: lost.jpg'),
    'content/stew.md': recipe('Stew'),
  })
  server = await startParboil('dev', dir)
  const send = async (fields) => {
    const body = new URLSearchParams(fields)
    const init = { method: 'POST', body, headers: { accept: 'application/json' } }
    expect(await (await fetch(`${server.url}api/feedback`, init)).json()).toMatchObject({
      ok: true,
    })
  }
  const review = { rating: 5, subject: 'Good' }
  for (let n = 0; n < 3; n++)
    await send({ ...review, recipe: 'soup', name: `Reader ${n}`, message: `Review ${n}` })
  await send({ _form: 'idea', message: 'More pies, please', email: 'a@example.com' })
  for (const message of [`Again${'\n'.repeat(300)}and again`, HOSTILE]) {
    await send({ ...review, recipe: 'stew', name: HOSTILE, message })
  }
})
test.afterAll(() => server?.stop())
test.beforeEach(({ context }) => {
  errors = []
  context.on('weberror', (event) => errors.push(event.error().message))
  context.on('console', (message) => {
    if (/hydration|Content.Security|\w+Error/i.test(message.text())) errors.push(message.text())
  })
})
test.afterEach(() => expect(errors).toEqual([]))

const open = (page, path = '') => page.goto(`${server.url}_admin/${path}`)
const read = (file) => readFileSync(join(dir, file), 'utf8')
const button = (scope, name) => scope.getByRole('button', { name, exact: true })

async function edit(page, file) {
  await open(page, `edit/?file=${file}`)
  await whenLive(page)
  return page.getByLabel('Markdown')
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test(`axe finds nothing, and nothing scrolls sideways: ${colorScheme}, ${width} px`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    for (const path of ['', 'recipes/', 'edit/?file=content/pie.md', 'settings/', 'nowhere/']) {
      await open(page, path)
      if (!path) {
        await whenLive(page)
        await page.getByLabel('Select all').check()
        await page.locator('.item summary').first().click()
      }
      const { violations } = await new AxeBuilder({ page }).exclude('iframe').analyze()
      expect(violations.map(({ id, nodes }) => `${path} ${id} ${nodes[0].html}`)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width)
    }
  })
}

test("the inbox shows a reader's text as text, filters, and acts on one or many", async ({
  page,
}) => {
  await open(page)
  await whenLive(page)
  const items = page.locator('.item')
  await expect(items.first().locator('.text')).toHaveText(HOSTILE)
  await expect(items.first()).toContainText('Repeated vote')
  expect(await items.nth(1).locator('.text').textContent()).toBe('Again\n\nand again')

  page.once('dialog', (dialog) => dialog.dismiss())
  await button(items.first(), 'Delete').click()
  await expect(items).toHaveCount(6)
  page.once('dialog', (dialog) => dialog.accept())
  await button(items.first(), 'Delete').click()
  await expect(items).toHaveCount(5)

  await page.getByLabel('Recipe', { exact: true }).selectOption('Stew')
  await button(page, 'Filter').click()
  await expect(items).toHaveCount(1)
  await button(items, 'Reject').click()
  await expect(page.getByRole('link', { name: 'Rejected (1)' })).toBeVisible()

  await open(page)
  await whenLive(page)
  await page.getByLabel('Select all 4').check()
  await button(page.locator('#many'), 'Approve').click()
  await expect(page.locator('.notices')).toContainText(/Approved 3 items\..*cannot be published/s)
  await button(items, 'Mark as handled').click()
  await expect(page.getByRole('link', { name: 'Handled (1)' })).toBeVisible()
  expect(read('content/reviews/soup.yml').match(/Review \d/g)).toHaveLength(3)
  const { stdout } = await parboil(['feedback', 'list', dir, '--status', 'pending', '--json'])
  expect(JSON.parse(stdout)).toEqual([])
})

test('the list has drafts and problems', async ({ page }) => {
  for (const show of ['drafts', 'problems']) {
    await open(page, `recipes/?show=${show}`)
    await expect(page.getByRole('listitem')).toHaveText([/Pie.*marked as a draft.*lost\.jpg/s])
  }
})

test('a save shows on the page beside it, and a mistake at its line', async ({ page }) => {
  const box = await edit(page, 'content/soup.md')
  await box.fill(recipe('Soup').replace('1 egg', '2 tbsp olive oil'))
  await box.press('Control+s')
  await expect(page.getByRole('row').last()).toHaveText(/2 tbsp olive oil\s*2 tbsp\s*olive oil/)
  await expect(page.frameLocator('iframe').locator('main')).toContainText('2 tbsp olive oil')

  await box.fill(recipe('Soup', 'maxRating: many'))
  await button(page, 'Save').click()
  await button(page, 'Line 4').click()
  await page.keyboard.type('maxRating: 5')
  await button(page, 'Unpublish').click()
  await expect(button(page, 'Publish')).toBeVisible()
  expect(read('content/soup.md')).toBe(
    recipe('Soup', 'maxRating: 5').replace('\n', '\ndraft: true\n'),
  )
})

test('unsaved text survives a reload, and does not replace a change on disk unasked', async ({
  page,
}) => {
  const box = await edit(page, 'content/stew.md')
  await box.fill(recipe('My stew'))
  await page.reload()
  await expect(box).toHaveValue(recipe('My stew'))

  writeFiles(dir, { 'content/stew.md': recipe('Their stew') })
  await button(page, 'Save').click()
  await expect(page.getByLabel('On disk now')).toHaveValue(recipe('Their stew'))
  await page.reload()
  await expect(page.getByLabel('On disk now')).toHaveValue(recipe('Their stew'))
  await button(page, 'Save').click()
  await expect(page.getByText('Not saved yet')).toBeVisible()
  expect(read('content/stew.md')).toBe(recipe('Their stew'))

  await button(page, 'Replace it with my text').click()
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  expect(read('content/stew.md')).toBe(recipe('My stew'))
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('admin')
})

test('unsaved text outlasts another tab, and the loss of its file', async ({ page, context }) => {
  const file = 'content/stew.md'
  const box = await edit(page, file)
  await box.fill(recipe('First tab'))
  const second = await context.newPage()
  await (await edit(second, file)).fill(recipe('Second tab'))
  await second.close()

  rmSync(join(dir, file))
  await page.reload()
  await expect(box).toHaveValue(recipe('First tab'))
  await expect(page.getByRole('alert')).toContainText('renamed or deleted')
  await button(page, 'Save under the old name').click()
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  expect(read(file)).toBe(recipe('First tab'))

  await box.fill(recipe('Unwanted'))
  writeFiles(dir, { [file]: recipe('Wanted') })
  await button(page, 'Save').click()
  await button(page, 'Throw my text away').click()
  await expect(box).toHaveValue(recipe('Wanted'))
  await whenLive(page)
  await expect(box).toHaveValue(recipe('Wanted'))
})

test('a new recipe can come from a web page, as a draft that credits it', async ({ page }) => {
  const data = {
    '@type': 'Recipe',
    name: 'Dal',
    recipeIngredient: ['1 cup lentils'],
    recipeInstructions: 'Simmer.',
  }
  const other = createServer(({ url }, response) => {
    response.writeHead(url === '/dal' ? 200 : 404, { 'content-type': 'text/html' })
    response.end(`<script type="application/ld+json">${JSON.stringify(data)}</script>`)
  })
  await once(other.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${other.address().port}`
  await open(page, 'recipes/')
  await page.getByLabel('Title').fill(`${origin}/lost`)
  await button(page, 'New recipe').click()
  await expect(page.getByRole('alert')).toContainText('could not be fetched')
  await page.getByLabel('Title').fill(`${origin}/dal`)
  await button(page, 'New recipe').click()
  await expect(page.getByLabel('Markdown')).toHaveValue(
    new RegExp(`${origin}/dal[^]*1 cup lentils`),
  )
  await expect(button(page, 'Publish')).toBeVisible()
  other.close().closeAllConnections()
})
