import { expect, test } from '@playwright/test'
import { card, filter, rate, recipe, serveSite, star } from './reader.js'

const site = serveSite({
  'content/site.yml': 'url: https://example.com/food/\n',
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew'),
  'content/proto.md': recipe('Proto', 'id: __proto__'),
  'content/constructor.md': recipe('Builder'),
})

const HOME = '/food/'
const PREFIX = `parboil:1:${encodeURIComponent('/food/')}:`

const store = (page, entries) =>
  page.evaluate(
    (pairs) => pairs.forEach(([key, value]) => localStorage.setItem(key, value)),
    Object.entries(entries).map(([key, value]) => [PREFIX + key, value]),
  )

test.beforeEach(({ page }) => site.open(page, HOME))

test('each rating has a key of its own, with the version and the site in it', async ({ page }) => {
  await page.evaluate(() => localStorage.setItem('parboil:1:%2Fother%2F:rating:stew', '5'))
  await site.open(page, HOME)
  await rate(card(page, 'Soup'), 4)
  await expect(star(card(page, 'Stew'), 0)).toBeChecked()
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({
    'parboil:1:%2Fother%2F:rating:stew': '5',
    [`${PREFIX}rating:soup`]: '4',
  })
})

test('ids that are special to JavaScript work like any other', async ({ page }) => {
  await rate(card(page, 'Proto'), 2)
  await expect(star(card(page, 'Builder'), 0)).toBeChecked()
  await rate(card(page, 'Builder'), 3)
  await page.reload()
  await expect(star(card(page, 'Proto'), 2)).toBeChecked()
  await expect(star(card(page, 'Builder'), 3)).toBeChecked()
})

test('two tabs stay in step', async ({ page, context }) => {
  const other = await context.newPage()
  await site.open(other, HOME)
  await rate(card(page, 'Soup'), 4)
  await rate(card(other, 'Stew'), 2)
  await expect(star(card(other, 'Soup'), 4)).toBeChecked()
  await expect(star(card(page, 'Stew'), 2)).toBeChecked()
  await filter(other).fill('3')
  await expect(card(page, 'Stew')).toBeHidden()

  await other.evaluate(() => localStorage.clear())
  await expect(star(card(page, 'Soup'), 0)).toBeChecked()
})

test('Back shows the newer rating', async ({ page }) => {
  await rate(card(page, 'Soup'), 2)
  await site.open(page, '/food/soup/')
  await star(page, 5).check()
  await page.goBack()
  await expect(star(card(page, 'Soup'), 5)).toBeChecked()
  await page.reload()
  await expect(star(card(page, 'Soup'), 5)).toBeChecked()
})

test('a page that returns from the back/forward cache catches up', async ({ page }) => {
  await store(page, { 'rating:soup': '3' })
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  await expect(star(card(page, 'Soup'), 3)).toBeChecked()
})

test('corrupt entries are ignored and ratings out of range are clamped', async ({ page }) => {
  await store(page, {
    minimumRating: '{"a":1}',
    'rating:soup': '{oops',
    'rating:stew': '99',
    'rating:constructor': '-3',
  })
  await site.open(page, HOME)
  await expect(filter(page)).toHaveValue('0')
  await expect(star(card(page, 'Builder'), 0)).toBeChecked()
  await rate(card(page, 'Soup'), 1)
  await page.reload()
  await expect(star(card(page, 'Soup'), 1)).toBeChecked()
  await expect(star(card(page, 'Stew'), 5)).toBeChecked()
})

test('blocked storage leaves a working page', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError')
      },
    })
  })
  await site.open(page, HOME)
  await rate(card(page, 'Soup'), 4)
  await filter(page).fill('4')
  await expect(page.getByText('Showing 1 of 4')).toBeVisible()
})

test('full storage keeps old ratings, and new ones while the page lasts', async ({ page }) => {
  await rate(card(page, 'Stew'), 2)
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  await rate(card(page, 'Soup'), 4)
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  await expect(star(card(page, 'Soup'), 4)).toBeChecked()
  await page.reload()
  await expect(star(card(page, 'Stew'), 2)).toBeChecked()
})
