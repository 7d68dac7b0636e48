import { expect, test } from '@playwright/test'
import { holdScripts, serveSite, whenLive } from './reader.js'

const stew = (
  title,
  first = '',
) => `---\ntitle: ${title}\nservings: 4-6\n${first && 'aliases: [/old-stew/]'}\n---
A story.

## Ingredients

${first}- 1 lb beef
- 2 cups [stock](/stock/)

## Method

1. Brown the beef for 10-12 minutes.
2. Bake at 200°C for 1½ hours.
3. Serve with [5 minute bread](/stock/).

## Notes

It keeps.`

const site = serveSite({
  'content/stew.md': stew('Stew'),
  'content/edited.md': stew('Edited', '- 1 onion\n'),
  'content/stock.md':
    '# Stock\n\n*4 servings*\n\n---\n\n- *2* onions\n- 5 spice powder\n\n---\n\nSimmer.',
  'content/pie.md': `# Pie\n\n## Ingredients\n\n- 1 egg\n- 1 egg\n\n## Method\n\nStep 1: Mix it well.\n\nStep 2: Roll it out.

## Filling\n\nNow for the inside.\n\n## Ingredients\n\n- 3 apples\n\n## Method\n\nPeel the apples.\n\nSlice the apples.`,
})

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const box = (scope, name) => scope.getByRole('checkbox', { name })
const cookView = (page) => page.getByRole('dialog', { name: 'Cook mode' })
const clocks = (page) => page.getByRole('timer')
/** The ticks' code comes late, and then stores what was ticked meanwhile. */
const whenTicksAreStored = (page, count) =>
  page.waitForFunction(
    (count) => JSON.parse(localStorage.getItem('parboil:1:%2F:ticks:stew'))?.length === count,
    count,
  )
async function quickView(page) {
  await site.open(page, '')
  await page.locator('a[data-quick-view][href="/stew/"]').click()
}
/** Time stands still, while the timeouts that the tools wait for still run. */
async function stopClock(page) {
  let now = 1_000_000
  await page.clock.setFixedTime(now)
  return (seconds) => page.clock.setFixedTime((now += seconds * 1000))
}

test('a tap on a line ticks it, until the ticks are cleared', async ({ page }) => {
  await site.open(page, 'stew/')
  await box(page, 'Bake at').press('Space')
  await whenTicksAreStored(page, 1)
  await page.getByText('1 lb beef').click()
  await button(page, '10-12 minutes').click()
  await site.open(page, 'stew/')
  await expect(box(page, '1 lb beef')).toBeChecked()
  await expect(box(page, 'Bake at')).toBeChecked()
  await expect(box(page, 'Brown the beef')).not.toBeChecked()
  await button(page, 'Clear ticks').click()
  await expect(page.locator('[data-tick]:checked')).toHaveCount(0)
  await site.open(page, 'stew/')
  await expect(page.locator('[data-tick]:checked')).toHaveCount(0)
})

test('ticks follow their words through an edit and a rename', async ({ page }) => {
  await site.open(page, 'stew/')
  await box(page, '1 lb beef').check()
  await whenTicksAreStored(page, 1)
  await page.evaluate(() => {
    const key = 'parboil:1:%2F:ticks:'
    localStorage.setItem(`${key}old-stew`, localStorage.getItem(`${key}stew`))
  })
  await site.open(page, 'edited/')
  await expect(page.locator('[data-tick]:checked + div')).toHaveText(['1 lb beef'])
})

test('the script keeps early ticks, and moves nothing', async ({ page }) => {
  const release = await holdScripts(page)
  await page.goto(site.url('stew/'), { waitUntil: 'commit' })
  await box(page, 'beef').first().check()
  await box(page, 'stock').check()
  await expect(button(page, '1½ hours')).toHaveCount(0)
  const place = () =>
    page.getByText('1½ hours').evaluate((time) => {
      const words = new Range()
      words.selectNodeContents(time)
      const { x, y } = words.getBoundingClientRect()
      return [Math.round(x), Math.round(y + scrollY)]
    })
  const before = await place()
  release()
  await whenLive(page)
  await whenTicksAreStored(page, 2)
  expect(await place()).toEqual(before)
  await site.open(page, 'stew/')
  await expect(page.locator('[data-tick]:checked')).toHaveCount(2)
})

test('each list is beside its steps, in order, and no step is numbered twice', async ({ page }) => {
  await site.open(page, 'pie/')
  await expect(page.locator('.recipe-body h2')).toHaveText([
    'Ingredients',
    'Method',
    'Filling',
    'Ingredients',
    'Method',
  ])
  await expect(page.locator('.steps [data-number]')).toHaveText([/Peel/, /Slice/])
  const top = async (id) => (await page.locator(id).boundingBox()).y
  expect(await top('#steps')).toBe(await top('#ingredients'))
  await page.setViewportSize({ width: 320, height: 640 })
  expect(await top('#steps')).toBeGreaterThan(await top('#ingredients'))
  await box(page, '1 egg').first().check()
  await expect(box(page, '1 egg').last()).not.toBeChecked()
})

test('in RecipeMD only an amount in italics scales', async ({ page }) => {
  await site.open(page, 'stock/')
  await button(page, '2×').click()
  await expect(page.locator('.ingredients li')).toHaveText(['4 onions', '5 spice powder'])
})

test('cook mode goes step by step, with the scaled ingredients at hand', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.wakeLock)
  await site.open(page, 'stew/')
  await button(page, '2×').click()
  await expect(box(page, '2 lb beef')).toBeVisible()
  await button(page, 'Cook mode').click()
  const view = cookView(page)
  await expect(view).toContainText('Step 1 of 3Brown the beef')
  await box(view, '2 lb beef').check()
  await page.keyboard.press('ArrowRight')
  await expect(view).toContainText('Step 2 of 3Bake')
  await view.dispatchEvent('touchstart', { touches: [{ identifier: 0, clientX: 300 }] })
  await view.dispatchEvent('touchend', { changedTouches: [{ identifier: 0, clientX: 100 }] })
  await expect(button(view, 'Finish')).toBeVisible()
  await button(view, 'Back').click()
  await expect(view).toContainText('Step 2 of 3')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Cook mode')).toBeFocused()
  await expect(box(page, '2 lb beef')).toBeChecked()
})

test('cook mode holds the wake lock, takes it again, and lets it go', async ({ page }) => {
  await page.addInitScript(() => {
    window.locks = []
    navigator.wakeLock.request = async () => {
      const at = window.locks.push('held') - 1
      return { release: async () => (window.locks[at] = 'released') }
    }
  })
  const locks = () => expect.poll(() => page.evaluate(() => window.locks))
  const comeBack = () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  await site.open(page, 'stew/')
  await button(page, 'Cook mode').click()
  await locks().toEqual(['held'])
  await comeBack()
  await locks().toEqual(['released', 'held'])
  await button(cookView(page), 'Close').click()
  await locks().toEqual(['released', 'released'])
  await comeBack()
  await locks().toEqual(['released', 'released'])
})

test('timers run together, pause, and are right after a reload and a sleep', async ({ page }) => {
  const wait = await stopClock(page)
  await site.open(page, 'stew/')
  await button(page, 'US').click()
  await expect(page.locator('.steps li').nth(1)).toHaveText('Bake at 400°F for 1½ hours.')
  await expect(page.locator('[data-timer]')).toHaveCount(2)
  await button(page, '10-12 minutes').click()
  await button(page, '1½ hours').press('Enter')
  await expect(clocks(page)).toHaveText(['10:00', '1:30:00'])
  await wait(60)
  const beef = page.getByRole('group', { name: 'Brown the beef for 10-12 minutes' })
  await button(beef, 'Pause').click()
  await site.open(page, 'stew/')
  await wait(1800)
  await expect(clocks(page)).toHaveText(['9:00', '59:00'])
  await button(beef, 'Resume').click()
  await wait(5)
  await expect(clocks(beef)).toHaveText('8:55')
  await button(beef, 'Cancel').click()
  await expect(clocks(page)).toHaveText(['58:55'])
})

test('at zero a timer sounds, buzzes and says so, in cook mode too', async ({ page }) => {
  await page.addInitScript(() => {
    window.signs = new Set()
    navigator.vibrate = () => window.signs.add('buzz')
    OscillatorNode.prototype.start = () => window.signs.add('beep')
    OscillatorNode.prototype.stop = () => {}
  })
  const wait = await stopClock(page)
  await site.open(page, 'stew/')
  const title = await page.title()
  await button(page, 'Cook mode').click()
  const view = cookView(page)
  await button(view, '10-12 minutes').click()
  await expect(clocks(view)).toHaveText('10:00')
  await wait(600)
  await expect(view.locator('[aria-live=assertive]')).toHaveText(/^Time is up: Brown the beef/)
  await expect(page).toHaveTitle(/Time is up/)
  await expect
    .poll(async () => {
      await wait(2)
      return page.evaluate(() => [...window.signs].sort())
    })
    .toEqual(['beep', 'buzz'])
  await button(view, 'Dismiss').click()
  await expect(page).toHaveTitle(title)
  await expect(clocks(page)).toHaveCount(0)
})

test('it all works in quick view, and a timer outlasts the dialog', async ({ page }) => {
  await quickView(page)
  await box(page, 'Bake at').check()
  await whenTicksAreStored(page, 1)
  await page.getByText('1 lb beef').click()
  await button(page, '1½ hours').click()
  await button(page, 'Cook mode').click()
  await button(cookView(page), 'Pause').click()
  await page.keyboard.press('Escape')
  await button(page, 'Resume').click()
  await button(page, 'Close').click()
  await button(page, 'Pause').click()
  await site.open(page, 'stew/')
  await expect(box(page, '1 lb beef')).toBeChecked()
  await expect(button(page, 'Resume')).toBeVisible()
})

test('print is the recipe alone, black on white, and says its scale', async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (document.body.dataset.printed = 'yes')))
  await site.open(page, 'stew/')
  await button(page, '2×').click()
  await box(page, '2 lb beef').check()
  await button(page, '1½ hours').click()
  await expect(clocks(page)).toBeVisible()
  await button(page, 'Print').click()
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes')
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' })
  await expect(page.getByText('Scale 2× · Serves 8-12')).toBeVisible()
  await expect(page.getByText('It keeps.')).toBeVisible()
  await expect(page.locator(':is(button, input, nav, .card):visible')).toHaveCount(0)
  await expect(page.getByText('2 lb beef')).toHaveCSS('color', 'rgb(0, 0, 0)')
  await expect(page.getByText('2 lb beef')).toHaveCSS('text-decoration-line', 'none')
})
