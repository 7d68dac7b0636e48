import { expect, test } from 'vitest'
import { makeSite } from '../../test-support/site.js'
import { loadSite } from '../build/prepare-site.js'
import { compileTheme } from '../bundler/compile-theme.js'
import { formatProblem } from '../common/problems.js'
import { Renderer } from './renderer.js'

async function problemsOf(markup, files) {
  const dir = makeSite({
    'content/site.yml': 'parentTheme: none',
    'components/a-box.ts': 'export default { data: () => ({ name: "b-box" }) }',
    'theme/index.ts': `import { html } from 'parboil'\nexport default () => html\`${markup}\``,
    ...files,
  })
  const { site } = await loadSite(dir, { drafts: false })
  const renderer = new Renderer(await compileTheme(dir, '/', false))
  return (await renderer.render(site, site.routes.get('/'))).problems.map(formatProblem)
}

const inBox = (markup, attributes = '') =>
  `<div is="a-box" inline-template ${attributes}>${markup}</div>`
const TEMPLATE = "{ template: '<b>Hi</b>' }"

test.each([
  [
    inBox('<Tip v-if="false" />'),
    { 'components/a-box.ts': `export default { components: { Tip: ${TEMPLATE} } }` },
    /^components\/a-box.ts +The component Tip has a template:.*\.vue file/,
  ],
  [
    '<a-box />',
    {
      'components/a-box.ts': `import { h } from 'vue'\nexport default { render: () => h(${TEMPLATE}) }`,
    },
    /^components\/a-box.ts +.*has a template:/,
  ],
  [
    inBox('x'),
    { 'providers/vue-app.ts': `export default (app) => app.component('Tip', ${TEMPLATE})` },
    /^providers\/vue-app.ts +The component Tip/,
  ],
  [
    inBox('x'),
    { 'providers/vue-app.ts': 'export default {}' },
    /^providers\/vue-app.ts +This must default-export a function/,
  ],
  [
    inBox('x'),
    { 'providers/vue-app.ts': 'export default () => {\n  window.x = 1\n}' },
    /^providers\/vue-app.ts:2 +window is not defined/,
  ],
  [inBox('<component :is="name" />'), {}, /^theme\/index.ts +Warning: .*no component "b-box"/],
  [
    '<c-box />',
    { 'components/c-box.vue': '<template><d-box /></template>' },
    /Warning: .*no component "d-box"/,
  ],
  [
    '<c-box />',
    {
      'components/c-box.vue':
        '<template><p /></template>\n<script setup>\n\nwindow.x = 1\n</script>',
    },
    /^components\/c-box.vue:4 +window is not/,
  ],
  [
    '<c-box />',
    { 'components/c-box.vue': '<template><p>{{ cuont }}</p></template>' },
    /^components\/c-box.vue +Warning: .*"cuont"/,
  ],
  [
    '<c-box />',
    { 'components/c-box.vue': '<template><p v-nope /></template>' },
    /^components\/c-box.vue +Warning: .*v-nope/,
  ],
  [
    '<c-box />',
    {
      'components/c-box.vue': '<template><p>{{ level }}</p></template>',
      'components/site-wrapper.ts': 'export default { data: () => ({ level: 1 }) }',
    },
    /write \$root.level/,
  ],
  ['<b-box hydrate="idle" />', {}, /^theme\/index.ts:2 +.*no component "b-box"/],
  [
    inBox('x', 'hydrate="visble"'),
    {},
    /^theme\/index.ts:2 +Warning: .*"idle", "visible" or "interaction"/,
  ],
  ['<p hydrate="idle">{{ 1 }}</p>', {}, /^theme\/index.ts:2 +Warning: hydrate .*component/],
  [
    inBox('x', 'hydrate="idle" v-show="true"'),
    {},
    /^theme\/index.ts:2 +v-show cannot stand beside hydrate/,
  ],
  [inBox('{{ nmae }}', 'hydrate="idle"'), {}, /^theme\/index.ts:2 +The markup uses "nmae"/],
])('%s with %o is reported', async (markup, files, message) => {
  expect(await problemsOf(markup, files)).toEqual([expect.stringMatching(message)])
})

test('an element can be chosen by name too', async () => {
  expect(
    await problemsOf('<component :is="\'h2\'" /><component :is="\'linearGradient\'" />'),
  ).toEqual([])
})
