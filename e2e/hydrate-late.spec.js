import { expect, test } from '@playwright/test'
import { holdScripts, serveSite, whenLive } from './reader.js'

const counter = `export default {
  props: { start: { type: Number, default: 0 } },
  data: () => ({ clicks: 0, text: '', entered: '', ticked: false, sent: 0, isLive: false }),
  mounted() { this.isLive = true },
}`
const body = `
  <button type="button" @click="clicks++">Count</button>
  <input v-model="text" aria-label="Text" @keydown.enter="entered = text">
  <label><input type="checkbox" v-model="ticked" @click="clicks++"> Tick</label>
  <form action="/away/" @submit.prevent="sent++"><button>Send</button></form>
  <a href="/away/" @click.prevent="clicks++">Stay</a> <a href="/away/">Leave</a>
  <output :class="{ high: level > 0 }" :data-live="isLive">{{ start + clicks }}|{{ text }}|{{ entered }}|{{ ticked }}|{{ sent }}</output>
  <b v-if="level > 0">Level {{ level }}</b>`
const template = (markup) =>
  `import { html } from 'parboil'\nexport default () => html\`<main>${markup}</main>\``
const late = (name, when, more = '') =>
  `<div is="${name}" inline-template hydrate="${when}" ${more}>${body}</div>`

const site = serveSite({
  'content/site.yml': 'parentTheme: none',
  ...Object.fromEntries(
    ['away', 'timed', 'props', 'host', 'order', 'shy'].map((it) => [
      `content/pages/${it}.md`,
      `# ${it}`,
    ]),
  ),
  'components/site-wrapper.ts':
    'export default { data: () => ({ level: 0, isShown: true, url: "" }) }',
  ...Object.fromEntries(
    ['on-use', 'on-idle', 'on-sight', 'in-side'].map((it) => [`components/${it}.ts`, counter]),
  ),
  'components/two-parts.vue': `<script setup>
    import { ref } from 'vue'
    const n = ref(0)
    </script><template><i><slot /></i><button @click="n++">Parts {{ n }}</button></template>`,
  'components/fetch-component.ts': "export { default } from 'parboil/components/fetch-component'",
  'components/lib/count.ts': 'globalThis.runs = (globalThis.runs ?? 0) + 1',
  'components/run-once.ts': "import './lib/count.js'\nexport default {}",
  'components/run-too.ts': "import './lib/count.js'\nexport default {}",
  'theme/page-shy.ts':
    template(`<div is="run-once" inline-template hydrate="idle"><b>Run {{ 1 }}</b></div>
    <div is="run-too" inline-template hydrate="idle"><b>Run {{ 3 }}</b></div>
    <button @click="url = '/timed/'">Fetch</button><fetch-component :url="url" />`),
  'components/tag-box.ts':
    'export default { data: () => ({ tags: [], text: "", sent: 0, isOpen: false, presses: 0 }) }',
  'theme/page-order.ts': template(`<div is="tag-box" inline-template hydrate="interaction">
    <form @submit.prevent="sent += 10">
      <input aria-label="Tag" v-model="text" @focus="isOpen = true" @keydown.enter.prevent="tags.push(text); text = ''">
    </form>
    <button :disabled="sent > 0" @pointerdown="presses++" @click="sent++">Send</button>
    <output>{{ tags.join() }}|{{ text }}|{{ sent }}|{{ isOpen }}|{{ presses }}</output></div>`),
  'theme/page-away.ts': template('Away'),
  'theme/page-host.ts': template(
    '<button @click="url = \'/\'">Fetch</button><fetch-component :url="url" />',
  ),
  'theme/page-timed.ts':
    template(`<div is="run-once" inline-template hydrate="idle"><b>Run {{ 2 }}</b></div>
    ${late('on-idle', 'idle')}<p style="height: 400vh"></p>
    <section is="on-sight" inline-template hydrate="visible"><h2>Below</h2>
      <div is="in-side" inline-template><button @click="clicks++" :data-live="isLive">Inside {{ clicks }}</button></div>
    </section>`),
  'theme/page-props.ts': template(
    `<button @click="level += 5">Raise</button>${late('on-use', 'interaction', ':start="level"')}`,
  ),
  'theme/index.ts':
    template(`<button @click="level++">Raise {{ level }}</button><button @click="isShown = !isShown">Toggle</button>
    <p style="height: 99px"></p>${late('on-use', 'interaction', 'v-if="isShown"')}<two-parts hydrate="interaction">slot</two-parts>`),
})

function watchRequests(page) {
  const urls = []
  page.on('request', (request) => urls.push(request.url()))
  return () => urls.join()
}

const button = (page, name) => page.getByRole('button', { name })

test('code comes when idle, or when its element is seen, with that of the components inside', async ({
  page,
}) => {
  const requested = watchRequests(page)
  await site.open(page, 'timed/')
  await expect(page.locator('output')).toHaveAttribute('data-live', 'true')
  expect(requested()).not.toMatch(/on-sight|in-side/)
  await page.getByText('Below').scrollIntoViewIfNeeded()
  await expect(button(page, 'Inside')).toHaveAttribute('data-live', 'true')
  await button(page, 'Inside').click()
  await expect(button(page, 'Inside')).toHaveText('Inside 1')
})

test('what hydrates when idle comes in one file, and a fetched page does not run it again', async ({
  page,
}) => {
  const requested = watchRequests(page)
  const release = await holdScripts(page, '**/idle-*.js')
  await page.goto(site.url('shy/'))
  await page.locator('[data-ready]').waitFor()
  await button(page, 'Fetch').click()
  // Long enough for the fetched page to ask for the single files, if it does not wait.
  await page.waitForTimeout(500)
  release()
  await expect(page.locator('output')).toHaveAttribute('data-live', 'true')
  await whenLive(page)
  expect(await page.evaluate(() => globalThis.runs)).toBe(1)
  expect(requested()).not.toMatch(/run-(once|too)/)
})

test('nothing that the reader does while the code is on its way is lost or doubled', async ({
  page,
}) => {
  const requested = watchRequests(page)
  const release = await holdScripts(page, '**/on-use-*.js')
  await site.open(page)
  expect(requested()).not.toContain('on-use')
  await button(page, 'Count').click()
  await button(page, 'Count').click()
  await page.getByLabel('Tick').check()
  await page.getByText('Stay').click()
  await button(page, 'Send').click()
  await page.getByLabel('Text').pressSequentially('leek')
  await page.keyboard.press('Enter')
  await expect(page.locator('output')).toHaveText('0|||false|0')
  release()
  await expect(page.locator('output')).toHaveText('4|leek|leek|true|1')
  await expect(page.getByLabel('Tick')).toBeChecked()
  await page.keyboard.type('s')
  await expect(page.locator('output')).toHaveText('4|leeks|leek|true|1')
})

test('each thing that they did meets the component as the one before left it', async ({ page }) => {
  const release = await holdScripts(page, '**/tag-box-*.js')
  await site.open(page, 'order/')
  await page.getByLabel('Tag').pressSequentially('salt')
  await page.keyboard.press('Enter')
  await page.keyboard.type('pep')
  await button(page, 'Send').click({ clickCount: 3 })
  release()
  await expect(page.locator('output')).toHaveText('salt|pep|1|true|1')
  await expect(page.getByLabel('Tag')).toHaveValue('pep')
})

test("what they do before the page's own script has come is kept too", async ({ page }) => {
  const release = await holdScripts(page, '**/page-*.js')
  await page.goto(site.url(), { waitUntil: 'commit' })
  await page.waitForFunction(() => Symbol.for('parboil:events') in window)
  await button(page, 'Count').click()
  await page.getByLabel('Tick').check()
  await page.getByLabel('Text').fill('leek')
  await page.mouse.move(0, 0)
  release()
  await whenLive(page)
  await expect(page.locator('output')).toHaveText('2|leek||true|0')
})

test('a plain link works, even if the code never comes', async ({ page }) => {
  await site.open(page)
  await page.getByText('Leave').click()
  await expect(page).toHaveURL(site.url('away/'))

  const other = await page.context().browser().newPage()
  await other.route('**/on-use-*.js', (route) => route.abort())
  await site.open(other)
  await other.getByText('Leave').dispatchEvent('click')
  await expect(other).toHaveURL(site.url('away/'))
  await other.close()
})

test("it catches up with the app's state, and keeps its elements", async ({ page }) => {
  await site.open(page)
  const input = await page.getByLabel('Text').elementHandle()
  await button(page, 'Raise').click()
  await button(page, 'Count').click()
  await expect(page.locator('output.high')).toHaveText('1|||false|0')
  await expect(page.locator('b')).toHaveText('Level 1')
  expect(await input.evaluate((it) => it.isConnected)).toBe(true)
  await expect(page.locator('[data-allow-mismatch]')).toHaveCount(0)
})

test('a new prop brings the code at once', async ({ page }) => {
  await site.open(page, 'props/')
  const input = await page.getByLabel('Text').elementHandle()
  await button(page, 'Raise').press('Enter')
  await expect(page.locator('output')).toHaveText('5|||false|0')
  expect(await input.evaluate((it) => it.isConnected)).toBe(true)
})

test('with no prerender to wait in, it is live at once', async ({ page }) => {
  await site.open(page)
  await button(page, 'Toggle').click()
  await expect(page.locator('output')).toHaveCount(0)
  await button(page, 'Toggle').click()
  await expect(page.locator('output')).toHaveAttribute('data-live', 'true')

  await site.open(page, 'host/')
  await button(page, 'Fetch').click()
  await expect(page.locator('output')).toHaveAttribute('data-live', 'true')
})

test('a .vue file with a slot and two roots can wait too', async ({ page }) => {
  await site.open(page)
  await button(page, 'Raise').click()
  await button(page, 'Parts').click()
  await expect(button(page, 'Parts')).toHaveText('Parts 1')
  await expect(page.locator('i')).toHaveText('slot')
})
