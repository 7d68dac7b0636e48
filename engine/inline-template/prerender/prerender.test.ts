import { expect, test } from 'vitest'
import { ref } from 'vue'
import { prerenderWith } from '../../../test-support/prerender.js'
import { html } from '../html.js'

const components = new Map([
  ['site-wrapper', { data: () => ({ shared: 'root' }) }],
  ['by-options', { props: ['n'], data: () => ({ own: 'options' }) }],
  ['bare-text', { render: () => 'text' }],
  ['by-setup', { props: ['n'], setup: () => ({ own: ref('setup') }) }],
])

const render = prerenderWith((name) => components.get(name))
const visible = async (markup) => (await render(markup)).html.replace(/<!--.*?-->/g, '')

test('attributes are in the scope outside, and children in the scope inside', async () => {
  const inner = html`<div is="by-setup" inline-template :n="own"><b>{{ own }} {{ n }}</b></div>`
  expect(
    await visible(html`<div is="by-options" inline-template><p>{{ own }}<i>${inner}</i></p></div>`),
  ).toBe('<p class="by-options">options<i><b class="by-setup">setup options</b></i></p>')
})

test('several children stay inside the host element', async () => {
  expect(await visible(html`<ul is="by-setup" inline-template><li>a</li><li>b</li></ul>`)).toBe(
    '<ul class="by-setup"><li>a</li><li>b</li></ul>',
  )
})

test('a row or list item stays around its only child', async () => {
  expect(await visible(html`<tr is="by-setup" inline-template><td>a</td></tr>`)).toBe(
    '<tr class="by-setup"><td>a</td></tr>',
  )
  expect(await visible(html`<li is="by-setup" inline-template><b>a</b></li>`)).toBe(
    '<li class="by-setup"><b>a</b></li>',
  )
})

test('a hole in a directive keeps its type', async () => {
  expect(
    await visible(html`<by-setup inline-template :n="${5}"><b>{{ n + ${1} }}</b></by-setup>`),
  ).toBe('<b class="by-setup">6</b>')
  expect(await visible(html`<i v-for="x in ${['a', 'b']}">{{ x }}</i>`)).toBe('<i>a</i><i>b</i>')
})

test("the root app's names work in any component", async () => {
  expect(await visible(html`<by-setup inline-template><b>{{ shared }}</b></by-setup>`)).toContain(
    '>root<',
  )
})

test('content is never compiled, and different content shares one template', async () => {
  const card = (text) => html`<p v-show="shared" title="${text}">${text}</p>`
  const [plain, tricky] = [await render(card('a')), await render(card('{{ 6*7 }}'))]
  expect(tricky.html).toMatch(/title="{{ 6\*7 }}".*>{{ 6\*7 }}</)
  expect(tricky.templates).toEqual(plain.templates)
  expect(tricky.templates[0].code).not.toContain('6*7')
})

test('plain markup travels as data only when the prerender left it out', async () => {
  const { html: text, json } = await render(
    html`<div v-if="shared"><p>shown</p></div><div v-else><p>hidden</p></div>`,
  )
  expect([text.includes('shown'), text.includes('hidden')]).toEqual([true, false])
  expect(JSON.parse(json).nodes.filter((node) => typeof node === 'string')).toEqual([
    '<p>hidden</p>',
  ])
})

test.each([
  [() => html`<p>{{ missing }}</p>`, /"missing".*site-wrapper/],
  [() => html`<p v-if="!shared" @click="missing()"></p>`, /"missing"/],
  [() => html`<p v-for="x in 2">${html`<b>{{ x }}</b>`}</p>`, /"x".*v-for/],
  [() => html`<by-setup v-if="!shared" inline-template><b>{{ typo }}</b></by-setup>`, /"typo"/],
  [() => html`<div is="no-such" inline-template><b></b></div>`, /components\/no-such\.ts/],
  [() => html`<p v-focus></p>`, /v-focus/],
  [() => html`<by-setup inline-template><template #a>A</template></by-setup>`, /takes no slots/],
  [() => html`<div><template v-if="shared" #a>A</template></div>`, /directly inside/],
  [() => html`<by-setup />`, /has no markup/],
])('a mistake is explained: %s', async (make, message) => {
  await expect(async () => render(make())).rejects.toThrow(message)
})

test('.opaque is accepted, and the component gets the real value', async () => {
  expect(
    await visible(
      html`<by-setup inline-template :n.opaque="${'soup'}"><b>{{ n.toUpperCase() }}</b></by-setup>`,
    ),
  ).toBe('<b class="by-setup">SOUP</b>')
})

test('markup that is only an expression can fill a hole', async () => {
  expect(await visible(html`<p v-if="shared">${html`{{ shared }}`}!</p>`)).toBe('<p>root!</p>')
})

const live = html`<b v-if="shared"></b>`
const inDiv = async (markup) => /<div>(.*)<\/div>/.exec((await render(markup)).html)[1]

test('spaces, lists and empty holes have no marks', async () => {
  const markup = html`<div v-if="shared">${live} ${[live, live]} ${null}<i :a="null">${''}</i></div>`
  expect(await inDiv(markup)).toBe('<b></b> <b></b><b></b> <i></i>')
})

test.each([
  [html`<div>{{ shared }} ${live}</div>`, /^root<!--\[--> <b>/],
  [html`<div>${live} {{ shared }}</div>`, /<\/b> <!--\]-->root$/],
  [html`<div><bare-text /> ${live}</div>`, /^text<!--\[--> <b>/],
  [html`<div>${live} ${html`<bare-text />`}</div>`, /<!--p:\d+--> <!--\/p-->text$/],
])('a mark keeps a space apart from live text, which it would join: %#', async (markup, marked) => {
  expect(await inDiv(markup)).toMatch(marked)
})

test('inline-template on a component whose setup() renders is reported', async () => {
  const all = new Map([...components, ['own-render', { setup: () => () => 'own' }]])
  const warnings = []
  const renderWarning = prerenderWith(
    (name) => all.get(name),
    ({ message }) => warnings.push(message),
  )
  await renderWarning(html`<own-render></own-render>`)
  await renderWarning(html`<p is="by-setup" inline-template hydrate="idle"><b>{{ own }}</b></p>`)
  await renderWarning(
    html`<div is="by-setup" inline-template><p><own-render v-bind="$props" /></p></div>`,
  )
  expect(warnings).toEqual([])
  await renderWarning(html`<p is="own-render" inline-template><b>Lost</b></p>`)
  await renderWarning(html`<p is="own-render" inline-template hydrate="idle"><b>Lost</b></p>`)
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('Remove inline-template')))
})
