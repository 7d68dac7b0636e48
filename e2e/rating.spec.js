import { expect, test } from '@playwright/test'
import { card, holdScripts, rate, recipe, serveSite, star, whenLive } from './reader.js'

const site = serveSite({
  'content/site.yml': 'maxRating: 4\n',
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew', 'maxRating: 10'),
})

const filledStars = (scope) =>
  scope
    .locator('.star-rating__star input')
    .evaluateAll((all) => all.map((it) => getComputedStyle(it, '::before').backgroundColor))
    .then((fills) => fills.filter((it) => it !== 'rgba(0, 0, 0, 0)').length)

test('the number of stars comes from front matter, else from the settings', async ({ page }) => {
  await site.open(page)
  const values = (title) =>
    card(page, title)
      .getByRole('radio')
      .evaluateAll((radios) => radios.map((radio) => radio.value))
  expect(await values('Soup')).toEqual(['0', '1', '2', '3', '4'])
  expect(await values('Stew')).toHaveLength(11)
})

test('each card has a rating of its own, shared with its page', async ({ page }) => {
  await site.open(page)
  await rate(card(page, 'Soup'), 3)
  await rate(card(page, 'Stew'), 9)
  await expect(star(card(page, 'Soup'), 3)).toBeChecked()
  await expect.poll(() => filledStars(card(page, 'Soup'))).toBe(3)

  await site.open(page, 'stew/')
  await expect(star(page, 9)).toBeChecked()
})

test('a rating can be taken back', async ({ page }) => {
  await site.open(page, 'soup/')
  await star(page, 2).check()
  await page.getByRole('radio', { name: 'Unrated' }).check()
  await expect.poll(() => filledStars(page)).toBe(0)
  await site.open(page, 'soup/')
  await expect(star(page, 0)).toBeChecked()
})

test('stars have names and follow the arrow keys', async ({ page }) => {
  await site.open(page, 'soup/')
  const group = page.getByRole('group', { name: 'Rate Soup' })
  await group.getByRole('radio', { name: 'Unrated' }).focus()
  await page.keyboard.press('ArrowRight')
  await expect(group.getByRole('radio', { name: '1 star', exact: true })).toBeChecked()
  await page.keyboard.press('ArrowRight')
  await expect(group.getByRole('radio', { name: '2 stars' })).toBeChecked()
  await expect(page.locator('.feedback-form.is-live')).toBeVisible()
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused()
})

test('a star from before the script arrived is kept, and opens the form', async ({ page }) => {
  await site.open(page, 'soup/')
  await star(page, 1).check()

  const release = await holdScripts(page)
  await page.goto(site.url(), { waitUntil: 'commit' })
  const soup = card(page, 'Soup')
  await star(soup, 3).check()
  const link = soup.getByRole('link', { name: 'Rate it on its page' })
  await expect(link).toBeVisible()
  release()
  await expect(soup.getByLabel('Message')).toBeVisible()
  await expect(star(soup, 3)).toBeFocused()
  await expect(link).toBeHidden()

  await site.open(page, 'soup/')
  await expect(star(page, 3)).toBeChecked()
})

test('text from before the script arrived is kept', async ({ page }) => {
  const release = await holdScripts(page)
  await page.goto(site.url('soup/'), { waitUntil: 'commit' })
  await star(page, 3).check()
  await page.getByLabel('Message').fill('Early')
  release()
  await whenLive(page)
  await expect(page.getByLabel('Message')).toBeFocused()
  await expect(page.getByLabel('Message')).toHaveValue('Early')
})

test('ten stars fit a narrow phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 })
  await site.open(page, 'stew/')
  await star(page, 10).check()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})
