import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { card, recipe, serveSite, star, store, whenLive } from './reader.js'

const site = serveSite({ 'content/soup.md': recipe('Soup'), 'content/cake.md': recipe('Cake') })

const fileOf = (ratings, more) =>
  JSON.stringify({ format: 'parboil-ratings', version: 1, ratings, ...more })
const wholeFileOf = (entries, version = 1) =>
  JSON.stringify({ format: 'parboil-reader', version, entries })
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

test('an export holds all but the outbox, and restores it in an empty browser', async ({
  page,
}) => {
  await page.getByRole('button', { name: 'Export ratings' }).click()
  await expect(result(page)).toHaveText('You have not rated anything yet.')
  await rate(page, 'Soup', 4)
  const more = { 'note:soup': '少放盐', 'scale:soup': 2, 'of-a-theme': { version: 3, list: [1] } }
  await store(page, { ...more, 'outbox:1': { version: 1 } })
  await site.open(page, 'tag/quick/')
  const text = await exportFile(page)
  expect(JSON.parse(text)).toEqual(JSON.parse(wholeFileOf({ ...more, 'rating:soup': 4 })))
  await expect(result(page)).toHaveText('Everything has been exported.')

  await page.evaluate(() => localStorage.clear())
  await site.open(page, 'tag/quick/')
  await importFile(page, `\ufeff${text}`)
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
  await page.reload()
  await whenLive(page)
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
  expect(await exportFile(page)).toBe(text)
})

test('an import loses nothing that is here, and can be done twice', async ({ page }) => {
  await store(page, { 'rating:soup': 2, 'note:soup': 'Less salt', 'note:cake': 'Dry' })
  await site.open(page, 'tag/quick/')
  const other = { 'rating:soup': 5, 'rating:cake': 3, 'note:soup': 'More leeks', 'note:cake': null }
  for (let times = 0; times < 2; times++) {
    await importFile(page, wholeFileOf({ ...other, 'outbox:1': {} }))
    await expect(result(page)).toContainText('what you had here was kept')
  }
  expect(JSON.parse(await exportFile(page)).entries).toEqual({
    'rating:soup': 2,
    'rating:cake': 3,
    'note:soup': 'Less salt\n\nMore leeks',
    'note:cake': 'Dry',
  })
  expect(Object.keys(await stored(page))).toHaveLength(4)
})

test('an import that does not fit says so', async ({ page }) => {
  await importFile(page, wholeFileOf({ 'note:soup': 'x'.repeat(11_000_000) }))
  await expect(result(page)).toContainText('storage is full')
})

test('a file of ratings alone merges, keeps unknown recipes and writes nothing else', async ({
  page,
}) => {
  await rate(page, 'Soup', 2)
  await rate(page, 'Cake', 3)
  const ratings = { soup: 5, 饺子: 1, ['__proto__']: 2, minimumRating: 4 }
  await importFile(page, fileOf(ratings, { minimumRating: 5, 'draft:suggest': {} }))
  await expect(result(page)).toHaveText('Imported 4 ratings.')
  await expect(star(card(page, 'Soup'), 5)).toBeChecked()
  expect(Object.keys(await stored(page)).filter((key) => !key.includes(':rating:'))).toEqual([])
  const exported = Object.entries(JSON.parse(await exportFile(page)).entries)
  expect(exported.map(([key, stars]) => [key.replace('rating:', ''), stars]).sort()).toEqual(
    Object.entries({ ...ratings, cake: 3 }).sort(),
  )
})

test('a file that cannot be used changes nothing and says why', async ({ page }) => {
  await rate(page, 'Soup', 2)
  await expect.poll(() => stored(page)).not.toEqual({})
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
    [wholeFileOf({ 'note:soup': 'Hot' }).slice(0, -2), 'damaged'],
    [wholeFileOf([]), 'damaged'],
    [wholeFileOf({ deep: JSON.parse('['.repeat(100) + ']'.repeat(100)) }), 'damaged'],
    [wholeFileOf({ 'note:soup': 'Hot' }, 2), 'newer version'],
    ['', 'not a ratings file'],
  ]) {
    await importFile(page, text)
    await expect(result(page)).toContainText(reason)
    await expect(result(page)).toContainText('Your ratings are unchanged.')
    expect(await stored(page)).toEqual(before)
  }
})
