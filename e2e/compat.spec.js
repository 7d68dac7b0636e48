import { expect, test } from '@playwright/test'
import {
  COPIES,
  copySite,
  fixture,
  listInbox,
  readJson,
  run,
  siteWithCopied,
} from '../compat/fixtures.js'
import { startParboil } from '../test-support/site.js'
import { card, filter, rate, star, whenLive } from './reader.js'

/** When the stored timers were started. */
const STORED_AT = Date.parse('2025-01-01T12:00:00Z')

/** Serves the site to one group of tests, and fails any that leaves an error in the console. */
function serve(makeDir) {
  let dir, server, errors
  test.beforeAll(async () => {
    dir = makeDir()
    await run(['build', dir, '--strict'])
    server = await startParboil('serve', dir)
  })
  test.afterAll(() => server?.stop())
  test.beforeEach(({ context }) => {
    errors = []
    context.on('weberror', (event) => errors.push(event.error().message))
    context.on('console', (message) => {
      if (message.type() === 'error' || /hydration|vue warn/i.test(message.text())) {
        errors.push(message.text())
      }
    })
  })
  test.afterEach(() => expect(errors).toEqual([]))

  return {
    inbox: () => listInbox(dir),
    async open(page, path) {
      await page.goto(new URL(`/food/${path}`, server.url).href)
      await whenLive(page)
    },
  }
}

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const shownTitles = (page) => page.locator('.recipe-content:visible h2')

for (const folders of COPIES) {
  test.describe(`a site that copied ${folders}`, () => {
    const site = serve(() => siteWithCopied(folders))

    test('lets a reader scale, rate, send feedback, filter and search', async ({ page }) => {
      for (const path of ['', 'contact/', 'search/', '2024/soup/']) await site.open(page, path)
      await button(page, '2×').click()
      await expect(page.locator('.ingredients li')).toHaveText(['6 leeks', '2 lb potatoes'])
      if (folders === 'theme') {
        await site.open(page, '2024/soup/')
        await expect(page.locator('.ingredients li').first()).toHaveText('6 leeks')
      }
      if (folders === 'components') {
        await button(page, '25 minutes').click()
        await expect(page.locator('.timer:visible').getByRole('button')).toHaveText([
          'Pause',
          'Cancel',
        ])
      }

      const soup = card(page, 'Soup')
      await star(soup, 2).check()
      await soup.getByLabel('Name', { exact: true }).fill('Test reader')
      await soup.getByLabel('What went wrong?').fill('Too thin.')
      await button(soup, 'Tell the cook').click()
      await expect(soup.locator('.form-status')).toContainText('Thank you')
      expect(await site.inbox()).toMatchObject([
        { recipe: 'soup', rating: 2, name: 'Test reader', fields: { problem: 'Too thin.' } },
      ])

      await site.open(page, 'tag/quick/')
      await rate(card(page, 'Stew'), 8)
      await expect(card(page, 'Stew').locator('form')).toBeVisible()
      // The released recipe-content cannot close a form, so no button may offer that.
      await expect(button(card(page, 'Stew'), 'Close')).toHaveCount(0)
      await filter(page).fill('2')
      await expect(shownTitles(page)).toHaveText(['Soup', 'Stew'])
      await page.getByRole('searchbox').fill('carrots')
      await expect(shownTitles(page)).toHaveText(['Stew'])
    })
  })
}

test.describe('what a reader stored with the first release', () => {
  const site = serve(copySite)

  async function restoreStorage(page) {
    await page.clock.setFixedTime(STORED_AT + 60_000)
    await site.open(page, '')
    const entries = readJson(fixture('browser/local-storage.json'))
    await page.evaluate((stored) => void Object.assign(localStorage, stored), entries)
  }

  test('ratings and the minimum rating', async ({ page }) => {
    await restoreStorage(page)
    await site.open(page, 'tag/quick/')
    await expect(filter(page)).toHaveValue('3')
    await expect(shownTitles(page)).toHaveText(['Soup', 'Stew'])
    await expect(star(card(page, 'Soup'), 4)).toBeChecked()
    await expect(star(card(page, 'Stew'), 9)).toBeChecked()
  })

  test('ticks, units and timers', async ({ page }) => {
    await restoreStorage(page)
    await site.open(page, '2024/soup/')
    for (const name of ['3 leeks', 'Slice the leeks']) {
      await expect(page.getByRole('checkbox', { name })).toBeChecked()
    }
    await expect(page.getByRole('checkbox', { name: 'potatoes' })).not.toBeChecked()
    await expect(page.locator('.ingredients li').last()).toHaveText(/^45\d g potatoes$/)

    const timer = (name) => page.getByRole('group', { name })
    await expect(timer('Simmer for 25 minutes')).toContainText(/24:00.*Soup.*Pause/s)
    await expect(timer('Rest for 10 minutes')).toContainText(/10:00.*Soup.*Resume/s)
  })

  test('drafts', async ({ page }) => {
    await restoreStorage(page)
    await site.open(page, '2024/soup/')
    const soup = card(page, 'Soup')
    await expect(soup.getByLabel('Name', { exact: true })).toHaveValue('Test reader')
    await expect(soup.getByLabel('Message')).toHaveValue('Not sent yet.\n好吃')
    await expect(page.locator('[name=dish]')).toHaveValue('Plum jam')

    await site.open(page, 'contact/')
    const form = page.getByRole('form', { name: 'Write to me' })
    await expect(form.getByLabel('Email')).toHaveValue('test-reader@example.com')
    await expect(form.getByLabel('Diet')).toHaveValue('Vegan')
    for (const [name, checked] of Object.entries({ Bread: true, Soup: false, Cake: true })) {
      await expect(form.getByLabel(name)).toBeChecked({ checked })
    }
  })

  test('an exported ratings file', async ({ page }) => {
    await site.open(page, 'tag/quick/')
    const choosing = page.waitForEvent('filechooser')
    await page.getByRole('button', { name: 'Import ratings' }).click()
    await (await choosing).setFiles(fixture('browser/ratings.json'))
    await expect(star(card(page, 'Soup'), 4)).toBeChecked()
    await expect(star(card(page, 'Stew'), 9)).toBeChecked()
  })
})
