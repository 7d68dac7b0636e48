import { expect, test } from '@playwright/test'
import { holdScripts, recipe, serveSite, whenLive } from './reader.js'

const site = serveSite({
  'content/soup.md': recipe('Soup'),
  'content/pages/about.md': '---\ntitle: About\n---\nHello.\n',
})

const toggle = (page, text) => page.locator('.site-header summary', { hasText: text })
const link = (page) => page.getByRole('link', { name: 'About' })
const dish = (page) => page.getByLabel('Dish')

test.use({ viewport: { width: 360, height: 700 } })

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })

    test('opening the form or the menu closes the other, and the form sends', async ({ page }) => {
      await page.goto(site.url('soup/'))
      if (javaScriptEnabled) await whenLive(page)
      await expect(link(page)).toBeHidden()
      await toggle(page, 'Suggest a recipe').click()
      await dish(page).fill(`Pie ${javaScriptEnabled}`)
      await toggle(page, 'Menu').click()
      await expect(link(page)).toBeVisible()
      await expect(dish(page)).toBeHidden()
      await toggle(page, 'Suggest a recipe').click()
      await expect(link(page)).toBeHidden()
      await dish(page).press('Enter')
      await expect(page.getByText('Your message has been sent')).toBeVisible()
      expect(JSON.stringify(await site.inbox())).toContain(`Pie ${javaScriptEnabled}`)
    })
  })
}

test('Escape closes either, and the focus returns', async ({ page }) => {
  await site.open(page)
  for (const [text, inside] of [
    ['Menu', link(page)],
    ['Suggest', dish(page)],
  ]) {
    await toggle(page, text).press('Enter')
    await inside.focus()
    await expect(inside).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(inside).toBeHidden()
    await expect(toggle(page, text)).toBeFocused()
  }
})

test('a draft reopens the form, until the reader closes it', async ({ page }) => {
  await site.open(page)
  await toggle(page, 'Suggest').click()
  await dish(page).fill('Pie')
  const stored = () => page.evaluate(() => Object.values(localStorage).join())
  await expect.poll(stored).toContain('Pie')
  await page.reload()
  await expect(dish(page)).toBeVisible()
  await page.keyboard.press('Escape')
  await expect.poll(stored).toContain('"isOpen":false')
  await site.open(page, 'soup/')
  await expect(dish(page)).toHaveValue('Pie')
  await expect(dish(page)).toBeHidden()
})

test('nothing moves when the script arrives', async ({ page }) => {
  const release = await holdScripts(page)
  await page.goto(site.url('about/'), { waitUntil: 'commit' })
  await toggle(page, 'Suggest').click()
  const boxes = () => Promise.all([page.locator('h1').boundingBox(), dish(page).boundingBox()])
  const before = await boxes()
  release()
  await whenLive(page)
  expect(await boxes()).toEqual(before)
})

test('a wide screen shows the links, and no menu button', async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 700 })
  await site.open(page)
  await expect(link(page)).toBeVisible()
  await expect(toggle(page, 'Menu')).toBeHidden()
})
