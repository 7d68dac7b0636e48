import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { makeSite, parboil, startParboil } from '../test-support/site.js'
import { recipe, whenLive } from './reader.js'

/** The examples of a page in docs/ whose first line names their file. */
function examples(name) {
  const text = readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8')
  const blocks = text.matchAll(/```\w+\n((?:\/\/|\/\*) (\S+\.(?:ts|css))[^]*?)```/g)
  return Object.fromEntries([...blocks].map(([, code, path]) => [path, code]))
}

const files = {
  ...examples('theming'),
  ...examples('components'),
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
      const dir = makeSite(files)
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
        if (['warning', 'error'].includes(message.type())) complaints.push(message.text())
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
