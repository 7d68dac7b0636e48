import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { makeSite, startParboil, writeFiles } from '../test-support/site.js'

const part = (markup) => `import { html } from 'parboil'\nexport default () => html\`${markup}\``
const footer = part('<div is="my-note" inline-template><p>{{ note }}</p></div>')
const note = (text) => `export default { data: () => ({ note: '${text}' }) }`

let dir
let server

test.beforeEach(async ({ page }) => {
  dir = makeSite({ 'content/soup.md': '# Soup\n\nFirst words.' })
  server = await startParboil('dev', dir)
  await page.goto(`${server.url}soup/`)
})
test.afterEach(() => server.stop())

test('follows a recipe, however it is saved', async ({ page }) => {
  for (const words of ['Second words.', 'Third words.']) {
    writeFiles(dir, { 'content/.soup.tmp': `# Soup\n\n${words}` })
    renameSync(join(dir, 'content/.soup.tmp'), join(dir, 'content/soup.md'))
    await expect(page.locator('main')).toContainText(words)
  }
  rmSync(join(dir, 'content/soup.md'))
  await expect(page).toHaveTitle(/not found/)
  writeFiles(dir, { 'content/new/folder/soup.md': '# Soup\n\nMoved.' })
  await expect(page.locator('main')).toContainText('Moved.')
})

test('follows parts, components and stylesheets in folders that are new', async ({ page }) => {
  writeFiles(dir, { 'components/my-note.ts': note('one'), 'theme/footer.ts': footer })
  await expect(page.locator('.my-note')).toHaveText('one')
  writeFiles(dir, { 'components/my-note.ts': note('two') })
  await expect(page.locator('.my-note')).toHaveText('two')
  writeFiles(dir, { 'components/my-note.css': '.my-note { color: rgb(1, 2, 3) }' })
  await expect(page.locator('.my-note')).toHaveCSS('color', 'rgb(1, 2, 3)')
  writeFiles(dir, { 'theme/footer.ts': part('<footer>Plain</footer>') })
  await expect(page.locator('body > div > footer')).toHaveText('Plain')
})

test('shows a mistake in the browser until it is fixed', async ({ page }) => {
  for (const [file, broken, fixed, place] of [
    ['content/soup.md', '---\ntitle: "a\n---', '# Soup', 'content/soup.md:2'],
    ['theme/footer.ts', 'export default (', part('<p>a</p>'), 'theme/footer.ts:1'],
    ['theme/footer.ts', part('\n<p>{{ typo }}</p>'), part('<p>b</p>'), 'theme/footer.ts:3'],
  ]) {
    writeFiles(dir, { [file]: broken })
    await expect(page.getByRole('alert')).toContainText(place)
    writeFiles(dir, { [file]: fixed })
    await expect(page.locator('h1')).toHaveText('Soup')
  }
})

test('?templates shows what made a page, and what was tried', async ({ page }) => {
  writeFiles(dir, { 'theme/footer.ts': part('<p>Mine</p>') })
  await expect(page.getByText('Mine')).toBeVisible()
  await page.goto(`${server.url}soup/?templates`)
  const template = page.locator('tr', { hasText: 'parboil/theme/single.ts' })
  await expect(template.locator('s')).toHaveText(['single-recipe-soup', 'single-recipe'])
  await expect(page.getByText('theme/footer.ts', { exact: true })).toBeVisible()
})
