import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import sharp from 'sharp'
import { buildClone } from '../test-support/clone.js'
import { startMailServer } from '../test-support/notices.js'
import { makeSite, parboil, startParboil } from '../test-support/site.js'
import { star, whenLive } from './reader.js'

const PASSWORD = 'three green pears'
const SLOW = { timeout: 90_000 }

const running = []
test.afterAll(() => Promise.all(running.map((it) => it.stop())))
const started = async (starting) => running.at(running.push(await starting) - 1)

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click()

async function writeRecipe(page, url) {
  await page.goto(`${url}_admin/`)
  await page.getByRole('link', { name: 'Recipes' }).click()
  await page.getByLabel('Title').fill('Pear crumble')
  await press(page, 'New recipe')
  await whenLive(page)
  const box = page.getByLabel('Markdown')
  await box.fill((await box.inputValue()).replace('200 g of the first ingredient', '4 ripe pears'))

  const create = { width: 900, height: 600, channels: 3, background: 'olive' }
  const photo = [...(await sharp({ create }).jpeg().toBuffer())]
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const data = new DataTransfer()
    data.items.add(new File([new Uint8Array(bytes)], 'IMG_0001.JPG'))
    return data
  }, photo)
  await box.dispatchEvent('drop', { dataTransfer })
  await expect(page.frameLocator('iframe').getByAltText('Pear crumble')).toBeVisible(SLOW)
  await press(page, 'Publish')
  await expect(page.getByRole('button', { name: 'Unpublish' })).toBeVisible(SLOW)
}

test('from a new folder to an answered review on a live blog', async ({ page, browser }) => {
  test.setTimeout(600_000)
  const dir = makeSite()
  await parboil(['init', dir])
  const dev = await started(startParboil('dev', dir))
  await writeRecipe(page, dev.url)

  const clone = await buildClone(dir)
  const mail = await started(startMailServer())
  const env = { ...mail.env, PARBOIL_ADMIN_PASSWORD: PASSWORD }
  const from = join(clone, 'node_modules/parboil')
  const { url } = await started(startParboil('serve', clone, { env, from }))

  const reader = await browser.newPage()
  await reader.goto(`${url}pear-crumble/`)
  await whenLive(reader)
  await expect(reader.locator('main')).toContainText('4 ripe pears')
  await expect(reader.getByAltText('Pear crumble')).toHaveJSProperty('complete', true)
  await expect(reader.getByAltText('Pear crumble')).not.toHaveJSProperty('naturalWidth', 0)
  await star(reader, 5).first().check()
  await reader.locator('.feedback-form').getByLabel('Message').fill('Can I use apples?')
  await press(reader, 'Send feedback')
  await expect.poll(() => mail.received[0]?.body, SLOW).toMatch(/\/_admin\/[^]*Can I use apples\?/)

  await page.setViewportSize({ width: 390, height: 844 })
  await page.goto(`${url}_admin/`)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await page.getByLabel('Password').fill(PASSWORD)
  await press(page, 'Log in')
  await page.locator('.item').getByText('Reply', { exact: true }).click()
  await page.locator('.item').getByLabel('Your reply').fill('Yes, sharp ones.')
  await press(page, 'Reply and approve')
  await expect(page.getByText('Replied to 1 item.')).toBeVisible()

  await expect(async () => {
    await reader.reload()
    const reviews = await reader.locator('#reader-reviews').textContent({ timeout: 1000 })
    expect(reviews).toMatch(/Can I use apples\?[^]*Author’s reply[^]*Yes, sharp ones\./)
  }).toPass(SLOW)
  await reader.close()
})
