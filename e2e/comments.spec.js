import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { recipe, serveSite } from './reader.js'

const site = serveSite({
  'content/site.yml': 'title: The Pot\nfeedback:\n  perMinute: 1000\n',
  'content/soup.md': recipe('Soup'),
  'content/posts/trip.md': '# Trip\n\nWe went away.\n',
  'content/posts/quiet.md': '---\ncomments: false\n---\n# Quiet\n',
})

const received = async (message) => (await site.inbox()).filter((one) => one.message === message)

test('a comment goes from a post to the inbox, and back with its reply', async ({ page }) => {
  await site.open(page, 'quiet/')
  await expect(page.locator('.comment-form')).toHaveCount(0)
  await site.open(page, 'trip/')
  const form = page.getByRole('form', { name: 'Write a comment' })
  await form.getByLabel('Name').fill('Zoë')
  await form.getByLabel('Message').fill('Where <b>to</b>?')
  await form.getByRole('button', { name: 'Send comment' }).click()
  await expect(form.getByRole('status')).toContainText('once it has been approved')
  const [sent] = await received('Where <b>to</b>?')
  expect(sent).toMatchObject({ form: 'post-comment', recipe: 'trip', rating: null })

  await site.run('feedback', 'reply', sent.id, '--message', 'The coast.')
  await site.run('build')
  await site.open(page, 'trip/')
  await expect(page.locator('.review__message')).toHaveText(['Where <b>to</b>?', 'The coast.'])
  await expect(page.locator('.review .review')).toContainText('The Pot Author’s reply')
  expect(await page.content()).not.toMatch(/aggregateRating|reviewRating/)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
})

test('a question about a recipe needs no stars', async ({ page }) => {
  await site.open(page, 'soup/')
  const form = page.locator('.feedback-form')
  await page.getByText('Ask a question').click()
  await form.getByLabel('Message').fill('Can I freeze it?')
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await form.getByRole('button', { name: 'Send feedback' }).click()
  await expect(form.getByRole('status')).toContainText('Thank you')
  expect(await received('Can I freeze it?')).toMatchObject([{ recipe: 'soup', rating: null }])
  await page.getByText('Ask a question').click()
  await expect(form).toBeHidden()
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  for (const [id, selector] of [
    ['trip', '.comment-form'],
    ['soup', '.feedback-form'],
  ]) {
    test(`${id} takes a message with no stars`, async ({ page }) => {
      await page.goto(site.url(`${id}/`))
      await page.locator(selector).getByLabel('Message').fill(`Plain ${id}`)
      await page.locator(selector).getByRole('button').click()
      await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
      expect(await received(`Plain ${id}`)).toMatchObject([{ recipe: id, rating: null }])
    })
  }
})
