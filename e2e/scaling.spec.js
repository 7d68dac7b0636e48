import { expect, test } from '@playwright/test'
import { recipe, serveSite, star } from './reader.js'

const site = serveSite({
  'content/bread.md': `---\ntitle: Bread\nservings: 12\n---
## Ingredients

- 600 g **strong** flour
- *1/3 cup* [stock](/stock/)
- 1 **egg**
- 1 (14 oz) can tomatoes

## Method

1. Bake at 200°C for 30 minutes.`,
  'content/stock.md': '# Stock\n\n- 2 lb bones\n- 1 onion\n\nSimmer.',
  'content/renamed.md': recipe('Renamed', 'aliases: [/old-name/]'),
})

const lines = (page) => page.locator('.ingredients li')
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

test('scales by servings and by multiplier, and comes back to the exact words', async ({
  page,
}) => {
  await site.open(page, 'bread/')
  const written = await page.locator('.ingredients ul').innerHTML()
  await press(page, 'Fewer')
  await expect(lines(page).first()).toHaveText('550 g strong flour')
  await press(page, '2×')
  await expect(lines(page)).toHaveText([
    '1200 g strong flour',
    '⅔ cup stock',
    '2 eggs',
    '2 (14 oz) cans tomatoes',
  ])
  await expect(page.getByLabel('Servings')).toHaveValue('24')
  await expect(lines(page).locator('strong')).toHaveText(['strong', 'eggs'])
  await expect(lines(page).getByRole('link')).toHaveAttribute('href', '/stock/')
  await page.getByLabel('Servings').fill('12')
  await expect(lines(page).nth(1)).toHaveText('1/3 cup stock')
  expect(await page.locator('.ingredients ul').innerHTML()).toBe(written)
})

test('the choice of units is remembered, and reaches the oven', async ({ page }) => {
  await site.open(page, 'bread/')
  await press(page, 'US')
  await expect(page.locator('.steps li')).toContainText('400°F')
  await press(page, 'Metric')
  await site.open(page, 'stock/')
  await expect(lines(page).first()).toHaveText(/^9\d\d g bones$/)
  await expect(page.getByLabel('Servings')).toHaveCount(0)
})

test('an alias redirects, and keeps the rating given under the old name', async ({ page }) => {
  await site.open(page, '')
  await page.evaluate(() => localStorage.setItem('parboil:1:%2F:rating:old-name', '4'))
  await page.goto(site.url('old-name/'))
  await expect(page).toHaveURL(site.url('renamed/'))
  await expect(star(page, 4).first()).toBeChecked()
  await star(page, 0).first().check()
  await site.open(page, 'renamed/')
  await expect(star(page, 0).first()).toBeChecked()
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })
  test('the amounts show and the controls do not', async ({ page }) => {
    await page.goto(site.url('bread/'))
    await expect(lines(page).first()).toHaveText('600 g strong flour')
    await expect(page.locator('.recipe-scaler')).toBeHidden()
  })
})
