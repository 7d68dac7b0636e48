import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import sharp from 'sharp'
import { makeSite, startParboil } from '../test-support/site.js'
import { card, rate, recipe, serveSite, star, whenLive } from './reader.js'

const photo = (background) =>
  sharp({ create: { width: 900, height: 600, channels: 3, background } })
    .jpeg()
    .toBuffer()

const PLACES = `[count alone]

In a [count sentence], *in [count emphasis]* and in [a [count link] here](/pesto/).

Before [panel]a block with [count nested] and [recipe pesto] in it[/panel] after.

[panel]
- an item [count item]

> quoted [count quote]
[/panel]

| Cell | Other |
| --- | --- |
| [count cell] | {{ 1 + 1 }} |

<details open v-if="false" :title="nope" ref="x"><summary>Raw</summary>[count raw]</details>

[count "{{ 7 * 7 }}"]

A [own single-file] and a [late deferred] one.
`

const FILES = {
  'content/site.yml': `widgets:
  footer:
    - title: About
      text: I cook on weeknights. Start with [[Pesto]]. [count widget]
    - title: Elsewhere
      text: |
        - [Places](/places/)
        - [Trip](/trip/)`,
  'components/my-count.js': `export default { props: ['label'], data: () => ({ count: 0 }) }`,
  'components/own-count.vue': `<script setup>import { ref } from 'vue'; defineProps(['label']); const n = ref(0)</script>
    <template><div><button type="button" @click="n++">{{ label }} {{ n }}</button></div></template>`,
  'components/late-count.js': `export default { data: () => ({ count: 0 }) }`,
  'components/my-panel.js': `export default { data: () => ({ isOpen: true }) }`,
  'theme/functions.ts': `import { addShortcode, html } from 'parboil'
    addShortcode('count', ({ 0: label }) => html\`
      <span is="my-count" inline-template :label="\${label}">
        <button type="button" @click="count++">{{ label }} {{ count }}</button>
      </span>\`)
    addShortcode('own', ({ 0: label }) => html\`<own-count :label="\${label}" />\`)
    addShortcode('late', ({ 0: label }) => html\`
      <span is="late-count" inline-template hydrate="interaction">
        <button type="button" @click="count++">\${label} {{ count }}</button>
      </span>\`)
    addShortcode('panel', (_, content) => html\`
      <div is="my-panel" inline-template>
        <div><button type="button" @click="isOpen = !isOpen">Toggle</button><div v-if="isOpen">\${content}</div></div>
      </div>\`)`,
  'content/pages/places.md': PLACES,
  'content/pages/trip/index.md': `[gallery]

[video https://youtu.be/abc_123?t=1m5s title="Kneading" poster=1.jpg]From the *first* day.[/video]

[recipes tag=quick]

[form suggest]`,
  'content/pages/trip/1.jpg': await photo('#c84'),
  'content/pages/trip/2.jpg': await photo('#486'),
  'content/pesto.md': recipe('Pesto'),
  'content/toast.md': recipe('Toast'),
  'content/soup.md': `# Soup\n\nServes 2\n\n## Ingredients\n\n- 100 g peas [count ingredient]\n\n## Steps\n\n1. Boil the 100 g peas for 5 minutes. [count step]\n2. Serve with [recipe pesto]\n`,
}

const site = serveSite(FILES)

async function countUp(page, label, to = 1) {
  await page.getByRole('button', { name: `${label} ${to - 1}`, exact: true }).click()
  await expect(page.getByRole('button', { name: `${label} ${to}`, exact: true })).toBeVisible()
}

/** Answers for every other host, so that none is ever asked. Returns what was requested. */
async function standInForOthers(context) {
  const asked = []
  await context.route(
    (url) => url.origin !== new URL(site.url()).origin,
    (route) => {
      asked.push(route.request().url())
      return route.fulfill({ contentType: 'text/html', body: '<p>A player</p>' })
    },
  )
  return asked
}

test("components are live wherever they stand, and Vue's development build finds no mismatch", async ({
  page,
}) => {
  const dev = await startParboil('dev', makeSite(FILES))
  try {
    for (const path of ['trip/', 'soup/', 'places/']) {
      await page.goto(dev.url + path)
      await whenLive(page)
    }
    const labels = 'alone sentence emphasis link nested item quote cell raw widget'.split(' ')
    for (const label of [...labels, 'single-file', 'deferred', '{{ 7 * 7 }}'])
      await countUp(page, label)
    await expect(page.locator('td').last()).toHaveText('{{ 1 + 1 }}')
    await expect(page.locator('main p:empty, main p div, a button')).toHaveCount(0)

    const toggle = page.getByRole('button', { name: 'Toggle' }).first()
    await toggle.click()
    await expect(page.getByText('a block with')).toHaveCount(0)
    await toggle.click()
    await countUp(page, 'nested')
  } finally {
    await dev.stop()
  }
})

test('a component in an ingredient or a step outlives scaling, and ticks nothing', async ({
  page,
}) => {
  await site.open(page, 'soup/')
  await countUp(page, 'ingredient')
  await page.getByRole('button', { name: '2×' }).click()
  await expect(page.locator('.ingredients li')).toContainText('200 g peas')
  await countUp(page, 'ingredient', 2)
  await countUp(page, 'step')
  await expect(page.locator('[data-timer="300"]')).toBeVisible()
  await expect(page.locator('[data-tick]:checked')).toHaveCount(0)
})

test("a card has its own stars, and the reader's filter does not hide it", async ({ page }) => {
  await site.open(page, '')
  await page.locator('#minimum-rating-input').fill('5')
  await site.open(page, 'trip/')
  await rate(card(page, 'Pesto'), 4)
  await expect(card(page, 'Toast')).toBeVisible()
  await site.open(page, 'pesto/')
  await expect(star(card(page, 'Pesto'), 4)).toBeChecked()
})

test('a video asks no other host until it is clicked', async ({ page, context }) => {
  const asked = await standInForOthers(context)
  await site.open(page, 'trip/')
  const play = page.getByRole('link', { name: /Play video: Kneading/ })
  await play.hover()
  await page.waitForLoadState('networkidle')
  expect(asked).toEqual([])
  await play.click()
  await expect(page.frameLocator('iframe[title=Kneading]').getByText('A player')).toBeVisible()
  await expect(page.locator('iframe')).toBeFocused()
  expect(asked).toEqual(['https://www.youtube-nocookie.com/embed/abc_123?autoplay=1&start=65'])
})

test('without JavaScript a video is a link', async ({ browser }) => {
  const context = await browser.newContext({ javaScriptEnabled: false })
  const asked = await standInForOthers(context)
  const page = await context.newPage()
  await page.goto(site.url('trip/'))
  await expect(page.locator('.video a')).toHaveAttribute('href', 'https://youtu.be/abc_123?t=1m5s')
  expect(asked).toEqual([])
  await context.close()
})

test("a card's hidden label does not widen a recipe's page", async ({ page }) => {
  await site.open(page, 'soup/')
  await expect(page.locator('.shortcode-cards legend.screen-reader-text')).toHaveCSS('width', '1px')
})

test('a form is sent, and the page fits a phone and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 })
  await site.open(page, 'trip/')
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await expect(page.locator('.gallery img').first()).not.toHaveJSProperty('naturalWidth', 0)

  const form = page.locator('main .site-form')
  await form.locator('[name=dish]').fill('Dumplings')
  await form.locator('[type=submit]').click()
  await expect(form.locator('.is-success')).toBeVisible({ timeout: 30_000 })
  expect(JSON.stringify(await site.inbox())).toContain('Dumplings')
})
