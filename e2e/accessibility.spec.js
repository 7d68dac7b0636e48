import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { HtmlValidate } from 'html-validate'
import { copyExample, parboil, startParboil, writeFiles } from '../test-support/site.js'
import { card, filter, holdScripts, star, whenLive } from './reader.js'

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
const PHONE = { width: 320, height: 640 }
const DESKTOP = { width: 1280, height: 800 }

/** What the example blog has none of. Short archives keep axe quick. */
const EXTRAS = {
  'content/site.yml': `title: Kitchen
description: Good home cooking.
url: https://example.com/
postsPerPage: 4
forms:
  contact:
    fields:
      - { name: email, type: email, required: true }
      - { name: diet, options: [Vegan, Other] }
      - { name: milk, type: radio, options: [Oat, Soy], required: true, when: diet = Vegan }
      - { name: days, type: checkbox, options: [Mon, Tue], required: true }
`,
  'content/pages/contact.md': '---\ntitle: Contact\nform: contact\n---\nWrite to me.\n',
  'content/posts/news.md': `---\ntitle: Donaudampfschifffahrtsgesellschaftskapitän\ndate: 2026-01-01\n---
See [the soup](/french-onion-soup/) and https://example.com/${'long'.repeat(20)}.

> A quotation.

| Flour | Water |
| --- | --- |
| 500 g | 400 g |
`,
  'content/reviews/shakshuka.yml': `post: shakshuka
reviews:
  - { id: a, date: 2026-01-01, name: Reader, rating: 4, subject: Good, message: Hot, reply: Thanks }
`,
}

let dir, server
test.beforeAll(async () => {
  dir = copyExample()
  writeFiles(dir, EXTRAS)
  const { status, stderr } = await parboil(['build', dir])
  expect(status, stderr).toBe(0)
  server = await startParboil('serve', dir)
})
test.afterAll(() => server?.stop())

let thirdParties
test.beforeEach(async ({ context }) => {
  thirdParties = []
  await context.route(
    (url) => !url.href.startsWith(server.url),
    (route) => {
      thirdParties.push(route.request().url())
      return route.abort()
    },
  )
})
test.afterEach(() => expect(thirdParties).toEqual([]))

async function open(page, path) {
  await page.goto(server.url + path)
  await whenLive(page)
}
const button = (scope, name) => scope.getByRole('button', { name, exact: true })

/** Checks the page as it stands: light on a desktop, and dark on the narrowest phone. */
async function audit(
  page,
  state,
  views = [
    ['light', DESKTOP],
    ['dark', PHONE],
  ],
) {
  for (const [colorScheme, size] of views) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.setViewportSize(size)
    const where = `${state}, ${colorScheme}, ${size.width} px`
    // Legacy mode spares a blank tab for each run, and only matters to frames from other origins.
    const axe = new AxeBuilder({ page }).setLegacyMode()
    const { violations } = await axe
      .options({ runOnly: WCAG_22_AA, resultTypes: ['violations'] })
      .analyze()
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    )
    expect.soft(found, where).toEqual([])
    const overflows = await page
      .locator('html, dialog[open]')
      .evaluateAll((all) => all.map((it) => it.scrollWidth - it.clientWidth))
    expect.soft(Math.max(...overflows), `sideways scrolling: ${where}`).toBeLessThanOrEqual(0)
  }
}

test.describe('axe finds nothing, and nothing scrolls sideways', () => {
  for (const path of ['page/2/', 'tag/quick/', 'search/', 'news/', 'thank-you/', 'missing/']) {
    test(`on /${path}`, async ({ page }) => {
      await open(page, path)
      await audit(page, path)
    })
  }

  test('on the home page, with filters, results and quick view', async ({ page }) => {
    await open(page, '')
    await star(page, 4).first().check()
    await audit(page, "a card's form")
    await button(page, 'Filters').click()
    await page.getByRole('checkbox', { name: 'quick' }).check()
    await expect(page.getByText(/Showing \d+ of/)).toBeVisible()
    await expect(page.locator('.found-card .star-rating').first()).toBeVisible()
    await audit(page, 'results')
    await page.getByRole('searchbox').fill('zzzzzz')
    await expect(page.getByText('No recipe matches.')).toBeVisible()
    await audit(page, 'no results')
    await button(page, 'Show all recipes').click()
    await page.locator('a[data-quick-view]').first().click()
    await expect(page.locator('dialog[open] .recipe-body')).toBeVisible()
    await audit(page, 'quick view')
  })

  test('on a recipe, with ticks, scaling, timers and cook mode', async ({ page }) => {
    await open(page, 'shakshuka/')
    await expect(page.locator('.review')).toBeVisible()
    await page.locator('[data-tick]').first().check()
    await button(page, '2×').click()
    await expect(page.locator('.fact-list [data-scale]')).toHaveText('6')
    await button(page, '10 minutes').click()
    await button(page, '1 minute').click()
    await expect(page.getByRole('timer')).toHaveCount(2)
    await page.clock.setFixedTime(Date.now() + 120_000)
    await expect(button(page, 'Dismiss')).toBeVisible()
    await audit(page, 'timers')
    await button(page, 'Cook mode').click()
    await expect(page.getByRole('dialog', { name: 'Cook mode' })).toBeVisible()
    await audit(page, 'cook mode')
  })

  test('on the meal plan and the shopping list', async ({ page }) => {
    await open(page, 'shakshuka/')
    await button(page, 'Add to meal plan').click()
    await page.getByRole('group', { name: 'Day' }).getByRole('button').first().click()
    await page.getByRole('link', { name: 'Open the plan' }).click()
    await button(page, 'Add week to shopping list').click()
    await button(page, 'Add a recipe').first().click()
    await expect(page.locator('.plan-search li').nth(2)).toBeVisible()
    await audit(page, 'meal plan')
    await page.getByRole('link', { name: 'Open the list' }).click()
    await page.locator('.shopping-item input').first().check()
    await page.getByLabel('Add an item').fill('Candles')
    await button(page, 'Add').click()
    await audit(page, 'shopping list')
  })

  test('on forms with errors, and in the menu', async ({ page }) => {
    await open(page, 'contact/')
    const form = page.locator('main form')
    await form.getByLabel('Diet').selectOption('Vegan')
    // Past the browser's own checks, so that the server's answer marks the fields.
    await form.evaluate((it) => (it.noValidate = true))
    await form.locator('[type=submit]').click()
    await expect(form.locator('[aria-invalid=true]').first()).toBeVisible()
    await audit(page, 'missing answers')

    await open(page, 'about/')
    await page.route('**/api/feedback', (route) => route.abort())
    await page.locator('summary', { hasText: 'Suggest a recipe' }).click()
    await page.getByLabel('Dish').fill('Pie')
    await page.getByLabel('Dish').press('Enter')
    await expect(page.locator('.form-status')).toContainText(/connection/i)
    await audit(page, 'a failed suggestion')

    await page.locator('summary', { hasText: 'Menu' }).click()
    await expect(page.getByRole('link', { name: 'Contact' })).toBeVisible()
    await audit(page, 'menu', [
      ['light', PHONE],
      ['dark', PHONE],
    ])
  })
})

test('every built page passes html-validate', async () => {
  const validator = new HtmlValidate({
    root: true,
    extends: ['html-validate:recommended'],
    rules: {
      // A title's length is the author's choice.
      'long-title': 'off',
      // HTML sends a group of checkboxes under one name.
      'form-dup-name': ['error', { shared: ['radio', 'checkbox'] }],
    },
  })
  const out = join(dir, '_site')
  const pages = readdirSync(out, { recursive: true }).filter((path) => path.endsWith('.html'))
  expect(pages).toContain('index.html')
  const found = []
  for (const path of pages) {
    const { results } = await validator.validateString(readFileSync(join(out, path), 'utf8'))
    for (const { ruleId, selector, message } of results.flatMap((it) => it.messages)) {
      found.push(`${path}: ${ruleId} at ${selector}: ${message}`)
    }
  }
  expect(found).toEqual([])
})

const tabbing =
  (page) =>
  async (target, key = 'Tab') => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press(key)
      if (await target.evaluate((it) => it === document.activeElement)) break
    }
    await expect(target).toBeFocused()
  }

test('a reader plans and shops by keyboard alone', async ({ page }) => {
  const tabTo = tabbing(page)
  async function press(target, key) {
    await tabTo(target, key)
    await page.keyboard.press('Enter')
  }
  await open(page, 'meal-plan/')
  await press(button(page, 'Add a recipe').first())
  await expect(page.getByRole('searchbox')).toBeFocused()
  await page.keyboard.type('shak')
  await press(button(page, 'Shakshuka'))
  await tabTo(page.getByLabel('Day: Shakshuka'))
  await page.keyboard.press('ArrowDown')
  await expect(page.locator('.plan-day').nth(1).getByLabel('Day: Shakshuka')).toBeFocused()
  await press(button(page, 'Add week to shopping list'), 'Shift+Tab')
  await press(page.getByRole('link', { name: 'Open the list' }))

  const boxes = page.locator('.shopping-item input')
  await tabTo(boxes.first())
  await page.keyboard.press('Space')
  await press(button(page, 'Clear list'))
  await expect(boxes).toHaveCount(0)
  await page.keyboard.press('Tab')
  await expect(button(page, 'Undo')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(boxes.first()).toBeChecked()
})

test('a reader rates, sends and filters by keyboard alone', async ({ page }) => {
  const tabTo = tabbing(page)
  await open(page, '')
  const soup = card(page, 'French onion soup')
  await tabTo(star(soup, 0))
  for (let stars = 0; stars < 4; stars++) await page.keyboard.press('ArrowRight')
  await expect(star(soup, 4)).toBeChecked()
  await tabTo(soup.getByLabel('Message'))
  await page.keyboard.type('No mouse')
  await tabTo(button(soup, 'Send feedback'))
  await page.keyboard.press('Enter')
  await expect(soup.locator('.form-status')).toContainText('Thank you')
  const inbox = JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout)
  expect(inbox).toMatchObject([{ rating: 4, message: 'No mouse' }])

  const titles = page.locator('.cards h2:visible')
  await tabTo(filter(page), 'Shift+Tab')
  await page.keyboard.type('4')
  await expect(titles).toHaveText(['French onion soup'])
  await tabTo(button(page, 'Clear filters'))
  await page.keyboard.press('Enter')
  await tabTo(page.getByRole('searchbox'), 'Shift+Tab')
  await page.keyboard.type('shakshuka')
  await expect(titles).toHaveText(['Shakshuka'])
})

test('nothing moves when the script arrives', async ({ context }) => {
  for (const size of [PHONE, DESKTOP]) {
    for (const path of ['', 'search/', 'shakshuka/', 'contact/']) {
      const page = await context.newPage()
      await page.setViewportSize(size)
      const release = await holdScripts(page)
      await page.goto(server.url + path, { waitUntil: 'commit' })
      await page.waitForFunction(() => document.readyState !== 'loading')
      // Measuring sees below the fold too, which the browser's layout-shift score does not.
      const places = () =>
        page.locator(':is(h1, h2, img, li, label, footer):visible').evaluateAll(async (all) => {
          await document.fonts.ready
          return all.map((it) => {
            const { x, y } = it.getBoundingClientRect()
            return `${it.tagName} at ${Math.round(x)}, ${Math.round(y)}`
          })
        })
      await page.waitForFunction(() =>
        [...document.querySelectorAll('link[rel=stylesheet]')].every((it) => it.sheet),
      )
      await expect(page.locator('.site-footer')).toHaveCSS('display', 'flex')
      const before = await places()
      release()
      await whenLive(page)
      expect
        .soft(await places(), `/${path} at ${size.width} px`)
        .toEqual(expect.arrayContaining(before))
      await page.close()
    }
  }
})

test('a running timer follows the cook to an archive', async ({ page }) => {
  await open(page, 'shakshuka/')
  await button(page, '10 minutes').click()
  await expect(page.getByRole('timer')).toBeVisible()
  await open(page, 'tag/quick/')
  await expect(page.locator('.timer-tray:visible')).toContainText('Shakshuka')
})
