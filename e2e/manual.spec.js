import { expect, test } from '@playwright/test'
import { examples, pages } from '../test-support/manual.js'
import { makeSite, parboil, startParboil, writeFiles } from '../test-support/site.js'
import { isComplaint, recipe, whenLive } from './reader.js'

let server, complaints
test.beforeEach(({ page }) => {
  complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => isComplaint(message) && complaints.push(message.text()))
})
test.afterEach(async () => {
  // Taken first, since a page that is still loading complains when its server goes.
  const seen = [...complaints]
  await server?.stop()
  expect(seen).toEqual([])
})

async function open(page, dir, path) {
  const { status, stderr } = await parboil(['build', dir, '--strict'])
  expect(status, stderr).toBe(0)
  server = await startParboil('serve', dir)
  await page.goto(server.url + path)
}

test("the README's part and component work", async ({ page }) => {
  const [call] = /\$\{getTemplatePart\(.*?\)\}/.exec(pages['README.md'])
  const dir = makeSite({
    ...examples('README.md'),
    'content/soup.md': recipe('Soup', 'servings: 4'),
    'theme/single.js': `import { getTemplatePart, html } from 'parboil'
      export default () => html\`<main>${call}</main>\``,
  })
  await open(page, dir, 'soup/')
  await whenLive(page)
  await expect(page.locator('main')).toContainText('Batches of Soup: 2')
  await page.getByLabel('Guests').fill('9')
  await expect(page.locator('main')).toContainText('Batches of Soup: 3')
})

test("a theme developer's first change works", async ({ page }) => {
  const start = 'docs/developers/start.md'
  const dir = makeSite()
  await parboil(['init', dir])
  await parboil(/parboil (new \w+ \S+)/.exec(pages[start])[1].split(' '), { cwd: dir })
  writeFiles(dir, examples(start))
  await open(page, dir, /:8080\/([\w-]+\/)/.exec(pages[start])[1])
  await whenLive(page)
  await expect(page.getByText(/From my kitchen, .*\d/)).toBeVisible()
  await page.getByRole('button', { name: 'Count: 0' }).click()
  await expect(page.getByRole('button', { name: 'Count: 1' })).toBeVisible()
})

test('the examples of an added file, an added page and a manifest work', async ({
  page,
  request,
}) => {
  const files = {
    ...examples('docs/developers/extending.md'),
    ...examples('docs/developers/default-theme.md'),
    'content/soup.md': recipe('Soup'),
  }
  await open(page, makeSite(files), 'pantry/')
  await expect(page.locator('h1')).toHaveText('Always in stock')
  const json = async (path) => (await request.get(server.url + path)).json()
  expect(await json('titles.json')).toEqual(['Soup'])
  expect(await json('manifest.webmanifest')).toMatchObject({ short_name: 'Soups' })
})
