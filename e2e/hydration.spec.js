import { gzipSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { copyExample, makeSite, parboil, startParboil } from '../test-support/site.js'
import { holdScripts, isComplaint, recipe } from './reader.js'

const TRICKY = '{{ 6*7 }} &#123;&#123; 6*7 }} {% x v-if @click </script>'

const files = {
  'content/tricky.md': `---\ntitle: '${TRICKY}'\ntags: ['${TRICKY}']\n---\n
Body {{ 6*7 }} {% x </script> done.

<p v-if="false" @click="boom">Still here</p>

<iframe src="/frame.html" title="Video"></iframe>

</div></article></main><div><table><tr><td>Unclosed`,
  'static/frame.html': '<!DOCTYPE html><title>Frame</title>',
  'content/pages/probe.md': '# Probe',
  'components/my-probe.ts': `import { ref } from 'vue'
    export default { setup: () => ({ on: ref(true), text: ref(''), pick: ref('a'), tick: ref(false) }) }`,
  'theme/page.ts': `import { html, raw } from 'parboil'
    export default () => html\`<main><div is="my-probe" inline-template>
      <button @click="on = !on">Toggle</button>
      <div v-if="on" id="on">{{ text }}\${raw('<!-- c -->a &lt;b&gt; <i>b</i>')}\${''}</div>
      <div v-else id="off"><b>\${'<hidden>'}</b></div>
      <textarea v-model="text" aria-label="Text"></textarea>
      <textarea :rows="2" aria-label="Fixed">\${'<a> & b'}</textarea>
      <select v-model="pick" aria-label="Pick">\${['a', 'b'].map((it) => html\`<option>\${it}</option>\`)}</select>
      <input type="checkbox" v-model="tick" aria-label="Tick">
      <table><tbody>\${[1, 2].map((n) => html\`<tr><td>\${n}</td><td>{{ pick }}</td></tr>\`)}</tbody></table>
      <svg v-if="on" viewBox="0 0 9 9">\${html\`<circle r="\${4}" />\`}</svg>
      <noscript><p>No script</p></noscript>
      <transition><p v-if="on">Fading</p></transition>
      <output>{{ text }}|{{ pick }}|{{ tick }}</output>
    </div></main>\``,
}

const ready = (page) => page.locator('#site-wrapper[data-ready]').waitFor({ state: 'attached' })

// `dev` sends Vue's development build, which warns of any mismatch.
for (const command of ['serve', 'dev']) {
  test.describe(`under ${command}`, () => {
    let server
    let complaints

    test.beforeAll(async () => {
      const dir = makeSite(files)
      if (command === 'serve') expect((await parboil(['build', dir])).status).toBe(0)
      server = await startParboil(command, dir)
    })
    test.afterAll(() => server.stop())
    test.beforeEach(({ page }) => {
      complaints = []
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (message) => {
        if (isComplaint(message) && !message.location().url.endsWith('favicon.ico'))
          complaints.push(message.text())
      })
    })
    test.afterEach(() => expect(complaints).toEqual([]))

    test('content stays as written, and an iframe loads once', async ({ page }) => {
      let frames = 0
      page.on('request', (request) => (frames += request.url().endsWith('frame.html')))
      const response = await page.goto(`${server.url}tricky/`)
      expect(response.headers()['content-security-policy']).toContain("script-src 'self'")
      await ready(page)
      await expect(page.locator('h1')).toHaveText(TRICKY)
      await expect(page.locator('main')).toContainText('Body {{ 6*7 }} {% x </script> done.')
      await expect(page.getByText('Still here')).toBeVisible()
      await page.locator('main input[name=rating][value="4"]').first().check()
      await expect(page.locator('main .feedback-form').first()).toBeVisible()
      expect(frames).toBe(1)

      await page.locator('main').getByRole('link', { name: TRICKY }).first().click()
      await ready(page)
      await expect(page.locator('h1')).toContainText(TRICKY)
    })

    test('plain markup comes back after a v-if, in every kind of element', async ({ page }) => {
      await page.goto(`${server.url}probe/`)
      await ready(page)
      await expect(page.getByLabel('Fixed')).toHaveValue('<a> & b')
      await page.getByText('Toggle').click()
      await expect(page.locator('#off b')).toHaveText('<hidden>')
      await page.getByText('Toggle').click()
      await expect(page.locator('#on')).toHaveText('a <b> b')
      expect(await page.locator('circle').evaluate((it) => it.r.baseVal.value)).toBe(4)
      await page.getByLabel('Pick').selectOption('b')
      await expect(page.locator('tr')).toHaveText(['1b', '2b'])
    })

    test('keeps every element, and what was entered before the script came', async ({ page }) => {
      let release
      const held = new Promise((resolve) => (release = resolve))
      await page.route('**/assets/**/*.js', (route) => held.then(() => route.continue()))
      await page.goto(`${server.url}probe/`, { waitUntil: 'commit' })
      await page.getByLabel('Text').fill('early')
      await page.getByLabel('Pick').selectOption('b')
      await page.getByLabel('Tick').check()
      await expect(page.locator('output')).toHaveText('|a|false')
      const before = await page.evaluateHandle(() => [...document.querySelectorAll('main *')])
      release()
      await expect(page.locator('output')).toHaveText('early|b|true')
      await expect(page.getByLabel('Text')).toHaveValue('early')
      expect(await before.evaluate((all) => all.filter((it) => !it.isConnected).length)).toBe(0)
    })
  })
}

const GENERATED = Object.fromEntries(
  ['Soup', 'Stew', 'Pie'].map((title) => [
    `content/recipes/${title.toLowerCase()}.md`,
    recipe(title, 'servings: 4\nprepTime: 10 minutes'),
  ]),
)

for (const [blog, make, path] of [
  ['the example blog', copyExample, 'french-onion-soup/'],
  ['a plain blog', () => makeSite(GENERATED), 'soup/'],
]) {
  test(`a recipe of ${blog} names at most 5 scripts of 36 kB, and 10 kB of CSS, gzipped`, async ({
    page,
  }) => {
    const dir = make()
    await parboil(['build', dir])
    const server = await startParboil('serve', dir)
    const responses = []
    page.on('response', (response) => responses.push(response))
    // The page must become live with no other script than those that it names.
    const html = await (await fetch(server.url + path)).text()
    const tags = html.matchAll(/<(?:script[^>]* src|link rel="modulepreload" href)="([^"]+)"/g)
    const named = [...tags].map(([, url]) => new URL(url, server.url).href)
    const release = await holdScripts(
      page,
      ({ href }) => href.endsWith('.js') && !named.includes(href),
    )
    await page.goto(server.url + path)
    await ready(page)
    release()
    await expect.poll(() => responses.some((it) => it.url().includes('/rescale-'))).toBe(true)
    await page.waitForLoadState('networkidle')
    async function weight(isCounted) {
      const found = responses.filter((response) => isCounted(response.url()))
      expect(found.length).toBeGreaterThan(0)
      const bodies = await Promise.all(found.map((response) => response.body()))
      return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)
    }
    const js = await weight((url) => named.includes(url))
    const idle = await weight((url) => url.endsWith('.js') && !named.includes(url))
    const css = await weight((url) => url.endsWith('.css'))
    await server.stop()
    console.log(
      `It loads ${js} bytes of JavaScript in ${named.length} files, ${idle} more when idle, and ${css} of CSS.`,
    )
    expect(named.length).toBeLessThanOrEqual(5)
    expect(js).toBeLessThanOrEqual(36_000)
    expect(idle).toBeLessThanOrEqual(60_000)
    expect(css).toBeLessThanOrEqual(10_000)
  })
}
