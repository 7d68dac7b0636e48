import { expect, test } from '@playwright/test'
import { makeSite, startParboil } from '../test-support/site.js'
import { isComplaint } from './reader.js'

const FILES = {
  'content/soup.md': '# Soup\n\nHot **and** thick.\n\n| a |\n| - |\n| b |\n',
  'components/my-tabs.ts': `import { h, ref } from 'vue'
    export default { setup(_, { slots }) {
      const open = ref(0)
      return () => {
        const tabs = slots.default()
        const buttons = tabs.map((it, n) => h('button', { onClick: () => (open.value = n) }, it.props.title))
        return h('div', { class: 'tabs' }, [...buttons, tabs[open.value]])
      }
    } }`,
  'theme/single.css': '.v-enter-active { transition: opacity 60s } .v-enter-from { opacity: 0 }',
  'theme/single.ts': `import { getTheTitle, html, raw, theContent } from 'parboil'
    export default () => html\`<main>
      <my-tabs>
        <section title="Story">\${theContent()}</section>
        <section title="Count"><p>{{ minimumRating }} for \${getTheTitle()}</p> <b @click="minimumRating++">More</b></section>
      </my-tabs>
      <my-tabs><p title="Inert">\${raw('<template><i>Unseen</i></template>')}</p></my-tabs>
      <Transition appear>
        <p id="hello">Hello</p>
      </Transition>
      <Transition><p id="still">{{ minimumRating }} \${getTheTitle()}</p></Transition>
    </main>\``,
}

let server
test.beforeAll(async () => (server = await startParboil('dev', makeSite(FILES))))
test.afterAll(() => server.stop())

test('slot content hydrates, switches and animates as ordinary Vue nodes', async ({ page }) => {
  const messages = []
  page.on('console', (it) => isComplaint(it) && messages.push(it.text()))
  page.on('pageerror', (it) => messages.push(it.message))
  await page.goto(`${server.url}soup/`)
  await page.locator('#site-wrapper[data-ready]').waitFor()
  await expect(page.locator('#hello')).toHaveClass(/v-enter-active/)
  await expect(page.locator('#still')).not.toHaveClass(/v-enter/)

  await page.getByRole('button', { name: 'Count' }).click()
  await page.getByText('More').click()
  await expect(page.locator('.tabs section')).toHaveText('1 for Soup More')
  await expect(page.locator('#still')).toHaveText('1 Soup')
  await page.getByRole('button', { name: 'Story' }).click()
  await expect(page.locator('.tabs strong')).toHaveText('and')
  await expect(page.locator('.tabs td')).toHaveText('b')
  await expect(page.getByText('Unseen')).toHaveCount(0)
  expect(messages).toEqual([])
})

test('what appears with a transition is there without JavaScript', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(`${server.url}soup/`)
  await expect(page.locator('#hello')).toBeVisible()
  await expect(page.locator('.tabs').first()).toContainText('Hot and thick.')
})
