import { expect, test } from '@playwright/test'
import { buildSite, startParboil } from '../test-support/site.js'
import { clearHttpCache, open, photo, whenKept } from './offline.js'
import { whenLive } from './reader.js'

test.use({ serviceWorkers: 'allow', viewport: { width: 390, height: 800 } })

const recipe = (title, ...lines) =>
  `---\ntitle: ${title}\nservings: 2\nimage: ${title}.jpg\n---\n## Ingredients\n\n- ${lines.join('\n- ')}\n\n` +
  `## Steps\n\n1. Chop everything.\n2. Simmer the ${title} for 10 minutes.\n`

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const item = (page, hasText) => page.locator('.shopping-item', { hasText })
const day = (page, name) => page.locator('.plan-day', { has: page.getByRole('heading', { name }) })

test('a cook plans three recipes, loses the server, then shops and cooks', async ({ page }) => {
  const { dir } = await buildSite({
    'content/site.yml': 'url: https://example.com/food/\n',
    'content/soup.md': recipe('Soup', '1 onion', '750 g potatoes'),
    'content/stew.md': recipe('Stew', '2 onions', '0.5 kg potatoes'),
    'content/curry.md': recipe('Curry', '1 onion', '200 g lentils'),
    'content/tart.md': recipe('Tart', '3 apples'),
    'content/Soup.jpg': await photo('red'),
    'content/Stew.jpg': await photo('brown'),
    'content/Curry.jpg': await photo('gold'),
    'content/Tart.jpg': await photo('green'),
  })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  const server = await startParboil('serve', dir)
  try {
    // Neither the recipes nor the list are opened while the server runs.
    await open(page, `${server.url}meal-plan/`)
    for (const [name, title] of Object.entries({
      Monday: 'Soup',
      Tuesday: 'Stew',
      Friday: 'Curry',
    })) {
      await button(day(page, name), 'Add a recipe').click()
      await page.getByRole('searchbox').fill(title)
      await button(page, title).click()
      await expect(day(page, name).getByRole('link')).toHaveText(title)
    }
    await page.getByLabel('Servings Curry').fill('4')
    await page.keyboard.press('Tab')
    await whenKept(page, '/food/soup/', '/food/stew/', '/food/curry/', '/food/shopping-list/')
  } finally {
    await server.stop()
  }
  await expect(fetch(server.url)).rejects.toThrow()
  await clearHttpCache(page)

  await open(page, `${server.url}meal-plan/`)
  await button(page, 'Add week to shopping list').click()
  await page.getByRole('link', { name: 'Open the list' }).click()
  await expect(page.locator('.shopping-item b')).toHaveText([
    '5 onions',
    '1.25 kg potatoes',
    '400 g lentils',
  ])
  await item(page, 'onions').getByRole('checkbox').check()
  await page.getByLabel('Add an item').fill('Candles')
  await page.keyboard.press('Enter')
  await page.reload()
  await expect(item(page, 'onions').getByRole('checkbox')).toBeChecked()
  await expect(item(page, 'Candles')).toBeVisible()

  for (const [title, line] of Object.entries({ Soup: '750 g', Stew: '0.5 kg', Curry: '400 g' })) {
    await open(page, `${server.url}meal-plan/`)
    await page.locator('.plan-day').getByRole('link', { name: title }).click()
    await expect(page.locator('.ingredients')).toContainText(line)
    await whenLive(page)
    const picture = page.locator('main img').first()
    await expect.poll(() => picture.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0)
    await button(page, 'Cook mode').click()
    const view = page.getByRole('dialog', { name: 'Cook mode' })
    await button(view, 'Next step').click()
    await expect(view).toContainText(`Simmer the ${title}`)
    await button(view, '10 minutes').click()
    await expect(page.getByRole('group', { name: `Simmer the ${title}` })).toContainText(/9:\d\d/)
  }

  await page.goto(`${server.url}tart/`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No connection')
  expect(errors).toEqual([])
})
