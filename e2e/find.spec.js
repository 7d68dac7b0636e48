import { expect, test } from '@playwright/test'
import { card, filter, rate, serveSite, star, whenLive } from './reader.js'

const dish = (title, date, extra, ...ingredients) =>
  `---\ntitle: "${title}"\ndate: ${date}\n${extra}\n---\n## Ingredients\n\n` +
  `${ingredients.map((it) => `- ${it}\n`).join('')}\n## Steps\n\n1. Cook it.\n`

const fillers = Array.from({ length: 20 }, (_, n) => [
  `content/filler-${n}.md`,
  dish(
    `Filler ${n}`,
    `2023-01-${28 - n}`,
    `tags: [plain, kind${n}]`,
    'flour',
    'water',
    'salt',
    'oil',
  ),
])

const site = serveSite({
  'content/site.yml': 'url: https://example.com/blog\npostsPerPage: 3\narchives: [year]\n',
  'content/soup.md': dish('Onion soup', '2024-05-03', 'tags: [warm]\ntotalTime: 45', '2 leeks'),
  'content/main.md': dish('Crème brûlée', '2024-05-02', 'totalTime: 120', '4 eggs'),
  'content/posts/news.md': '---\ntitle: News\ndate: 2024-05-01\n---\nHello.\n',
  'content/番茄.md': dish('西红柿炒鸡蛋', '2024-04-01', 'totalTime: 10', '鸡蛋 2 个'),
  ...Object.fromEntries(fillers),
  'content/pie.md': dish(
    'Leek pie {{ 7*7 }} <b>',
    '2020-01-01',
    'tags: [warm]\ntotalTime: 25\naliases: [/tart/]',
    '1 onion',
  ),
})

const PIE = 'Leek pie {{ 7*7 }} <b>'
const titles = (page) => page.locator('.cards .card:visible h2')
const box = (page) => page.getByRole('searchbox', { name: 'Search by title or ingredient' })
const pagination = (page) => page.getByRole('navigation', { name: 'Pages' })
const openFilters = (page) => page.getByRole('button', { name: /^Filters/ }).click()

async function ratePie(page, stars) {
  await site.open(page, 'pie/')
  await star(page, stars).first().check()
}

test('loads the index and the search code on first use only', async ({ page }) => {
  const asked = []
  page.on('request', (request) => asked.push(request.url()))
  await site.open(page)
  const before = asked.length
  expect(asked.join()).not.toContain('search-index')
  await box(page).fill('brulee')
  await expect(titles(page)).toHaveText(['Crème brûlée'])
  await box(page).fill('鸡蛋')
  await expect(titles(page)).toHaveText(['西红柿炒鸡蛋'])
  expect(asked.filter((url) => url.includes('search-index'))).toHaveLength(1)
  expect(asked.slice(before).some((url) => url.endsWith('.js'))).toBe(true)
})

test('a rated recipe of the last page follows the cards in view, and can be rated', async ({
  page,
}) => {
  await ratePie(page, 5)
  await site.open(page)
  await rate(card(page, 'Onion soup'), 4)
  await filter(page).fill('4')
  await expect(titles(page)).toHaveText(['Onion soup', PIE])
  await expect(card(page, 'Crème')).toBeAttached()
  await expect(page.getByText('Showing 2 of 24')).toBeVisible()
  await expect(pagination(page)).toBeHidden()

  await expect(star(card(page, PIE), 5)).toBeChecked()
  await star(card(page, PIE), 2).click()
  await expect(titles(page)).toHaveText(['Onion soup'])
  await site.open(page, 'pie/')
  await expect(star(page, 2).first()).toBeChecked()
})

test('a stored minimum and a rating under a former id count on load', async ({ page }) => {
  await ratePie(page, 5)
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((it) => it.endsWith('rating:pie'))
    localStorage.setItem(key.replace(/pie$/, 'tart'), localStorage.getItem(key))
    localStorage.removeItem(key)
  })
  await site.open(page)
  await filter(page).fill('5')
  await site.open(page, 'page/2/')
  await expect(filter(page)).toHaveValue('5')
  await expect(titles(page)).toHaveText([PIE])
})

test('ranks a title before an ingredient, with no recipe twice', async ({ page }) => {
  await site.open(page)
  await box(page).fill('leek')
  await expect(titles(page)).toHaveText([PIE, 'Onion soup'])
  await expect(card(page, 'Onion soup')).toHaveCount(1)
  await box(page).fill('oinon')
  await expect(titles(page)).toHaveText(['Onion soup', PIE])
  await box(page).fill('')
  await expect(titles(page)).toHaveText(['Onion soup', 'Crème brûlée', 'News'])
  await expect(pagination(page)).toBeVisible()
  await rate(card(page, 'Onion soup'), 3)
})

test('filters by time, ingredients and any tag', async ({ page }) => {
  await site.open(page)
  await openFilters(page)
  await page.getByLabel('Ingredients', { exact: true }).selectOption('3')
  await expect(page.getByText('Showing 4 of 24')).toBeVisible()
  await page.getByLabel('Total time').selectOption('30')
  await expect(titles(page)).toHaveText(['西红柿炒鸡蛋', PIE])
  await page.getByRole('checkbox', { name: 'warm' }).check()
  await expect(titles(page)).toHaveText([PIE])
  await expect(page).toHaveURL(site.url('?tag=warm&time=30&ingredients=3'))

  await page.getByRole('button', { name: 'Clear filters' }).click()
  await expect(page).toHaveURL(site.url())
  await expect(page.getByRole('checkbox')).toHaveCount(10)
  await page.getByLabel('Find a tag').fill('kind9')
  await page.getByRole('checkbox', { name: 'kind9' }).check()
  await expect(titles(page)).toHaveText(['Filler 9'])
})

test('keeps to the archive in view', async ({ page }) => {
  await site.open(page, 'tag/plain/?s=leek')
  await expect(page.getByText('Showing 0 of 20')).toBeVisible()
  await site.open(page, '2024/?s=leek')
  await expect(titles(page)).toHaveText(['Onion soup'])
  await site.open(page, 'search/?s=leek')
  await expect(titles(page)).toHaveText([PIE, 'Onion soup'])
})

test('shows a dozen at a time', async ({ page }) => {
  await site.open(page, '?s=flour')
  await expect(titles(page)).toHaveCount(12)
  await page.getByRole('button', { name: 'Show more' }).press('Enter')
  await expect(titles(page)).toHaveCount(20)
  await expect(page.locator('.found-card').nth(12)).toBeFocused()
  await page.reload()
  await expect(titles(page)).toHaveCount(20)
})

test('a run of typing is one step of Back and Forward', async ({ page }) => {
  await site.open(page, '?from=mail')
  for (const text of ['l', 'le', 'leek']) {
    await box(page).fill(text)
    await expect(page).toHaveURL(site.url(`?from=mail&s=${text}`))
  }
  await filter(page).fill('3')
  await expect(page).toHaveURL(site.url('?from=mail&s=leek&rating=3'))
  await page.goBack()
  await expect(filter(page)).toHaveValue('0')
  await expect(titles(page)).toHaveCount(2)
  await page.goBack()
  await expect(page).toHaveURL(site.url('?from=mail'))
  await expect(box(page)).toHaveValue('')
  await page.goForward()
  await page.reload()
  await whenLive(page)
  await expect(box(page)).toHaveValue('leek')
  await expect(titles(page)).toHaveText([PIE, 'Onion soup'])
})

test('a link outranks the stored minimum, and nonsense in it is ignored', async ({ page }) => {
  await site.open(page)
  await filter(page).fill('5')
  await site.open(page, '?rating=2')
  await expect(filter(page)).toHaveValue('2')
  await site.open(page, '?rating=x&time=-1&ingredients=Infinity&tag=&s=%20')
  await expect(titles(page)).toHaveCount(3)
})

test('waits for an input method to finish', async ({ page }) => {
  await site.open(page)
  await page.clock.install()
  await box(page).focus()
  const session = await page.context().newCDPSession(page)
  await session.send('Input.imeSetComposition', {
    text: 'jidan',
    selectionStart: 5,
    selectionEnd: 5,
  })
  await page.clock.runFor(1000)
  expect(await page.evaluate(() => location.search)).toBe('')
  await session.send('Input.insertText', { text: '鸡蛋' })
  await expect(titles(page)).toHaveText(['西红柿炒鸡蛋'])
})

test('a card that is not where the index says becomes a link', async ({ page }) => {
  await page.route('**/search-index.json', async (route) => {
    const index = await (await route.fetch()).json()
    await route.fulfill({ json: { ...index, lists: index.lists.map(() => index.lists[2]) } })
  })
  await site.open(page, '?s=pie')
  await expect(page.locator('.found-card[aria-busy=false]')).toHaveText(PIE)
  await expect(page.getByRole('link', { name: PIE })).toHaveAttribute('href', '/blog/pie/')
})

test('without the index it says so, filters this page, and can try again', async ({ page }) => {
  await ratePie(page, 5)
  await page.route('**/search-index.json', (route) => route.abort())
  await site.open(page)
  await rate(card(page, 'Onion soup'), 4)
  await filter(page).fill('4')
  await expect(page.getByText('The search could not be loaded')).toBeVisible()
  await expect(page.locator('.recipe-content:visible h2')).toHaveText(['Onion soup'])
  await expect(pagination(page)).toBeVisible()
  await page.unroute('**/search-index.json')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(titles(page)).toHaveText(['Onion soup', PIE])
})

test('leaves a recipe on the first screen of a phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await site.open(page)
  await expect(page.locator('.card').first()).toBeInViewport()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('the controls are absent, and links serve', async ({ page }) => {
    await page.goto(site.url('search/'))
    await expect(page.locator('.finder')).toBeHidden()
    await page.getByRole('link', { name: 'plain' }).click()
    await expect(filter(page)).toBeHidden()
    await pagination(page).getByRole('link', { name: '2' }).click()
    await expect(titles(page)).toHaveText(['Filler 3', 'Filler 4', 'Filler 5'])
  })
})
