import { expect, test } from '@playwright/test'
import { card, filter, rate, recipe, serveSite, star, store } from './reader.js'

const TITLES = [...'ABCDEFGHIJKL'].map((letter) => `Dish ${letter}`)
const recipes = Object.fromEntries(
  TITLES.map((title, at) => [`content/${at}.md`, recipe(title, `date: 2024-01-${28 - at}`)]),
)
const live = (page) => page.locator('.card:has(.feedback-form.is-live)')
const shownTitles = (page) => page.locator('.card:visible h2')

test.use({ viewport: { width: 390, height: 700 } })

test.describe('a card out of sight', () => {
  const site = serveSite(recipes)
  const last = (page) => card(page, 'Dish L')

  test('is hydrated when it is seen', async ({ page }) => {
    await site.open(page)
    await expect(live(page).first()).toContainText('Dish A')
    expect(await live(page).count()).toBeLessThan(5)
    await expect(last(page).locator('textarea')).toHaveCount(0)
    await last(page).scrollIntoViewIfNeeded()
    await expect(live(page).last()).toContainText('Dish L')
  })

  test('follows the filter, and shows its stored stars', async ({ page }) => {
    await site.open(page)
    await store(page, { 'rating:11': 4 })
    await site.open(page)
    await filter(page).fill('3')
    await expect(shownTitles(page)).toHaveText(['Dish L'])
    await expect(star(last(page), 4)).toBeChecked()
    await filter(page).fill('0')
    await expect(shownTitles(page)).toHaveText(TITLES)
  })

  test('follows the filter when the search cannot be loaded', async ({ page }) => {
    await page.route('**/search-index.json', (route) => route.fulfill({ status: 404 }))
    await site.open(page)
    await rate(card(page, 'Dish A'), 4)
    await filter(page).fill('3')
    await expect(shownTitles(page)).toHaveText(['Dish A'])
    await expect(page.getByText('1 recipe on this page')).toBeVisible()
  })

  test('opens with its draft when it is seen', async ({ page }) => {
    await site.open(page)
    await store(page, { 'draft:feedback:11': { version: 1, values: { message: 'Unsent' } } })
    await site.open(page)
    await last(page).scrollIntoViewIfNeeded()
    await expect(last(page).getByLabel('Message')).toHaveValue('Unsent')
  })

  test('takes a star at once, and sends it for its own recipe', async ({ page }) => {
    await site.open(page)
    const staysChecked = (radio) =>
      new Promise((resolve) => {
        const hydrated = new MutationObserver(() => resolve(radio.checked))
        hydrated.observe(radio.form, { attributeFilter: ['class'] })
        radio.click()
      })
    expect(await star(last(page), 2).evaluate(staysChecked)).toBe(true)
    await last(page).getByLabel('Message').fill('Far down')
    await last(page).getByRole('button', { name: 'Send feedback' }).click()
    await expect(last(page)).toContainText('Thank you')
    expect(await site.inbox()).toMatchObject([{ recipe: '11', rating: 2, message: 'Far down' }])
  })
})

test.describe('with a minimum that the theme sets', () => {
  const site = serveSite({
    ...recipes,
    'theme/footer.ts': `import { html, vueData } from 'parboil'
      export default () => {
        vueData({ minimumRating: 3 })
        return html\`<footer></footer>\`
      }`,
  })

  test('a card that was sent hidden shows if it is rated well', async ({ page }) => {
    await site.open(page)
    await store(page, { 'rating:11': 4 })
    await site.open(page)
    await expect(shownTitles(page)).toHaveText(['Dish L'])
  })
})
