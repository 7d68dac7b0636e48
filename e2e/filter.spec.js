import { expect, test } from '@playwright/test'
import { card, filter, recipe, serveSite, star } from './reader.js'

const site = serveSite({
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew'),
  'content/tart.md': recipe('Tart'),
  'theme/footer.ts': `
    import { html } from 'parboil'
    export default () => html\`
      <select aria-label="At least" v-model="minimumRating">
        <option>0</option><option>3</option>
      </select>\``,
})

const shownTitles = (page) => page.locator('.recipe-content:visible h2')

test.beforeEach(async ({ page }) => {
  await site.open(page)
  await star(card(page, 'Soup'), 4).check()
  await star(card(page, 'Stew'), 2).check()
})

test('hides recipes rated below the minimum, and says how many are left', async ({ page }) => {
  await expect(page.getByText('3 recipes', { exact: true })).toBeVisible()
  await filter(page).fill('4')
  await expect(shownTitles(page)).toHaveText(['Soup'])
  await expect(page.getByText('Showing 1 of 3')).toBeVisible()
  await filter(page).fill('2')
  await expect(page.getByText('Showing 2 of 3')).toBeVisible()
})

test('carries over to a tag archive, but never hides a single recipe', async ({ page }) => {
  await filter(page).fill('3')
  await site.open(page, 'tag/quick/')
  await expect(filter(page)).toHaveValue('3')
  await expect(shownTitles(page)).toHaveText(['Soup'])
  await site.open(page, 'tart/')
  await expect(page.getByText('Cook it.')).toBeVisible()
})

test('offers a way back when nothing is left', async ({ page }) => {
  const showAll = page.getByRole('button', { name: 'Show all recipes' })
  await expect(showAll).toHaveCount(0)
  await filter(page).fill('5')
  await expect(page.getByText('Showing 0 of 3')).toBeVisible()
  await showAll.click()
  await expect(shownTitles(page)).toHaveCount(3)
  await expect(filter(page)).toHaveValue('0')
  await expect(page.getByRole('status').filter({ hasText: /^3 recipes$/ })).toBeFocused()
})

test('an empty or negative minimum hides nothing', async ({ page }) => {
  for (const value of ['', '-2']) {
    await filter(page).fill('5')
    await filter(page).fill(value)
    await expect(shownTitles(page)).toHaveCount(3)
    await expect(filter(page)).toHaveValue(value)
  }
})

test('a control anywhere in the page drives the same filter', async ({ page }) => {
  await page.getByLabel('At least').selectOption('3')
  await expect(shownTitles(page)).toHaveText(['Soup'])
  await page.reload()
  await expect(filter(page)).toHaveValue('3')
})
