import { expect, test } from '@playwright/test'
import { buildSite, parboil, startParboil } from '../test-support/site.js'
import { card, recipe, serveSite, star, whenLive } from './reader.js'

const TRICKY = '{{ 7*7 }} </script><img src=x onerror=alert(1)> **bold**'
const jsonLd = async (page) =>
  JSON.parse(await page.locator('script[type="application/ld+json"]').textContent())

test('rate, send, approve, rebuild: the review is on the page', async ({ page }) => {
  const { dir, status, stderr } = await buildSite({ 'content/soup.md': recipe('Soup') })
  expect(status, stderr).toBe(0)
  const server = await startParboil('serve', dir)
  try {
    await page.goto(`${server.url}soup/`)
    await whenLive(page)
    expect(await jsonLd(page)).not.toHaveProperty('aggregateRating')
    const soup = card(page, 'Soup')
    await star(soup, 4).check()
    await soup.getByLabel('Name', { exact: true }).fill('Zoë')
    await soup.getByLabel('Message').fill(`${TRICKY}\nAsk zoe@example.com`)
    await soup.getByRole('button', { name: 'Send feedback' }).click()
    await expect(soup.locator('.form-status')).toContainText('Thank you')

    const [{ id }] = JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout)
    expect((await parboil(['feedback', 'approve', id.slice(0, 6), dir])).status).toBe(0)
    expect((await parboil(['build', dir, '--strict'])).status).toBe(0)

    await page.reload()
    await whenLive(page)
    const shown = `${TRICKY}\nAsk [hidden]`
    expect(await page.locator('.review__message').innerText()).toBe(shown)
    await expect(page.locator('.review')).toContainText('4 out of 5')
    expect((await jsonLd(page)).review).toMatchObject([
      { author: { name: 'Zoë' }, reviewBody: shown, reviewRating: { ratingValue: 4 } },
    ])
  } finally {
    await server.stop()
  }
})

test.describe('published reviews', () => {
  const site = serveSite({
    'content/soup.md': recipe('Soup', 'maxRating: 10'),
    'content/stew.md': recipe('Stew'),
    'content/pages/about.md': '# About\n\nHello.',
    'content/reviews/about.yml': 'post: about\nreviews:\n  - message: Nice blog\n',
    'content/reviews/soup.yml': `post: soup
reviews:
  - { id: a, date: 2026-01-01, name: Ana, rating: 3, message: Salty }
  - { id: b, date: 2026-01-02, rating: 4 }
  - { id: c, date: 2026-01-03, name: Cook, message: Use less, replyTo: a }
`,
  })

  test('the average shows on the card, apart from the reader’s own stars', async ({ page }) => {
    await site.open(page)
    const soup = card(page, 'Soup')
    await expect(star(soup, 0)).toBeChecked()
    await star(soup, 9).check()
    await expect(soup.locator('.average-rating')).toHaveText('★ 3.5 out of 10 · 2 ratings')
    await expect(card(page, 'Stew').locator('.average-rating')).toHaveCount(0)
  })

  test('the recipe links to its reviews, and tells search engines', async ({ page }) => {
    await site.open(page, 'soup/')
    await page.getByRole('link', { name: '2 ratings' }).click()
    await expect(page.getByRole('heading', { name: 'Reviews' })).toBeInViewport()
    await expect(page.locator('.review__name')).toHaveText(['Anonymous', 'Ana', 'Cook'])
    await expect(page.locator('.review .review')).toContainText('Use less')
    const { aggregateRating, review } = await jsonLd(page)
    expect(aggregateRating).toEqual({
      '@type': 'AggregateRating',
      ratingValue: 3.5,
      ratingCount: 2,
      bestRating: 10,
      worstRating: 1,
    })
    expect(review.map(({ author }) => author.name)).toEqual(['Ana'])
  })

  test('a page shows its comments', async ({ page }) => {
    await page.goto(site.url('about/'))
    await expect(page.getByRole('region', { name: 'Comments' })).toContainText('Nice blog')
  })
})
