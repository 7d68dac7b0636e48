import { expect, test } from '@playwright/test'
import { serveSite, whenLive } from './reader.js'

const recipe = (title, matter, ...lines) =>
  `---\ntitle: ${title}\n${matter}\n---\n## Ingredients\n\n- ${lines.join('\n- ')}\n\n## Steps\n\n1. Cook it.\n`

const site = serveSite({
  'content/site.yml':
    'url: https://example.com/food/\nshoppingList:\n  aisles:\n    Corner shop: [peanut butter]\n',
  'content/soup.md': recipe(
    'Soup',
    'servings: 4',
    '1 onion, chopped',
    '750 g potatoes',
    '200 g butter',
    '[1 tbsp]{fixed} oil',
  ),
  'content/stew.md': recipe(
    'Stew',
    'servings: 2',
    '2 Onions',
    '0.5 kg potatoes',
    '1 cup butter',
    '2 tbsp peanut butter',
    'a &lt;b&gt;lot&lt;/b&gt; of love',
  ),
  'content/tart.md': recipe('Tart', 'components: [Pastry]', '1 batch pastry', '3 apples'),
  'content/pastry.md': recipe('Pastry', 'components: [Tart]', '100 g flour'),
  'content/pizza.md': recipe(
    'Pizza',
    '',
    '2 servings [dough](/dough/)',
    '1 tsp [spice mix](/mix/)',
  ),
  'content/dough.md': recipe('Dough', 'servings: 8', '800 g flour', 'leftover [pizza](/pizza/)'),
  'content/cake.md': recipe('Cake', '', '2 eggs\n\n### Topping\n\n50 g nuts\n\nAny kind will do.'),
  'content/mix.md': recipe('Mix', '', '3 tbsp cumin'),
})

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const texts = (page) => page.locator('.shopping-item b')
const item = (page, hasText) => page.locator('.shopping-item', { hasText })
const copied = (page) => page.evaluate(() => navigator.clipboard.readText())
const openList = (page) => site.open(page, 'shopping-list/')

async function add(page, ...slugs) {
  for (const slug of slugs) {
    await site.open(page, `${slug}/`)
    await button(page, 'Add to shopping list').click()
    await expect(page.getByRole('link', { name: 'Open the list' })).toBeVisible()
  }
  await page.getByRole('link', { name: 'Open the list' }).click()
  await whenLive(page)
}

async function type(page, text) {
  await page.getByLabel('Add an item').fill(text)
  await page.keyboard.press('Enter')
}

test('recipes merge by food, in aisles, and each line names its recipes', async ({ page }) => {
  await add(page, 'soup', 'stew', 'stew')
  await expect(texts(page)).toHaveText([
    '3 onions',
    '1.25 kg potatoes',
    '200 g + 1 cup butter',
    '1 tbsp oil',
    '2 tbsp peanut butter',
    'a <b>lot</b> of love',
  ])
  await expect(item(page, 'onions')).toContainText('Soup · Stew')
  await expect(page.locator('section', { has: item(page, 'peanut') })).toContainText('Corner shop')
  await page.getByLabel('Show what each recipe asks for').check()
  await expect(item(page, 'onions')).toContainText('Soup: 1 onion, chopped')
  await button(page, 'Remove: Stew').click()
  await expect(texts(page).first()).toHaveText('1 onion, chopped')
})

test('a recipe is added at its present scale, which the list can change', async ({ page }) => {
  await site.open(page, 'soup/')
  await button(page, '2×').click()
  await expect(page.locator('.ingredients')).toContainText('2 onions')
  await button(page, 'Add to shopping list').click()
  await page.getByRole('link', { name: 'Open the list' }).click()
  await expect(texts(page)).toHaveText([
    '2 onions, chopped',
    '1500 g potatoes',
    '400 g butter',
    '1 tbsp oil',
  ])
  await item(page, 'onions').getByRole('checkbox').check()
  await page.getByLabel('Servings Soup').fill('12')
  await page.keyboard.press('Enter')
  await expect(item(page, '3 onions').getByRole('checkbox')).not.toBeChecked()
})

test('an ingredient without a bullet is not lost', async ({ page }) => {
  await add(page, 'cake')
  await expect(texts(page)).toHaveText(['2 eggs', '50 g nuts'])
  await page.getByLabel('Batches Cake').fill('2')
  await page.keyboard.press('Enter')
  await expect(texts(page)).toHaveText(['4 eggs', '50 g nuts (check the amount)'])
})

test('sub-recipes come along once, and a linked one when it is asked for', async ({ page }) => {
  await add(page, 'tart')
  await expect(texts(page)).toHaveText(['3 apples', '100 g flour', '1 batch pastry'])
  await expect(item(page, 'flour')).toContainText('Tart (Pastry)')
  await expect(page.locator('section', { has: item(page, 'batch') })).toContainText(
    'Made from this list',
  )
  await button(page, 'Clear list').click()

  await add(page, 'pizza')
  await button(item(page, 'dough'), 'Make it myself').click()
  await expect(item(page, '200 g flour')).toBeVisible()
  await expect(item(page, 'leftover pizza').getByRole('button')).toHaveCount(0)
  await button(item(page, 'spice mix'), 'Make it myself').click()
  await expect(item(page, '3 tbsp cumin')).toBeVisible()
  await expect(page.getByText('one whole batch was added')).toBeVisible()
  await button(page, 'Remove: Pizza').click()
  await expect(texts(page)).toHaveCount(0)
})

test('ticks, own items and a clear that is undone reach another tab', async ({ page, context }) => {
  await add(page, 'soup')
  const other = await context.newPage()
  await openList(other)
  await type(other, 'Candles')
  await item(page, 'butter').getByRole('checkbox').check()
  await type(page, '2 onions')
  await expect(item(other, '3 onions')).toBeVisible()
  await expect(item(other, 'butter').getByRole('checkbox')).toBeChecked()
  await button(page, 'Copy as text').click()
  expect(await copied(page)).toBe(
    'Fruit and vegetables\n- 3 onions\n- 750 g potatoes\n\nOils and sauces\n- 1 tbsp oil\n\nOther\n- Candles',
  )
  await button(page, 'Clear list').click()
  await expect(texts(other)).toHaveCount(0)
  await button(page, 'Undo').click()
  await page.reload()
  await expect(texts(page)).toHaveCount(5)
  await button(page, 'Remove ticked items').click()
  await expect(item(other, 'butter')).toHaveCount(0)
})

test('a link carries the list, and changes another list only when asked', async ({
  page,
  browser,
}) => {
  await add(page, 'stew')
  await button(page, 'Send as link').click()
  await expect(page.getByText('Copied.')).toBeVisible()
  const link = await copied(page)
  expect(link).toMatch(/\/food\/shopping-list\/#list=[\w-]+$/)

  const phone = await browser.newPage()
  await phone.goto(link)
  await expect(texts(phone)).toHaveCount(5)
  await expect(phone).toHaveURL(site.url('shopping-list/'))
  await button(phone, 'Clear list').click()
  await type(phone, 'Candles')
  await phone.goto(link.slice(0, -9))
  await expect(phone.getByText('cannot be read')).toBeVisible()
  await phone.goto(link)
  await expect(button(phone, 'Replace my list')).toBeVisible()
  await expect(texts(phone)).toHaveText(['Candles'])
  await button(phone, 'Add to my list').click()
  await expect(texts(phone)).toHaveCount(6)
  await phone.close()
})

test('a planned week goes on the list once, with no connection', async ({ page, context }) => {
  await page.clock.setFixedTime(new Date(2026, 2, 25, 12))
  await site.open(page, 'soup/')
  await button(page, 'Add to meal plan').click()
  await page.getByRole('group', { name: 'Day' }).getByRole('button', { name: /Thu/ }).click()
  await page.getByRole('link', { name: 'Open the plan' }).click()
  const day = (name) => page.locator('.plan-day', { has: page.getByRole('heading', { name }) })
  await expect(day('Thursday').getByRole('link')).toHaveText('Soup')
  for (const name of ['Monday', 'Sunday']) {
    await button(day(name), 'Add a recipe').click()
    await page.getByRole('searchbox').fill('ste')
    await button(page, 'Stew').click()
    await expect(day(name).getByLabel('Servings Stew')).toHaveValue('2')
  }
  await day('Monday').getByLabel('Servings Stew').fill('4')
  await page.keyboard.press('Tab')
  await page.getByLabel('Day: Soup').selectOption('Friday')
  await expect(day('Friday').getByRole('link')).toHaveText('Soup')
  await expect(day('Monday').getByRole('link')).toHaveAttribute('href', /\/food\/stew\/\?scale=2$/)
  await button(page, 'Next week').click()
  await expect(page.locator('.plan-day a')).toHaveCount(0)
  await button(page, 'Previous week').click()

  const list = await context.newPage()
  await openList(list)
  await expect(list.getByText('Your list is empty')).toBeVisible()
  await context.setOffline(true)
  await button(page, 'Add week to shopping list').click()
  await expect(texts(list).first()).toHaveText('7 onions')
  await button(page, 'Remove: Soup').click()
  await button(page, 'Add week to shopping list').click()
  await expect(texts(list).first()).toHaveText('6 Onions')
})

test('a planned recipe follows its author’s change, and two meals need it twice', async ({
  page,
}) => {
  await site.open(page, 'soup/')
  for (let meals = 0; meals < 2; meals++) {
    await button(page, 'Add to meal plan').click()
    await page.getByRole('group', { name: 'Day' }).getByRole('button').first().click()
  }
  const changed = (await (await page.request.get(site.url('soup/'))).text()).replaceAll(
    '750 g',
    '900 g',
  )
  await page.route(site.url('soup/'), (route) =>
    route.fulfill({ body: changed, contentType: 'text/html' }),
  )
  await page.getByRole('link', { name: 'Open the plan' }).click()
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('900 g')
  await button(page, 'Add week to shopping list').click()
  await page.getByRole('link', { name: 'Open the list' }).click()
  await expect(item(page, 'potatoes')).toContainText('1.8 kg')
  await expect(item(page, '1 tbsp oil')).toHaveCount(2)
})

test('without JavaScript the pages say so, and a recipe has no dead button', async ({
  browser,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(site.url('soup/'))
  await expect(button(page, 'Add to shopping list')).toBeHidden()
  for (const name of ['Shopping list', 'Meal plan']) {
    await page.locator('.site-footer').getByRole('link', { name }).click()
    await expect(page.locator('main')).toContainText(new RegExp(`${name}.*needs JavaScript`, 's'))
  }
  await page.close()
})

test('a quick view adds its own recipe', async ({ page }) => {
  await site.open(page, '')
  await page.locator('a[data-quick-view][href*="/mix/"]').click()
  await button(page, 'Add to shopping list').click()
  await page.getByRole('link', { name: 'Open the list' }).click()
  await expect(texts(page)).toHaveText(['3 tbsp cumin'])
})
