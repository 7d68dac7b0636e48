import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { parse } from 'yaml'
import { serveSite, star } from './reader.js'

const PAGES = [
  '',
  'page/2/',
  'suppe/',
  'tag/warm/',
  'recipe/',
  '2024/',
  'tag/',
  'author/jana/',
  'search/',
  'shopping-list/',
  'meal-plan/',
  'thank-you/',
  '404.html',
]

const OVERRIDE = '<b>Los</b> {{ 7*7 }}'

const dish = (title, day) => `---
title: ${title}
date: 2024-03-0${day}
author: Jana
tags: [warm]
category: Abendessen
cuisine: Badisch
servings: 4
prepTime: 10
cookTime: 70
---
Schmeckt.

## Zutaten

- 200 g Mehl

## Zubereitung

1. Rühren, dann 10 Minuten kochen.
`

const files = (settings) => ({
  'content/site.yml': `title: Küche\npostsPerPage: 2\n${settings}`,
  'content/suppe.md': dish('Suppe', 1),
  'content/brot.md': dish('Brot', 2),
  'content/kuchen.md': dish('Kuchen', 3),
})

const wordings = (entry) => (typeof entry === 'string' ? entry : Object.values(entry))

/** All that is shown, spoken or waiting to be, hidden or not. */
const wordsOn = (page) =>
  page.evaluate(() => {
    const found = [document.title]
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    while (walker.nextNode()) {
      if (!walker.currentNode.parentElement.closest('script')) found.push(walker.currentNode.data)
    }
    for (const name of ['aria-label', 'title', 'placeholder', 'alt']) {
      for (const it of document.body.querySelectorAll(`[${name}]`))
        found.push(it.getAttribute(name))
    }
    return found.join(' ')
  })

test.describe('a German site', () => {
  const site = serveSite(files(`language: de-AT\ntext:\n  Send feedback: "${OVERRIDE}"`))

  test('has no English on any kind of page', async ({ page }) => {
    const split = (text) =>
      text
        .replace(/\{\w+\}/g, '')
        .toLowerCase()
        .match(/\p{L}{3,}/gu) ?? []
    const dictionary = parse(readFileSync('theme/languages/de.yml', 'utf8'))
    const written = Object.values(files('')).join(' ').replace(/^\w+:/gm, '')
    const fromIntl = 'März Mai Min Std Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag'
    const german = new Set(
      split(
        [...Object.values(dictionary).flatMap(wordings), written, fromIntl, OVERRIDE].join(' '),
      ),
    )
    // The meal plan names the days of the present week.
    await page.clock.setFixedTime(new Date(2024, 4, 15))
    for (const path of PAGES) {
      await site.open(page, path)
      const words = split(await wordsOn(page))
      expect(words.length).toBeGreaterThan(5)
      expect(
        words.filter((it) => !german.has(it)),
        `/${path}`,
      ).toEqual([])
    }
  })

  test('shows an override as text, and refusals in German', async ({ page }) => {
    await site.open(page, 'suppe/')
    await star(page, 4).first().check({ force: true })
    const form = page.locator('.feedback-form').first()
    const message = form.getByLabel('Nachricht')
    await message.evaluate((field) => (field.value = 'a'.repeat(10_001)))
    await form.getByRole('button', { name: OVERRIDE }).click()
    await expect(message).toHaveAccessibleDescription(
      'Kürze „Nachricht“ von 10001 auf 10000 Zeichen.',
    )
    await expect(form.getByRole('status')).toContainText('Senden fehlgeschlagen. Kürze')
  })

  test('has a German error page for readers without JavaScript', async ({ request }) => {
    const empty = await request.post(site.url('api/feedback'), { form: { recipe: 'suppe' } })
    const page = await empty.text()
    expect(page).toContain('<html lang="de-AT">')
    expect(page).toContain('<h1>Deine Nachricht wurde nicht gesendet</h1>')
    expect(page).toContain('>Betreff</label>')
    expect(page).toContain('Zurück zu <span lang="de-AT">Suppe</span>')
    expect(await (await request.get(site.url('api/feedback'))).text()).toContain('ein Formular')
  })
})

test.describe('an Arabic site', () => {
  const site = serveSite(files('language: ar'))

  for (const width of [320, 1280]) {
    test(`runs right to left and fits ${width} px`, async ({ page }) => {
      await page.setViewportSize({ width, height: 700 })
      for (const path of PAGES) {
        await site.open(page, path)
        await expect(page.locator('main')).toHaveCSS('direction', 'rtl')
        const scrollWidth = await page.evaluate(() => document.documentElement.scrollWidth)
        expect(scrollWidth, `/${path}`).toBeLessThanOrEqual(width)
      }
    })
  }
})
