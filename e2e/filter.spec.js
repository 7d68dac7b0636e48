import { expect, test } from '@playwright/test'
import { card, filter, rate, recipe, serveSite, star } from './reader.js'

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
  await rate(card(page, 'Soup'), 4)
  await rate(card(page, 'Stew'), 2)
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

test('the minimum stays in range, and an empty one hides nothing', async ({ page }) => {
  for (const [typed, shown, count] of [
    ['9', '5', 0],
    ['99', '5', 0],
    ['3.5', '4', 1],
    ['-2', '0', 3],
    ['', '', 3],
  ]) {
    await filter(page).fill(typed)
    await expect(filter(page)).toHaveValue(shown)
    await expect(shownTitles(page)).toHaveCount(count)
  }
  await filter(page).pressSequentially('555')
  await expect(filter(page)).toHaveValue('5')
})

test("the minimum in someone's link is shown, but not kept", async ({ page }) => {
  await filter(page).fill('2')
  await site.open(page, '?rating=40')
  await page.reload()
  await expect(filter(page)).toHaveValue('5')
  await site.open(page, 'tag/quick/')
  await expect(filter(page)).toHaveValue('2')

  await site.open(page, '?rating=5')
  await filter(page).fill('3')
  await page.goBack()
  await expect(filter(page)).toHaveValue('5')
  await site.open(page, 'tag/quick/')
  await expect(filter(page)).toHaveValue('3')
})

test('a card that is filtered away passes the focus on', async ({ page }) => {
  await filter(page).fill('2')
  await expect(page.getByText('Showing 2 of 3')).toBeVisible()
  await star(card(page, 'Stew'), 2).press('ArrowLeft')
  await expect(card(page, 'Soup').getByRole('link').first()).toBeFocused()
  await star(card(page, 'Soup'), 1).click()
  await expect(page.getByRole('status').filter({ hasText: 'Showing 0 of 3' })).toBeFocused()
})

test("a card's form is short, and closes without losing the rating or the text", async ({
  page,
}) => {
  const soup = card(page, 'Soup')
  const form = soup.locator('form')
  expect((await form.boundingBox()).height).toBeLessThan(300)
  await form.getByLabel('Message').fill('Good')
  await form.getByRole('button', { name: 'Close' }).click()
  await expect(form).toBeHidden()
  await expect(star(soup, 4)).toBeFocused()
  await page.keyboard.press('ArrowRight')
  await expect(form.getByLabel('Message')).toHaveValue('Good')
  await expect(form).toBeVisible()
})

test('a control anywhere in the page drives the same filter', async ({ page }) => {
  await page.getByLabel('At least').selectOption('3')
  await expect(shownTitles(page)).toHaveText(['Soup'])
  await page.reload()
  await expect(filter(page)).toHaveValue('3')
})
