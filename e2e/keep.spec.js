import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { card, recipe, serveSite, star, whenLive } from './reader.js'

const site = serveSite({ 'content/soup.md': recipe('Soup'), 'content/cake.md': recipe('Cake') })

const fileOf = (ratings, more) =>
  JSON.stringify({ format: 'parboil-ratings', version: 1, ratings, ...more })
const result = (page) => page.locator('.ratings-file [aria-live]')
const stored = (page) => page.evaluate(() => ({ ...localStorage }))
const rate = (page, title, stars) => star(card(page, title), stars).check({ force: true })

async function importFile(page, text) {
  const choosing = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Import ratings' }).press('Enter')
  const chooser = await choosing
  await chooser.setFiles({
    name: 'r.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  })
}

async function exportFile(page) {
  const downloading = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Export ratings' }).press('Enter')
  return readFileSync(await (await downloading).path(), 'utf8')
}

test.beforeEach(({ page }) => site.open(page, 'tag/quick/'))

test('an export holds only ratings, and restores them in an empty browser', async ({ page }) => {
  await page.getByRole('button', { name: 'Export ratings' }).click()
  await expect(result(page)).toHaveText('You have not rated anything yet.')
  await rate(page, 'Soup', 4)
  await card(page, 'Soup').getByLabel('Message').fill('A private draft')
  const text = await exportFile(page)
  expect(JSON.parse(text)).toEqual(JSON.parse(fileOf({ soup: 4 })))
  await expect(result(page)).toHaveText('Exported 1 rating.')

  await page.evaluate(() => localStorage.clear())
  await site.open(page, 'tag/quick/')
  await importFile(page, `\ufeff${text}`)
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
  await page.reload()
  await whenLive(page)
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
})

test('an import merges, keeps unknown recipes and writes nothing else', async ({ page }) => {
  await rate(page, 'Soup', 2)
  await rate(page, 'Cake', 3)
  const ratings = { soup: 5, 饺子: 1, ['__proto__']: 2, minimumRating: 4 }
  await importFile(page, fileOf(ratings, { minimumRating: 5, 'draft:suggest': {} }))
  await expect(result(page)).toHaveText('Imported 4 ratings.')
  await expect(star(card(page, 'Soup'), 5)).toBeChecked()
  expect(Object.keys(await stored(page)).filter((key) => !key.includes(':rating:'))).toEqual([])
  const exported = JSON.parse(await exportFile(page)).ratings
  expect(Object.entries(exported).sort()).toEqual(Object.entries({ ...ratings, cake: 3 }).sort())
})

test('a file that cannot be used changes nothing and says why', async ({ page }) => {
  await rate(page, 'Soup', 2)
  const before = await stored(page)
  const many = Object.fromEntries(Array.from({ length: 20_001 }, (_, id) => [id, 1]))
  for (const [text, reason] of [
    ['{"soup": 5}', 'not a ratings file'],
    [fileOf({ soup: 5 }).slice(0, -2), 'damaged'],
    ['null', 'not a ratings file'],
    [fileOf({ soup: 5, cake: '3' }), 'damaged'],
    [fileOf({ soup: 5 }) + ' '.repeat(2_000_000), 'too big'],
    [fileOf({ soup: 5, cake: 99 }), 'damaged'],
    [fileOf(many), 'too big'],
    [fileOf({ soup: 5 }, { version: 2 }), 'newer version'],
    ['', 'not a ratings file'],
  ]) {
    await importFile(page, text)
    await expect(result(page)).toContainText(reason)
    await expect(result(page)).toContainText('Your ratings are unchanged.')
    expect(await stored(page)).toEqual(before)
  }
})
