import { expect, test, vi } from 'vitest'
import { getCurrentInstance, h } from 'vue'
import { prerenderWith } from '../../test-support/prerender.js'
import { html } from '../inline-template/html.js'

// Tests run Vue's development build, which logs what it thinks of props.
vi.spyOn(console, 'warn').mockImplementation(() => {})

/** Renders markup for each value with one renderer, and checks it against a renderer of its own. */
async function rendersOf(box, markupOf, values = ['one', 'a "<&>\'', '', 'two', 3, null, ['x']]) {
  let renders = 0
  const components = {
    'site-wrapper': { created: () => void renders++ },
    'my-box': box,
    'peek-in': {
      render() {
        return h('p', JSON.stringify(this.$slots.default().map((it) => it.props?.title)))
      },
    },
  }
  const find = (name) => components[name]
  const [warned, warnedAlone] = [[], []]
  const shared = prerenderWith(find, (it) => warned.push(it.message))
  const pages = []
  for (const value of values) pages.push(await shared(markupOf(value)))
  const count = renders
  for (const [at, value] of values.entries()) {
    const alone = await prerenderWith(find, (it) => warnedAlone.push(it.message))(markupOf(value))
    expect([pages[at].html, pages[at].json]).toEqual([alone.html, alone.json])
  }
  expect(warned).toEqual(warnedAlone)
  return { count, texts: pages.map((it) => it.html.replace(/<!--.*?-->/g, '')) }
}

const TEXTS = ['one', 'a "<&>', 'two']
const inBox = (id) => html`<p is="my-box" inline-template :my-id="${id}"><b>{{ shown }}</b></p>`
const inLateBox = (id) =>
  html`<p is="my-box" inline-template hydrate="idle" :my-id="${id}"><b>{{ shown }}</b></p>`

test.each([inBox, inLateBox])(
  'a prop that is read only after mounting is shared',
  async (markup) => {
    const box = {
      props: { myId: {}, list: { default: () => [] } },
      data: () => ({ shown: 'same' }),
      mounted() {
        this.shown = this.myId
      },
    }
    expect((await rendersOf(box, markup, TEXTS)).count).toBe(1)
  },
)

test('plain markup and attributes are each page’s own, and stay text', async () => {
  const markup = (text) =>
    html`<div is="my-box" inline-template><p :title="${text}" data-a="a ${text}"><i>${text}</i></p></div>`
  const { count, texts } = await rendersOf({}, markup, TEXTS)
  const escaped = 'a &quot;&lt;&amp;&gt;'
  expect([count, texts[1]]).toEqual([
    1,
    `<p class="my-box" title="${escaped}" data-a="a ${escaped}"><i>${escaped}</i></p>`,
  ])
  await rendersOf({}, markup)
})

const props = ['myId']
const READERS = {
  setup: { props, setup: ({ myId }) => ({ shown: myId }) },
  data: { props, data: (it) => ({ shown: it.myId }) },
  'a mixin': { mixins: [{ props, computed: { shown: (it) => it.$props.myId } }] },
  'its vnode': { props, setup: () => ({ shown: getCurrentInstance().vnode.props['my-id'] }) },
  'a default': { props: { myId: {}, shown: { default: (others) => others.myId } } },
  'a default with no declared parameter': {
    props: { myId: {}, shown: { default: ({ myId } = {}) => myId } },
  },
  'its attributes': { data: () => ({ shown: '' }) },
  'a promise': { props, setup: async (it) => (await null, { shown: it.myId }) },
}

test.each(Object.keys(READERS))('a prop that is read by %s is not shared', async (name) => {
  for (const markup of [inBox, inLateBox]) {
    const { texts } = await rendersOf(READERS[name], markup)
    expect(texts[3]).toContain('two')
  }
})

test.each([(it) => it.parent.attrs, (it) => it.parent.parent.attrs, (it) => it.parent.vnode.props])(
  'a prop that a late component reads from a stand-in is not shared: %#',
  async (holderOf) => {
    const box = { props, setup: () => ({ shown: holderOf(getCurrentInstance())['my-id'] }) }
    expect((await rendersOf(box, inLateBox)).texts[3]).toContain('two')
  },
)

test.each([
  ['a type', { type: String }],
  ['a validator', { validator: (it) => it === 'one' }],
  ['being required', { type: [String, Number, Array], required: true }],
])('a prop that is never read is still checked for %s', async (_, myId) => {
  const { count } = await rendersOf({ props: { myId }, data: () => ({ shown: '' }) }, inBox)
  expect(count).toBeGreaterThan(1)
})

test.each([
  ['a slot', (it) => html`<peek-in><b :title="${it}"></b></peek-in>`],
  ['a part in a slot', (it) => html`<peek-in>${html`<b :title="${it}"></b>`}</peek-in>`],
  [
    'a directive',
    (it) => html`<div is="my-box" inline-template><b v-peek :title="${it}"></b></div>`,
  ],
])('what %s can see is not shared', async (_, markup) => {
  const peek = { getSSRProps: (_, vnode) => ({ lang: vnode.props.title.toUpperCase() }) }
  const { count } = await rendersOf({ directives: { peek } }, markup, TEXTS)
  expect(count).toBe(3)
})

test('a directive on a component sees the values in its root element', async () => {
  const peek = { getSSRProps: (_, vnode) => ({ lang: vnode.props.title?.toUpperCase() }) }
  const markup = (it) =>
    html`<div is="my-box" inline-template>
      <p><my-box inline-template v-peek><b :title="${it}"></b></my-box></p>
    </div>`
  const { texts } = await rendersOf({ directives: { peek } }, markup, TEXTS)
  expect(texts[2]).toContain('lang="TWO"')
})

test('a key is not shared', async () => {
  const markup = (it) => html`<p is="my-box" inline-template :key="${it}"><b>{{ key }}</b></p>`
  const box = { setup: () => ({ key: getCurrentInstance().vnode.key }) }
  expect((await rendersOf(box, markup, TEXTS)).texts[2]).toContain('two')
})

test('the validator of a local component that is not shown sees each value', async () => {
  const MyDot = { props: { size: { validator: (it) => it === 'one' } } }
  const dot = (it) => html`<my-dot inline-template :size="${it}"><i></i></my-dot>`
  const markup = (it) =>
    html`<div is="my-box" inline-template><p><b v-if="false">${dot(it)}</b></p></div>`
  expect((await rendersOf({ components: { MyDot } }, markup, TEXTS)).count).toBe(3)
})

test('a hole in an expression counts only once it is reached', async () => {
  const markup = (id) =>
    html`<p is="my-box" inline-template><b>{{ ${id === 'three'} && ${id} }}</b></p>`
  expect((await rendersOf({}, markup, TEXTS)).count).toBe(1)
  const { texts } = await rendersOf({}, markup, ['one', 'three', 'two', 'three'])
  expect(texts.map((it) => /three|false/.exec(it)[0])).toEqual(['false', 'three', 'false', 'three'])
})
