import { expect, test } from '@playwright/test'
import { install, makeSite, parboil, startParboil } from '../test-support/site.js'
import { whenLive } from './reader.js'

const template = (markup) =>
  `import { html } from 'parboil'\nexport default () => html\`${markup}\``

const files = {
  'content/site.yml': 'parentTheme: none',
  'content/pages/plain.md': '# Plain',
  'providers/vue-app.ts': `import { createPinia } from 'pinia'
    import { h } from 'vue'
    export default (app) => {
      app.use(createPinia())
      app.directive('shout', {
        getSSRProps: ({ value }) => ({ title: value }),
        mounted: (el, { value }) => (el.title = value.toUpperCase()),
      })
      app.component('AppIcon', { render: () => h('i', 'icon') })
      app.config.globalProperties.$money = (n) => n + ' €'
    }`,
  'components/lib/basket.ts': `import { defineStore } from 'pinia'
    export const useBasket = defineStore('basket', { state: () => ({ count: 1 }) })`,
  'components/add-button.ts': `import { useBasket } from './lib/basket.js'
    import './lib/button.css'
    export default { setup: () => ({ basket: useBasket() }), data: () => ({ shown: 'c-tip' }) }`,
  'components/lib/button.css': 'button { letter-spacing: 3px }',
  'components/BasketCount.vue': `<script setup lang="ts">
    import { useBasket } from './lib/basket.js'
    const { label } = defineProps<{ label: string }>()
    const basket = useBasket()
    </script>
    <template><output>{{ label }} {{ basket.count }} <slot /> <c-note /></output></template>
    <style scoped>output { letter-spacing: 4px }</style>`,
  'components/c-note.vue': '<template><small>note</small></template>',
  'components/c-tip.vue': `<template><aside>Tip {{ n }}</aside></template>
    <script>export default { data: () => ({ n: 1 }) }</script>`,
  'components/c-warning.ts': `import { h } from 'vue'
    export default { render: () => h('aside', { class: 'c-warning' }, 'Warning') }`,
  'components/c-warning.css': '.c-warning { letter-spacing: 5px }',
  'components/fetch-component.ts': "export { default } from 'parboil/components/fetch-component'",
  'theme/page.ts': template('<main><h1>Plain</h1></main>'),
  'theme/index.ts': template(`<main>
    <div is="add-button" inline-template>
      <button v-shout="'add'" @click="basket.count++">Add for {{ $money(2) }}</button>
      <button @click="shown = 'c-warning'">Warn</button>
      <component :is="shown" /> <app-icon />
      <fetch-component :url="basket.count > 1 ? '/plain/' : ''"></fetch-component>
    </div>
    <basket-count label="In basket:">items</basket-count></main>`),
}

for (const command of ['serve', 'dev']) {
  test.describe(`under ${command}`, () => {
    let server
    test.beforeAll(async () => {
      const dir = install(makeSite(files), 'pinia')
      if (command === 'serve') expect((await parboil(['build', dir, '--strict'])).stderr).toBe('')
      server = await startParboil(command, dir)
    })
    test.afterAll(() => server?.stop())

    test('plugins, .vue files, chosen components and imported CSS are in the prerender', async ({
      browser,
    }) => {
      const page = await browser.newPage({ javaScriptEnabled: false })
      await page.goto(server.url)
      await expect(page.getByTitle('add', { exact: true })).toHaveText('Add for 2 €')
      await expect(page.getByText('Warn')).toHaveCSS('letter-spacing', '3px')
      await expect(page.locator('output')).toHaveText('In basket: 1 items note')
      await expect(page.locator('output')).toHaveCSS('letter-spacing', '4px')
      await expect(page.locator('aside + i')).toHaveText('icon')
      await expect(page.locator('aside')).toHaveText('Tip 1')
    })

    test('and they are live', async ({ page }) => {
      const [complaints, requests] = [[], []]
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (it) => /warn|mismatch/i.test(it.text()) && complaints.push(it.text()))
      page.on('request', (it) => requests.push(it.url()))
      await page.goto(server.url)
      await whenLive(page)
      await page.getByTitle('ADD', { exact: true }).click()
      await expect(page.locator('output')).toHaveText('In basket: 2 items note')
      // A page with no script of its own can be shown in another.
      await expect(page.locator('h1')).toHaveText('Plain')
      expect(requests.join()).not.toContain('c-warning')
      await page.getByRole('button', { name: 'Warn' }).click()
      await expect(page.locator('aside')).toHaveText('Warning')
      await expect(page.locator('aside')).toHaveCSS('letter-spacing', '5px')
      expect(complaints).toEqual([])
    })
  })
}
