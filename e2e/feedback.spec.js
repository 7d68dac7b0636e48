import { expect, test } from '@playwright/test'
import { card, rate, recipe, serveSite, star } from './reader.js'

const site = serveSite({
  'content/site.yml': 'feedback:\n  perMinute: 1000\n',
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew'),
})

const ENDPOINT = '**/api/feedback'
const sendButton = (scope) => scope.getByRole('button', { name: 'Send feedback' })
const status = (scope) => scope.locator('.form-status')
const received = async (message) => (await site.inbox()).filter((one) => one.message === message)

async function write(scope, rating, message) {
  await star(scope, rating).check()
  await scope.getByLabel('Name', { exact: true }).fill('Zoë')
  await scope.getByLabel('Subject').fill('Salt & pepper')
  await scope.getByLabel('Message').fill(message)
}

test('a rating opens the form, but on a card only a new one does', async ({ page }) => {
  await site.open(page, 'soup/')
  await expect(page.locator('.feedback-form')).toBeHidden()
  await star(page, 3).check()
  await expect(page.locator('.feedback-form')).toBeVisible()
  await expect(status(page)).toBeEmpty()
  await page.reload()
  await expect(page.locator('.feedback-form')).toBeVisible()

  await site.open(page)
  await expect(page.locator('.feedback-form:visible')).toHaveCount(0)
  await rate(card(page, 'Soup'), 4)
  await expect(page.locator('.feedback-form:visible')).toHaveCount(1)
})

test('ids are unique with many forms on a page', async ({ page }) => {
  await site.open(page)
  const ids = await page
    .locator('form[id], form [id]')
    .evaluateAll((all) => all.map(({ id }) => id))
  expect(new Set(ids).size).toBe(2)
  expect(ids).toHaveLength(2)
})

test('feedback from a card is stored once, however often Send is pressed', async ({ page }) => {
  let release
  let requests = 0
  const released = new Promise((resolve) => (release = resolve))
  await page.route(ENDPOINT, (route) => {
    requests++
    return released.then(() => route.continue())
  })
  await site.open(page)
  const stew = card(page, 'Stew')
  await write(stew, 4, 'Once')
  await sendButton(stew).dblclick()
  await expect(status(stew)).toHaveText('Sending…')
  await page.keyboard.press('Enter')
  release()
  await expect(status(stew)).toContainText('Thank you')
  await page.keyboard.press('Enter')

  expect(await received('Once')).toMatchObject([
    { recipe: 'stew', rating: 4, name: 'Zoë', subject: 'Salt & pepper' },
  ])
  expect(requests).toBe(1)
  await stew.getByLabel('Message').fill('One more thing')
  await expect(sendButton(stew)).toBeEnabled()
  await expect(status(stew)).toBeEmpty()
})

const FAILURES = [
  ['an HTTP error', (route) => route.fulfill({ status: 500, json: { ok: true } }), 'HTTP 500'],
  ['a page instead of an answer', (route) => route.fulfill({ body: '<p>Log in' }), 'unexpected'],
  ['a lost connection', (route) => route.abort(), 'could not be reached'],
  [
    'a refusal',
    (route) => route.fulfill({ status: 429, json: { ok: false, message: '<b>Wait</b>' } }),
    '<b>Wait</b>',
  ],
]

for (const [name, answer, reason] of FAILURES) {
  test(`${name} gives the reason, keeps the text and can be retried`, async ({ page }) => {
    await page.route(ENDPOINT, answer, { times: 1 })
    await site.open(page, 'soup/')
    await write(page, 2, name)
    await sendButton(page).click()
    await expect(status(page)).toContainText(reason)
    await expect(page.getByLabel('Message')).toHaveValue(name)

    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(status(page)).toContainText('Thank you')
    await expect(sendButton(page)).toBeFocused()
    expect(await received(name)).toHaveLength(1)
  })
}

test('a time-out is an error', async ({ page }) => {
  await page.clock.install()
  await page.route(ENDPOINT, () => {})
  await site.open(page, 'soup/')
  await write(page, 2, 'Slow')
  // The time runs from the request, which waits for the code that sends it.
  await Promise.all([page.waitForRequest(ENDPOINT), sendButton(page).click()])
  await expect(status(page)).toHaveText('Sending…')
  await page.clock.fastForward(60_000)
  await expect(status(page)).toContainText('took too long')
  await expect(page.getByLabel('Message')).toHaveValue('Slow')
})

test('a field that the server refuses is marked', async ({ page }) => {
  await site.open(page, 'soup/')
  await page.getByLabel('Message').evaluate((field) => field.removeAttribute('maxlength'))
  await write(page, 2, 'x'.repeat(10_001))
  await sendButton(page).click()
  await expect(status(page)).toContainText('Shorten "Message"')
  await expect(page.locator('[aria-invalid=true]')).toHaveAttribute('name', 'message')
  await expect(page.getByLabel('Message')).toHaveAccessibleDescription(/Shorten "Message"/)
  await page.keyboard.press('Backspace')
  await expect(page.locator('[aria-invalid], .form-field__error')).toHaveCount(0)
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a recipe page always shows its form, and sends the rating', async ({ page }) => {
    await page.goto(site.url('soup/'))
    await expect(page.locator('.feedback-form')).toBeVisible()
    await write(page, 5, 'Plain page')
    await sendButton(page).click()
    await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
    expect(await received('Plain page')).toMatchObject([{ recipe: 'soup', rating: 5 }])
  })

  test("a card links to its recipe's stars and form", async ({ page }) => {
    await page.goto(site.url())
    await expect(page.locator('.feedback-form:visible')).toHaveCount(0)
    await card(page, 'Stew').getByRole('link', { name: 'Rate it on its page' }).click()
    await expect(page.locator(':target .feedback-form')).toBeVisible()
    await write(page, 3, 'Plain card')
    await sendButton(page).click()
    await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
    expect(await received('Plain card')).toMatchObject([{ recipe: 'stew', rating: 3 }])
  })
})
