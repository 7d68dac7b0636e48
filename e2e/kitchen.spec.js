import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { holdScripts, serveSite, store, whenLive } from './reader.js'

const site = serveSite({
  'content/stew.md': `---\ntitle: Stew\nservings: 4\naliases: [/old-stew/]\n---
A story.

## Ingredients

- 2 onions
- Nuts, 250

### To serve

- 100 g **rice**

## Method

1. Brown the onions for 10 minutes, stirring now and then, and add the nuts.
2. Simmer for 20 minutes, and rest for 5 minutes.
3. Serve.`,
  'content/pages/about.md': '# About\n\nUs.',
})

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const onions = (page) => page.locator('.ingredients li').first()
const cookView = (page) => page.getByRole('dialog', { name: 'Cook mode' })
const quickView = (page) => page.getByRole('dialog', { name: 'Quick view' })
async function openQuickView(page) {
  await site.open(page, '')
  await page.locator('a[data-quick-view]').click()
  await expect(button(quickView(page), '2×')).toBeVisible()
}
async function audit(page) {
  const axe = new AxeBuilder({ page }).setLegacyMode()
  const { violations } = await axe.withTags(['wcag2a', 'wcag2aa', 'wcag22aa']).analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map((it) => `${id} ${it.html}`))).toEqual([])
}

test.describe('the scale', () => {
  test('is remembered, is in the address, and comes from a link', async ({ page }) => {
    await site.open(page, 'stew/?from=mail#recipe')
    await button(page, '2×').click()
    await expect(page).toHaveURL(site.url('stew/?from=mail&scale=2#recipe'))
    await site.open(page, 'stew/')
    await expect(onions(page)).toHaveText('4 onions')
    await expect(page).toHaveURL(site.url('stew/?scale=2'))
    await site.open(page, 'stew/?scale=1.5')
    await expect(page.getByLabel('Servings')).toHaveValue('6')
    await site.open(page, 'stew/?scale=-1')
    await expect(onions(page)).toHaveText('3 onions')
    await button(page, '1×').click()
    await expect(page).toHaveURL(site.url('stew/'))
    expect(await page.evaluate(() => localStorage.length)).toBe(0)
  })

  test("is in the quick view's link, and not in the list's address", async ({ page }) => {
    await openQuickView(page)
    await button(page, '3×').click()
    const link = page.getByRole('link', { name: 'Open the full page' })
    await expect(link).toHaveAttribute('href', /\/stew\/\?scale=3$/)
    await expect(page).toHaveURL(site.url())
    await button(page, 'Close').click()
    await page.locator('a[data-quick-view]').click()
    await expect(onions(page)).toHaveText('6 onions')
    await expect(link).toHaveAttribute('href', /scale=3$/)
  })

  test('shows its label only with its amounts', async ({ page }) => {
    const release = await holdScripts(page, '**/rescale-*.js')
    await site.open(page, 'stew/')
    await button(page, '2×').click()
    await button(page, 'More').click()
    await expect(page.locator('.recipe-scaler')).toHaveAttribute('aria-busy', 'true')
    await expect(button(page, '1×')).toHaveAttribute('aria-pressed', 'true')
    await expect(page.getByLabel('Servings')).toHaveValue('4')
    await expect(page.locator('.recipe-scaler__note b')).toBeHidden()
    release()
    await expect(page.locator('.recipe-scaler__note b')).toHaveText('Scale 2.25× · Serves 9')
    await expect(page.locator('.ingredients li').last()).toHaveText('225 g rice')
  })

  test('says when it cannot change, and works again with no reload', async ({ page }) => {
    await page.route('**/rescale-*', (route) => route.abort())
    await site.open(page, 'stew/?scale=2')
    await expect(page.getByRole('alert')).toContainText('try again')
    await expect(button(page, '1×')).toHaveAttribute('aria-pressed', 'true')
    await page.unroute('**/rescale-*')
    await button(page, '3×').click()
    await expect(onions(page)).toHaveText('6 onions')
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
})

test.describe('with no service worker', () => {
  test.use({ serviceWorkers: 'block' })
  test('an open page keeps all its tools when the connection drops', async ({ page, context }) => {
    const loaded = ['rescale', 'cook-view', 'timer-tray'].map((name) =>
      page.waitForResponse(`**/${name}-*.js`),
    )
    await page.goto(site.url('stew/'), { waitUntil: 'networkidle' })
    await Promise.all(loaded)
    await expect
      .poll(() =>
        page.evaluate(
          () =>
            performance.getEntriesByType('resource').at(-1).responseEnd + 1000 < performance.now(),
        ),
      )
      .toBe(true)
    await context.setOffline(true)
    await button(page, '2×').click()
    await expect(onions(page)).toHaveText('4 onions')
    await button(page, 'Save').click()
    await expect(button(page, 'Save')).toHaveAttribute('aria-pressed', 'true')
    await button(page, 'Cook mode').click()
    await button(cookView(page), '10 minutes').click()
    await expect(page.getByRole('timer')).toBeVisible()
  })
})

test('cook mode remembers its step until it is finished', async ({ page }) => {
  await site.open(page, 'stew/')
  await button(page, 'Cook mode').click()
  await button(page, 'Next step').click()
  await page.reload()
  await button(page, 'Cook mode').click()
  await expect(cookView(page)).toContainText('Step 2 of 3')
  await button(page, 'Next step').click()
  await button(page, 'Finish').click()
  await button(page, 'Cook mode').click()
  await expect(cookView(page)).toContainText('Step 1 of 3')
})

test('Back closes cook mode, then the quick view, and then leaves', async ({ page }) => {
  const back = () => page.evaluate(() => history.back())
  await site.open(page, 'about/')
  await openQuickView(page)
  await page.getByRole('link', { name: 'Jump to recipe' }).click()
  await button(page, 'Cook mode').click()
  await button(cookView(page), 'Close').click()
  await button(page, 'Cook mode').click()
  await expect(cookView(page)).toBeVisible()
  await back()
  await expect(cookView(page)).toBeHidden()
  await expect(quickView(page)).toBeVisible()
  await back()
  await expect(quickView(page)).toBeHidden()
  await expect(page).toHaveURL(site.url())
  await back()
  await expect(page).toHaveURL(site.url('about/'))
})

for (const [width, height] of [
  [390, 844],
  [844, 390],
  [640, 360],
  [422, 195],
  [195, 422],
]) {
  test(`three timers leave the step in sight at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    await site.open(page, 'stew/')
    for (const time of ['10 minutes', '20 minutes', '5 minutes'])
      await button(page, time).press('Enter')
    await button(page, 'Cook mode').press('Enter')
    const view = cookView(page)
    await expect(view.getByRole('timer')).toHaveCount(3)
    const step = view.locator('[data-cook=step] > div')
    await expect(step).toBeInViewport({ ratio: 0.99 })
    await step.click({ trial: true })
    expect(await view.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0)
    await button(view, 'Cancel').last().click()
    await button(view, 'Next step').click()
    await expect(step).toBeInViewport({ ratio: 0.99 })
  })
}

test('a timer of any length gains a minute, and links to its recipe from any page', async ({
  page,
}) => {
  await page.addInitScript(() => (navigator.audioSession = { type: 'auto' }))
  await page.clock.setFixedTime(1_000_000)
  await site.open(page, 'stew/')
  await button(page, 'Cook mode').click()
  await button(cookView(page), 'Set a timer').press('Enter')
  await expect(page.getByLabel('Minutes', { exact: true })).toBeFocused()
  await page.keyboard.type('7.5')
  await page.keyboard.press('Tab')
  await page.keyboard.type('Rice')
  await page.keyboard.press('ArrowRight')
  await audit(page)
  await page.keyboard.press('Enter')
  await expect(button(page, 'Set a timer')).toBeFocused()
  await expect(cookView(page)).toContainText('Step 1 of 3')
  expect(await page.evaluate(() => navigator.audioSession.type)).toBe('playback')

  await site.open(page, 'about/')
  const timer = page.getByRole('group', { name: 'Rice' })
  await button(timer, '+1 minute').click()
  await expect(timer.getByRole('timer')).toHaveText('8:30')
  await page.clock.setFixedTime(2_000_000)
  await expect(timer).toContainText('Time is up')
  await audit(page)
  await button(timer, '+1 minute').click()
  await expect(timer.getByRole('timer')).toHaveText('1:00')
  await expect(button(page, 'Set a timer')).toBeVisible()
  await timer.getByRole('link', { name: 'Stew' }).click()
  await expect(page).toHaveURL(site.url('stew/'))
})

test('an open quick view prints its recipe alone', async ({ page }) => {
  await openQuickView(page)
  await button(page, '10 minutes').click()
  await page.emulateMedia({ media: 'print' })
  await expect(onions(page)).toBeVisible()
  const others = ':is(button, input, nav, .card, .timer-tray, .page-header, .quick-view__bar)'
  await expect(page.locator(`${others}:visible`)).toHaveCount(0)
})

test('a saved recipe is listed with its note, until it is taken out', async ({ page }) => {
  await site.open(page, 'saved/')
  await expect(page.getByText('Nothing is saved yet')).toBeVisible()
  await store(page, {
    'saved:old-stew': { version: 1, url: '/old-stew/', title: 'Old stew', savedAt: 1 },
    'saved:away': { version: 1, url: '//example.com/', title: 'From a file', savedAt: 2 },
    'note:stew': '<b>Less</b> salt',
  })
  await site.open(page, 'stew/')
  await expect(button(page, 'Save')).toHaveAttribute('aria-pressed', 'true')
  await page.locator('footer').getByRole('link', { name: 'Saved recipes' }).click()
  const items = page.locator('.keep-list li')
  await expect(items).toHaveText([/^Stew\s*Remove\s*<b>Less<\/b> salt$/])
  await audit(page)
  await button(page, 'Remove').press('Enter')
  await expect(button(page, 'Undo')).toBeFocused()
  await items.getByRole('link').click()
  await expect(page.getByLabel('Your private note')).toBeVisible()
  await expect(button(page, 'Save')).toHaveAttribute('aria-pressed', 'false')
  await button(page, 'Save').press('Enter')
  await page.locator('main').getByRole('link', { name: 'Saved recipes' }).click()
  await expect(items.getByRole('link')).toHaveAttribute('href', '/stew/')
})

test('a note is kept, follows a rename, and is printed', async ({ page }) => {
  await site.open(page, 'stew/')
  await button(page, 'Add a private note').press('Enter')
  const note = page.getByLabel('Your private note')
  await expect(note).toBeFocused()
  await page.keyboard.type('<b>Less</b> salt')
  await audit(page)
  await store(page, { 'note:old-stew': 'From before' })
  await page.reload()
  await expect(note).toHaveValue('<b>Less</b> salt\n\nFrom before')
  await page.emulateMedia({ media: 'print' })
  await expect(page.locator('.keep-note > :visible')).toHaveText([/^<b>Less<\/b> salt/])
  await page.emulateMedia({ media: 'screen' })
  await note.fill('')
  await expect(note).toBeFocused()
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
})

test('a note that the browser refuses is not lost in silence', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  await openQuickView(page)
  await button(page, 'Save').click()
  await button(page, 'Add a private note').click()
  await page.getByLabel('Your private note').fill('Less salt')
  await expect(page.getByRole('alert')).toHaveText([/full or blocked/, /Copy your note/])
  await button(page, 'Close').click()
  await page.locator('a[data-quick-view]').click()
  await expect(page.getByLabel('Your private note')).toHaveValue('Less salt')
  await expect(page.getByRole('alert')).toContainText('Copy your note')
  await button(page, 'Close').click()
  const asking = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  expect((await asking).type()).toBe('beforeunload')
  await (await asking).accept()
})

test('the ingredients are copied, and the link shared, at the present scale', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await site.open(page, 'stew/?scale=2')
  await expect(onions(page)).toHaveText('4 onions')
  await button(page, 'Copy ingredients').press('Enter')
  await expect(page.getByText('Ingredients copied.')).toBeVisible()
  expect(await clipboard()).toBe(
    'Stew\nScale 2× · Serves 8\n\nIngredients\n4 onions\nNuts, 250 (not scaled)\n\nTo serve\n200 g rice',
  )
  await button(page, 'Share').press('Enter')
  await expect.poll(clipboard).toBe(site.url('stew/?scale=2'))

  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject()))
  await button(page, 'Share').click()
  await expect(page.getByLabel('copy it yourself')).toHaveValue(site.url('stew/?scale=2'))
  await page.evaluate(() => void (navigator.share = async (data) => (window.shared = data)))
  await button(page, 'Share').click()
  expect(await page.evaluate(() => window.shared)).toEqual({
    title: 'Stew',
    url: site.url('stew/?scale=2'),
  })
})

test('a tool whose code does not arrive is hidden', async ({ browser }) => {
  const page = await browser.newPage({ serviceWorkers: 'block' })
  await page.route('**/{idle,keep-share}-*.js', (route) => route.abort())
  await site.open(page, 'stew/')
  await expect(page.locator('.keep-share')).toBeHidden()
  await expect(button(page, 'Print')).toBeVisible()
  await page.close()
})

test('a browser too old for the tools shows the whole recipe, and none of them', async ({
  page,
}) => {
  await page.route('**/*.css', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: (await response.text()).replaceAll('1lh', '1unknown') })
  })
  await page.goto(site.url('stew/'))
  await whenLive(page)
  await expect(onions(page)).toBeVisible()
  await expect(page.locator('.recipe-body button:visible')).toHaveCount(0)
})
