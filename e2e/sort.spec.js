import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { filter, recipe, serveSite } from './reader.js'

const reviews = (post, maxRating, ...ratings) =>
  `post: ${post}\nreviews:\n` +
  ratings
    .map(
      (it, n) =>
        `  - { id: ${post}${n}, date: 2024-01-01, rating: ${it}, maxRating: ${maxRating} }\n`,
    )
    .join('')

const site = serveSite({
  'content/site.yml': 'postsPerPage: 2\n',
  'content/d.md': recipe('Ziti', 'date: 2024-04-01\ncuisine: Italian\ntotalTime: 40'),
  'content/c.md': recipe('Éclairs', 'date: 2024-03-01\ncategory: Sweet\nmaxRating: 10'),
  'content/b.md': recipe('Chicken rice', 'date: 2024-02-01\ncuisine: Thai\ntotalTime: 20'),
  'content/a.md': recipe(
    'Affogato',
    'date: 2024-01-01\ncategory: Sweet\ncuisine: Italian\ntotalTime: 5',
  ),
  'content/reviews/a.yml': reviews('a', 5, 5, 4),
  'content/reviews/b.yml': reviews('b', 5, 5),
  'content/reviews/c.yml': reviews('c', 10, 6),
})

const titles = (page) => page.locator('.cards .card:visible h2')
const choose = (page, name, label) => page.getByLabel(name, { exact: true }).selectOption({ label })

async function openFilters(page, path) {
  await site.open(page, path)
  await page.getByRole('button', { name: /^Filters/ }).click()
}

test('sorts all pages of a list, with what is unknown last', async ({ page }) => {
  await openFilters(page)
  for (const [order, expected] of Object.entries({
    'Best rated': ['Chicken rice', 'Affogato', 'Éclairs', 'Ziti'],
    Quickest: ['Affogato', 'Chicken rice', 'Ziti', 'Éclairs'],
    'A to Z': ['Affogato', 'Chicken rice', 'Éclairs', 'Ziti'],
    Newest: ['Ziti', 'Éclairs'],
  })) {
    await choose(page, 'Sort by', order)
    await expect(titles(page)).toHaveText(expected)
  }
})

test('filters by category, cuisine and published average', async ({ page }) => {
  await openFilters(page)
  await choose(page, 'Cuisine', 'Italian')
  await expect(titles(page)).toHaveText(['Ziti', 'Affogato'])
  await choose(page, 'Category', 'Sweet')
  await choose(page, 'Average rating', '4.5 or more')
  await expect(titles(page)).toHaveText(['Affogato'])
  await expect(page).toHaveURL(site.url('?category=sweet&cuisine=italian&average=4.5'))
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
})

test('a new visitor whose minimum finds nothing is offered the average', async ({ page }) => {
  await site.open(page)
  await filter(page).fill('4')
  await page.getByRole('button', { name: 'Use all readers’ ratings' }).click()
  await expect(titles(page)).toHaveText(['Chicken rice', 'Affogato'])
  await expect(filter(page)).toHaveValue('0')
})

test('says how many recipes the time filter leaves out for having no time', async ({ page }) => {
  const note = page.getByText('1 recipe is left out, because it gives no time.')
  await openFilters(page, '?time=30')
  await expect(note).toBeVisible()
  await choose(page, 'Cuisine', 'Thai')
  await expect(note).toBeHidden()
})

test('searches terms, and needs no joining word', async ({ page }) => {
  for (const [query, expected] of Object.entries({
    italian: ['Ziti', 'Affogato'],
    'quick sweet recipes': ['Éclairs', 'Affogato'],
    'chicken and rice': ['Chicken rice'],
  })) {
    await site.open(page, `?s=${query}`)
    await expect(titles(page)).toHaveText(expected)
  }
})

test('the home page leads to an index of all terms', async ({ page }) => {
  await site.open(page)
  await page.getByRole('link', { name: 'All topics' }).click()
  await expect(page.locator('#index a')).toHaveText(['Sweet', 'Italian', 'Thai', 'quick'])
  await expect(page.getByRole('link', { name: 'Italian 2' })).toBeVisible()
})
