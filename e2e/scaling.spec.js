import { expect, test } from '@playwright/test'
import { recipe, serveSite, star } from './reader.js'

const site = serveSite({
  'content/bread.md': `---\ntitle: Bread\nservings: 12\n---
## Ingredients

- 600 g **strong** flour
- *1/3 cup* [stock](/stock/)
- 1 **egg**
- 1 (14 oz) can tomatoes

## Method

1. Bake at 200°C for 30 minutes.`,
  'content/stock.md': '# Stock\n\n- 2 lb bones\n- 1 onion\n\nSimmer.',
  'content/toffee.md': `---\ntitle: Toffee\ncomponents: [Glaze]\n---
## Ingredients

### For 2 people

- 300 g sugar
- [1 l]{fixed} oil
- Nuts, 250
- Cup of rum (240 ml)

## Method

1. Melt 100 g of **the sugar** for 5 minutes in a 20 cm tin.
2. Make [12 balls]{scale}, and roll in [20 g]{fixed} sugar.`,
  'content/glaze.md': '# Glaze\n\n- 2 cups cream\n\n1. Warm 1 cup of the cream.',
  'content/fudge.md': `# Fudge

| Ingredient | Amount (4 portions) |
| --- | --- |
| sugar | 200 g |
| cream | 100 ml |

## Method

1. Boil 100 g sugar with 50 ml water.
2. Put 1 tsp sugar on each.`,
  'content/renamed.md': recipe('Renamed', 'aliases: [/old-name/]'),
})

const lines = (page) => page.locator('.ingredients li')
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

test('scales by servings and by multiplier, and comes back to the exact words', async ({
  page,
}) => {
  await site.open(page, 'bread/')
  const written = await page.locator('.ingredients ul').innerHTML()
  await press(page, 'Fewer')
  await expect(lines(page).first()).toHaveText('550 g strong flour')
  await press(page, '2×')
  await expect(lines(page)).toHaveText([
    '1200 g strong flour',
    '⅔ cup stock',
    '2 eggs',
    '2 (14 oz) cans tomatoes',
  ])
  await expect(page.getByLabel('Servings')).toHaveValue('24')
  await expect(lines(page).locator('strong')).toHaveText(['strong', 'eggs'])
  await expect(lines(page).getByRole('link')).toHaveAttribute('href', '/stock/')
  await page.getByLabel('Servings').fill('12')
  await expect(lines(page).nth(1)).toHaveText('1/3 cup stock')
  expect(await page.locator('.ingredients ul').innerHTML()).toBe(written)
})

test('the choice of units is remembered, and reaches the oven', async ({ page }) => {
  await site.open(page, 'bread/')
  await press(page, 'US')
  await expect(page.locator('.steps li')).toContainText('400°F')
  await press(page, 'Metric')
  await site.open(page, 'stock/')
  await expect(lines(page).first()).toHaveText(/^9\d\d g bones$/)
  await expect(page.getByLabel('Servings')).toHaveCount(0)
})

const steps = (scope) => scope.locator('.steps li')
const note = (scope) => scope.locator('.recipe-scaler__note')
const labelOf = (locator) => locator.evaluate((it) => getComputedStyle(it, '::after').content)
const DOUBLED = [
  'Warm 2 cups of the cream.',
  'Melt 200 g of the sugar for 5 minutes in a 20 cm tin.',
  'Make 24 balls, and roll in 20 g sugar.',
]

test('amounts in steps scale and are highlighted, in sub-recipes too', async ({ page }) => {
  await site.open(page, 'toffee/')
  await expect(steps(page).last()).toHaveText('Make 12 balls, and roll in 20 g sugar.')
  await page.getByRole('button', { name: '5 minutes' }).waitFor()
  const written = await page.locator('.steps').innerHTML()
  await press(page, '2×')
  await expect(steps(page)).toHaveText(DOUBLED)
  await expect(steps(page).locator('mark')).toHaveText([
    '2 cups of the cream',
    '200 g of',
    'the sugar',
    '24 balls',
  ])
  await expect(note(page)).not.toContainText('steps', { useInnerText: true })
  await expect(page.locator('.ingredients h3').first()).toHaveText('For 4 people')
  await expect(lines(page).nth(1)).toHaveText('1 l oil')
  await press(page, 'Metric')
  await expect(steps(page).first()).toHaveText('Warm 480 ml of the cream.')
  await press(page, 'As written')
  await press(page, '1×')
  await expect(steps(page).first()).toHaveText('Warm 1 cup of the cream.')
  expect(await page.locator('.steps').innerHTML()).toBe(written)
})

test('a line that was not understood is marked only when scaled', async ({ page }) => {
  await site.open(page, 'toffee/')
  const marked = page.locator('.unscaled-amount')
  await expect(marked).toHaveCount(0)
  await press(page, '2×')
  await expect(marked).toHaveText(['Nuts, 250', 'Cup of rum (480 ml)'])
  expect(await labelOf(marked.first())).toBe('"not scaled"')
  expect(await labelOf(marked.last())).toBe('"check the amount"')
})

test('the notice stays where amounts were left, and servings in a table follow', async ({
  page,
}) => {
  await site.open(page, 'fudge/')
  await press(page, '2×')
  await expect(steps(page)).toHaveText([
    'Boil 200 g sugar with 50 ml water.',
    'Put 1 tsp sugar on each.',
  ])
  await expect(page.locator('.unscaled-amount')).toHaveText(['50 ml'])
  await expect(note(page).getByText('only the highlighted amounts')).toBeVisible()
  await expect(page.locator('.recipe-body')).not.toContainText('4 portions', { useInnerText: true })
})

test('cook mode shows the scaled step, and its timer starts', async ({ page }) => {
  await site.open(page, 'toffee/')
  await press(page, '2×')
  await expect(steps(page)).toHaveText(DOUBLED)
  await page.locator('[data-cook=open]').click()
  await page.locator('[data-cook=next]').click()
  const step = page.locator('[data-cook=step]')
  await expect(step).toContainText(DOUBLED[1])
  await expect(step.locator('mark').first()).toBeVisible()
  await step.getByRole('button', { name: '5 minutes' }).click()
  await expect(page.getByRole('region', { name: 'Timers' })).toContainText(/4:5\d|5:00/)
})

test('steps scale in the quick view', async ({ page }) => {
  await site.open(page, '')
  await page.locator('a[data-quick-view][href$="/toffee/"]').click()
  const dialog = page.getByRole('dialog')
  await press(dialog, '2×')
  await expect(steps(dialog)).toHaveText(DOUBLED)
  await expect(dialog.locator('mark').first()).toHaveCSS('font-weight', '700')
})

test('an alias redirects, and keeps the rating given under the old name', async ({ page }) => {
  await site.open(page, '')
  await page.evaluate(() => localStorage.setItem('parboil:1:%2F:rating:old-name', '4'))
  await page.goto(site.url('old-name/'))
  await expect(page).toHaveURL(site.url('renamed/'))
  await expect(star(page, 4).first()).toBeChecked()
  await star(page, 0).first().check()
  await site.open(page, 'renamed/')
  await expect(star(page, 0).first()).toBeChecked()
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })
  test('the amounts show and the controls do not', async ({ page }) => {
    await page.goto(site.url('bread/'))
    await expect(lines(page).first()).toHaveText('600 g strong flour')
    await expect(page.locator('.recipe-scaler')).toBeHidden()
  })
})
