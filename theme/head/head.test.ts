import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { buildSite } from '../../test-support/site.js'

const TITLE = 'The "best" </script> tart'
let site

beforeAll(async () => {
  site = await buildSite({
    'content/site.yml': 'title: Kitchen\nurl: https://example.com/food/',
    'content/tart.md': `---
title: '${TITLE}'
date: 2024-03-01
author: Sam
image: /tart.svg
yield: 16 tarts
prepTime: 1 hr 30
cookTime: 20
category: Dessert
cuisine: French
tags: [sweet, party]
nutrition: { calories: 210, protein: 3 g }
components: [Pastry]
---
Small and sharp.

## Ingredients
- 2 lemons

## Method
1. Fill the cases.`,
    'content/posts/news.md': '---\ndate: 2024-04-01\ntags: [sweet, party, news]\n---\nNews.',
    'content/jam.md': '---\ndate: 2024-01-01\ntags: [sweet]\ningredients: [1 kg plums]\n---',
    'content/links.md': '# Elsewhere\n\n- [Soup](https://a.org)\n- [Pie](https://b.org)',
    'content/toast.md': '---\nrating: ★★★★\ningredients: [1 bun]\n---',
    'content/pastry.md': '# Pastry\n\n- 100 g flour\n- 50 g butter\n\nRub together.',
    'static/tart.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"/>',
  })
  expect(site.stderr).toMatch(/^content\/links.md {2}Warning: No ingredients.*\n$/)
})

const jsonLd = (file) =>
  JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/s.exec(site.read(file))[1])

const step = (text) => ({ '@type': 'HowToStep', text })

test('an index of links keeps its page, and is no Recipe', () => {
  expect(site.read('links/index.html')).toContain('<a href="https://a.org">Soup</a>')
  expect(site.read('links/index.html')).not.toContain('ld+json')
})

test('the author’s rating is shown as that, and is no review', () => {
  expect(site.read('toast/index.html')).toMatch(/Author’s rating<\/dt><dd>.*?4 out of 5/)
  expect(Object.keys(jsonLd('toast/index.html')).join()).not.toMatch(/rating|review/i)
})

test('a recipe has all that Google reads, with its sub-recipe', () => {
  expect(jsonLd('tart/index.html')).toEqual({
    '@context': 'https://schema.org',
    '@type': 'Recipe',
    name: TITLE,
    url: 'https://example.com/food/tart/',
    image: [expect.stringMatching(/^https:\/\/example.com\/food\/assets\/parboil\/\w+-1200.jpg$/)],
    description: 'Small and sharp.',
    datePublished: '2024-03-01',
    author: { '@type': 'Person', name: 'Sam' },
    prepTime: 'PT1H30M',
    cookTime: 'PT20M',
    totalTime: 'PT1H50M',
    recipeYield: ['16', '16 tarts'],
    recipeCategory: 'Dessert',
    recipeCuisine: 'French',
    keywords: 'sweet, party',
    recipeIngredient: ['2 lemons', '100 g flour', '50 g butter'],
    recipeInstructions: [
      { '@type': 'HowToSection', name: 'Pastry', itemListElement: [step('Rub together.')] },
      { '@type': 'HowToSection', name: TITLE, itemListElement: [step('Fill the cases.')] },
    ],
    nutrition: { '@type': 'NutritionInformation', calories: '210 calories', proteinContent: '3 g' },
  })
})

test('what is unknown is left out', () => {
  const keys = Object.keys(jsonLd('pastry/index.html'))
  expect(
    keys.filter((key) => /Time|image|date|Yield|keywords|nutrition|Cuisine/.test(key)),
  ).toEqual([])
  expect(jsonLd('pastry/index.html').recipeInstructions).toEqual([step('Rub together.')])
})

test('an archive lists the addresses of its recipes', () => {
  expect(jsonLd('tag/sweet/index.html')).toMatchObject({
    '@type': 'ItemList',
    itemListElement: [
      { position: 1, url: 'https://example.com/food/tart/' },
      { position: 2, url: 'https://example.com/food/jam/' },
    ],
  })
  expect(jsonLd('tag/party/index.html').itemListElement).toMatchObject([
    { url: 'https://example.com/food/tart/' },
  ])
})

const previewOf = (html) => /"og:image" content="([^"]*)"/.exec(html)?.[1]

test('the home page and archives are previewed with their first picture', () => {
  const [picture] = jsonLd('tart/index.html').image
  expect(previewOf(site.read('index.html'))).toBe(picture)
  expect(previewOf(site.read('tag/sweet/index.html'))).toBe(picture)
  expect(previewOf(site.read('tag/news/index.html'))).toBeUndefined()
})

test("a front page without a picture takes a recipe's, and any other page the logo", async () => {
  const { read } = await buildSite({
    'content/site.yml': 'url: https://example.com/\nlogo: logo.heic\nfrontPage: welcome',
    'content/logo.heic': readFileSync(new URL('../../test-support/photo.heic', import.meta.url)),
    'content/pages/welcome.md': 'Hello.',
    'content/jam.md': '---\ntags: [sweet]\ningredients: [1 kg plums]\n---',
    'content/tart.md': '---\nimage: tart.svg\ningredients: [2 lemons]\n---',
    'content/tart.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"/>',
  })
  expect(previewOf(read('index.html'))).toMatch(/^https:.*-1200\.jpg$/)
  expect(previewOf(read('tag/sweet/index.html'))).toMatch(/^https:.*-64\.webp$/)
})

test('pages have a canonical link and Open Graph tags, but the 404 page has no address', () => {
  const page = site.read('tart/index.html')
  expect(page).toContain('<link rel="canonical" href="https://example.com/food/tart/">')
  expect(page).toContain(`"og:image" content="${jsonLd('tart/index.html').image[0]}">`)
  expect(page).toContain('"og:title" content="The &quot;best&quot; &lt;/script&gt; tart"')
  expect(site.read('404.html')).not.toContain('canonical')
})
