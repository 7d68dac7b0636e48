import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { serveSite } from './reader.js'

const site = serveSite({
  // Щи, in Windows-1251.
  'content/site.yml': Buffer.from('title: \xd9\xe8\nlanguage: ru\n', 'latin1'),
  'content/soup.mdx': `---\ntitle: Soup: quick\ncomponents: [Stock]\n---
import Tip from './Tip'

> [!warning]
> The pan gets hot.

## Ingredients

- 1 egg[^a]
- Salt [^b]
- $\\frac{1}{2}$ cup milk

:::tip
- 1 cup of oat milk works too
:::

## Steps

1. Whisk.

??? question "Can I freeze it?"
    Yes.

[^a]: A duck's, if you can.
[^b]: Fine.`,
  'content/stock.md': '# Stock\n\n## Ingredients\n\n- 1 bone[^a]\n\n[^a]: Beef.',
})

test("footnotes lead both ways, and a sub-recipe's to its own page", async ({ page }) => {
  await site.open(page, 'soup/')
  await expect(page).toHaveTitle(/Soup: quick.*Щи/)
  await page.locator('.footnote-ref a').first().click()
  await expect(page.locator(':target')).toContainText("A duck's")
  await page.locator(':target .footnote-back').click()
  await expect(page.locator(':target')).toHaveText('1')
  await page.locator('.footnote-ref a').last().click()
  await expect(page.locator(':target')).toContainText('Beef.')
})

test('scaling leaves the marks of footnotes and the lists in callouts alone', async ({ page }) => {
  await site.open(page, 'soup/')
  await page.getByRole('button', { name: '2×', exact: true }).click()
  await expect(page.locator('.ingredients li')).toHaveText([
    '2 eggs1',
    'Salt 2',
    '1 cup milk',
    '1 cup of oat milk works too',
    '2 bones1',
  ])
})

test('callouts and footnotes are accessible, in light and dark', async ({ page }) => {
  await site.open(page, 'soup/')
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    const { violations } = await new AxeBuilder({ page }).include('.entry-content').analyze()
    expect(violations).toEqual([])
  }
})
