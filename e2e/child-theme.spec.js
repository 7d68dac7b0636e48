import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { examples } from '../test-support/manual.js'
import { install, makeSite, parboil, startParboil } from '../test-support/site.js'
import { card, filter, isComplaint, recipe, star, whenLive } from './reader.js'

const files = {
  ...examples('docs/developers/extending.md'),
  ...examples('docs/developers/theming.md'),
  ...examples('docs/developers/components.md'),
  'content/site.yml': 'url: https://example.com/food/',
  'content/soup.md': recipe('Soup'),
  'content/pages/about.md': '# About',
  'content/pages/shop.md': '# Shop',
  'theme/mine.css': 'main { color: rgb(1, 2, 3) }',
  'theme/js/share.ts': `document.body.dataset.share = 'on' as string`,
  'components/like-button.css': '.like-button { color: rgb(4, 5, 6) }',
  'components/shop-list.ts': `export default {
    data: () => ({ items: ['leek', 'kale'], amount: 1 }),
    computed: { total() { return this.$globals.currency + this.amount + ' ' + this.$root.shop.hours.sat } },
    methods: { buy(item) { this.$store.basket.push(item); this.items = this.items.filter((it) => it !== item) } },
  }`,
  'components/step-up.ts': `export default { props: ['modelValue'], emits: ['update:modelValue'] }`,
  'components/item-view.ts': `export default { props: ['item'] }`,
  'theme/page-shop.ts': `import { getTemplatePart, homeUrl, html, vueData, vueGlobals, vueStore } from 'parboil'
    export default () => {
      vueData('shop.hours[sat]', '9–5')
      vueStore('basket', [])
      vueGlobals('currency', '€')
      return html\`<main>
        \${getTemplatePart('components/like-button')}
        <p id="basket">{{ $store.basket.join() }}</p>
        <div is="shop-list" inline-template>
          <transition-group tag="ul" id="items">
            <li v-for="item in items" :key="item"><button @click="buy(item)">Buy {{ item }}</button></li>
          </transition-group>
          <div is="step-up" inline-template v-model="amount">
            <button @click="$emit('update:modelValue', modelValue + 1)">More</button>
          </div>
          <tip-box>Amount {{ amount }}</tip-box>
          <teleport v-if="amount > 1" to="body"><p id="note">Plenty</p></teleport>
          <output>{{ total }}</output>
          <table><tbody>
            <tr is="item-view" inline-template v-for="item in items" :key="item" :item="item">
              <td>{{ item }}</td><td>{{ item.length }}</td>
            </tr>
          </tbody></table>
          <svg viewBox="0 0 9 9">
            <g is="item-view" inline-template v-for="item in items" :key="item" :item="amount"><circle :r="item" /></g>
          </svg>
          <fetch-component :url="\${homeUrl('/hello/')}"></fetch-component>
        </div>
      </main>\`
    }`,
}

for (const command of ['serve', 'dev']) {
  test.describe(`a child theme under ${command}`, () => {
    let server, complaints
    const open = async (page, path) => {
      await page.goto(new URL(`/food/${path}`, server.url).href)
      await whenLive(page)
    }

    test.beforeAll(async () => {
      const dir = install(makeSite(files), 'pinia')
      if (command === 'serve') {
        const built = await parboil(['build', dir])
        expect(built.status, built.stderr).toBe(0)
      }
      server = await startParboil(command, dir)
    })
    test.afterAll(() => server?.stop())
    test.beforeEach(({ page }) => {
      complaints = []
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (message) => {
        if (isComplaint(message)) complaints.push(message.text())
      })
    })
    test.afterEach(() => expect(complaints).toEqual([]))

    test('runs the examples in the docs', async ({ page }) => {
      await open(page, 'soup/')
      for (const words of ['Cooked with love.', 'Thanks for reading.', 'Enjoy!']) {
        await expect(page.getByText(words)).toBeVisible()
      }
      await expect(page.locator('body')).toHaveCSS('font-family', 'Georgia, serif')
      await expect(page.locator('body')).toHaveAttribute('data-share', 'on')
      await expect(page.locator('main')).toHaveCSS('color', 'rgb(1, 2, 3)')
      await open(page, 'about/')
      await expect(page.locator('main li a')).toHaveAttribute('href', '/food/soup/')
    })

    test('runs its own components', async ({ page }) => {
      await open(page, 'shop/')
      await page.getByRole('button', { name: 'Like Shop 3' }).click()
      await expect(page.locator('.like-button')).toHaveText('Like Shop 4')
      await expect(page.locator('.like-button')).toHaveCSS('color', 'rgb(4, 5, 6)')
      await page.getByRole('button', { name: 'More' }).click()
      await expect(page.locator('output')).toHaveText('€2 9–5')
      await expect(page.locator('main aside')).toHaveText('Amount 2')
      await expect(page.locator('body > #note')).toHaveText('Plenty')
      await page.getByRole('button', { name: 'Buy leek' }).click()
      await expect(page.locator('#basket')).toHaveText('leek')
      await expect(page.locator('#items li')).toHaveText(['Buy kale'])
      await expect(page.locator('tbody > tr > td')).toHaveText(['kale', '4'])
      expect(await page.locator('main circle').evaluate((it) => it.r.baseVal.value)).toBe(2)
      await expect(page.locator('.shop-list')).toContainText('Enjoy!')
    })
  })
}

const RECIPES = {
  'content/site.yml':
    'url: https://example.com/food/\naccent: teal\nfeedback: { endpoint: /food/api/feedback }',
  'content/soup.md': recipe('Soup', 'servings: 2').replace('Cook it.', 'Cook for 5 minutes.'),
  'content/stew.md': recipe('Stew'),
}

/** Serves a site that builds with --strict to one group of tests, which must leave a clean console. */
function serveChild(files) {
  let server, dir, complaints
  test.beforeAll(async () => {
    dir = makeSite({ ...RECIPES, ...files })
    expect(await parboil(['build', dir, '--strict'])).toMatchObject({ status: 0, stderr: '' })
    // Unlike a built site, `dev` has Vue's warnings.
    server = await startParboil('dev', dir)
  })
  test.afterAll(() => server?.stop())
  test.beforeEach(({ context }) => {
    complaints = []
    context.on('weberror', (event) => complaints.push(event.error().message))
    context.on('console', (message) => {
      if (isComplaint(message)) complaints.push(message.text())
    })
  })
  test.afterEach(() => expect(complaints).toEqual([]))
  const url = (path) => new URL(`/food/${path}`, server.url).href
  return {
    url,
    async open(page, path) {
      await page.goto(url(path))
      await whenLive(page)
    },
    inbox: async () => JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout),
  }
}

function testTheDefaultTheme(site) {
  test('rates, sends feedback, and filters by the kept rating', async ({ page }) => {
    await site.open(page, 'soup/')
    await star(page, 4).check()
    await page.locator('.feedback-form').getByLabel('Message').fill('Good')
    await page.getByRole('button', { name: 'Send feedback' }).click()
    await expect(page.locator('.feedback-form .form-status')).toContainText('Thank you')
    expect(await site.inbox()).toMatchObject([{ recipe: 'soup', rating: 4, message: 'Good' }])
    expect(await page.evaluate(() => localStorage['parboil:1:%2Ffood%2F:rating:soup'])).toBe('4')

    await site.open(page, 'tag/quick/')
    await filter(page).fill('3')
    await expect(page.getByText('Showing 1 of 2 recipes')).toBeVisible()
    await expect(star(card(page, 'Soup'), 4)).toBeChecked()
    await expect(card(page, 'Stew')).toBeHidden()
    await page.getByRole('button', { name: 'Clear filters' }).click()
    await expect(filter(page)).toHaveValue('0')
    await expect(card(page, 'Stew')).toBeVisible()
  })

  test('keeps ticks, units and timers', async ({ page }) => {
    await site.open(page, 'soup/')
    await page.locator('[data-tick]').first().check()
    await page.getByRole('button', { name: 'Metric' }).click()
    await expect(page.getByRole('button', { name: 'Metric', pressed: true })).toBeVisible()
    await page.locator('[data-timer][role=button]').click()
    await expect(page.getByRole('timer')).toBeVisible()
    await site.open(page, 'soup/')
    await expect(page.locator('[data-tick]').first()).toBeChecked()
    await expect(page.getByRole('button', { name: 'Metric', pressed: true })).toBeVisible()
    await expect(page.getByRole('timer')).toBeVisible()
  })
}

for (const root of ['{ data: () => ({ minimumRating: 0 }) }', '{}']) {
  test.describe(`the default theme under a site-wrapper that is just ${root}`, () => {
    testTheDefaultTheme(serveChild({ 'components/site-wrapper.js': `export default ${root}` }))
  })
}

const copyOf = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [path, readFileSync(path)])

for (const folders of [['theme'], ['theme', 'components']]) {
  test.describe(`a plain copy of the default ${folders.join(' and ')}`, () => {
    testTheDefaultTheme(serveChild(Object.fromEntries(folders.flatMap(copyOf))))
  })
}

const OWN_FORM = {
  'components/feedback-form.js': `export default {
    props: ['rating'],
    data: () => ({ message: '', sent: '' }),
  }`,
  'theme/components/feedback-form.js': `import { html } from 'parboil'
    export default () => html\`<div is="feedback-form" inline-template :rating="rating">
      <form @submit.prevent="sent = rating + ' ' + message">
        <textarea v-model="message"></textarea><button>Tell me</button><output>{{ sent }}</output>
      </form>
    </div>\``,
}

async function useOwnForm(scope, expected) {
  await scope.locator('.feedback-form textarea').fill('Good')
  await scope.getByRole('button', { name: 'Tell me' }).click()
  await expect(scope.locator('output')).toHaveText(expected)
}

test.describe("a site's own feedback-form", () => {
  const site = serveChild(OWN_FORM)

  test("shows, and leaves each card's stars a group of their own", async ({ page }) => {
    await site.open(page, '')
    const [soup, stew] = [card(page, 'Soup'), card(page, 'Stew')]
    await useOwnForm(soup, '0 Good')
    await expect(star(soup, 0)).toBeChecked()
    await expect(star(stew, 0)).toBeChecked()
    await star(soup, 4).check()
    await star(stew, 2).check()
    await useOwnForm(soup, '4 Good')
    await site.open(page, '')
    await expect(star(soup, 4)).toBeChecked()
    await expect(star(stew, 2)).toBeChecked()
  })
})

test.describe("a site's own recipe-content and feedback-form", () => {
  const site = serveChild({
    ...OWN_FORM,
    'components/recipe-content.js': 'export default { data: () => ({ rating: 0 }) }',
    'theme/components/recipe-content.js': `import { getTemplatePart, getTheTitle, html } from 'parboil'
      export default ({ isArchiveItem = false }) => html\`<div is="recipe-content" inline-template>
        <article class="\${isArchiveItem ? 'card' : 'entry'}" v-show="rating >= minimumRating">
          \${getTemplatePart(isArchiveItem ? 'template-parts/excerpt' : 'template-parts/content')}
          <button @click="rating = 4">Rate \${getTheTitle()}</button>
          \${getTemplatePart('components/feedback-form')}
        </article>
      </div>\``,
  })

  test('work on a recipe', async ({ page }) => {
    await site.open(page, 'soup/')
    await page.getByRole('button', { name: 'Rate Soup' }).click()
    await useOwnForm(page, '4 Good')
  })

  test('work in a list, and filter it by their own ratings', async ({ page }) => {
    await site.open(page, '')
    await page.getByRole('button', { name: 'Rate Soup' }).click()
    await filter(page).fill('3')
    await expect(card(page, 'Stew')).toBeHidden()
    await page.waitForLoadState('networkidle')
    await useOwnForm(card(page, 'Soup'), '4 Good')
    await expect(page.getByText('No recipe matches')).toBeHidden()
  })
})

test.describe("a site's own markup for every component", () => {
  const names = readdirSync(new URL('../components', import.meta.url))
    .filter((file) => file.endsWith('.ts') && file !== 'site-wrapper.ts')
    .map((file) => file.slice(0, -'.ts'.length))
  const controls = `<label><input type="radio"><svg></svg></label><input type="number"><button>Go</button>
    <details><summary><span>More</span></summary></details><p class="timer"><b>1:00</b></p>`
  const own = (name, inside = '') =>
    `<div is="${name}" inline-template><section data-own="${name}">${controls}${inside}</section></div>`
  const site = serveChild({
    ...Object.fromEntries(names.map((name) => [`components/${name}.js`, 'export default {}'])),
    'theme/functions.js': `import { addFilter } from 'parboil'
      addFilter('template_hierarchy', () => ['header'])`,
    // As the header, so that the stylesheet beside the default header loads too.
    'theme/header.js': `import { html } from 'parboil'
      export default () => html\`<main>
        <section data-own="none">${controls}</section>
        ${names.map((name) => own(name, name === 'recipe-content' ? own('feedback-form') : '')).join('')}
      </main>\``,
  })

  for (const [where, options] of Object.entries({
    'on a desktop': {},
    'on a phone': { viewport: { width: 390, height: 800 } },
    'without JavaScript': { javaScriptEnabled: false },
  })) {
    test(`keeps its controls as they are anywhere else, ${where}`, async ({ browser }) => {
      const page = await browser.newPage(options)
      await page.goto(site.url(''))
      const [[, plain], ...looks] = await page.evaluate(() =>
        [...document.querySelectorAll('[data-own]')].map((section) => [
          section.dataset.own,
          [...section.querySelectorAll('*')].slice(0, 10).map((element) => {
            const { position, appearance, clipPath, fill, opacity, borderTopWidth } =
              getComputedStyle(element)
            const isShown = element.checkVisibility({ visibilityProperty: true })
            return [
              element.localName,
              isShown,
              position,
              appearance,
              clipPath,
              fill,
              opacity,
              borderTopWidth,
            ].join()
          }),
        ]),
      )
      await page.close()
      expect(looks).toHaveLength(names.length + 1)
      for (const [name, look] of looks) expect.soft(look, name).toEqual(plain)
    })
  }
})
