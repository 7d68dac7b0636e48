import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { prerenderWith } from '../../../test-support/prerender.js'
import { html, raw } from '../html.js'

const textOf = ({ children }) =>
  typeof children === 'string' ? children : (children ?? []).map(textOf).join('')
const fromSlot = (render) => ({
  setup:
    (_, { slots }) =>
    () =>
      render(slots.default?.() ?? []),
})

const components = {
  'site-wrapper': { data: () => ({ word: 'root' }) },
  'shout-it': fromSlot((nodes) => h('b', nodes.map(textOf).join('').toUpperCase())),
  'my-tabs': fromSlot((nodes) =>
    h(
      'nav',
      nodes.map((it) => h('a', `${it.props?.title}:${textOf(it)}`)),
    ),
  ),
  'in-box': fromSlot((nodes) => h('aside', nodes)),
  'by-length': {
    props: ['text'],
    render: ({ text }) =>
      h('u', text.length > 2 ? text.toUpperCase() : [...text].reverse().join('')),
  },
}

const withoutComments = (text) => text.replace(/<!--.*?-->/g, '').replaceAll('&#39;', "'")
async function visible(markup) {
  const done = await prerenderWith((name) => components[name])(markup)
  return withoutComments(done.html)
}

test('a render function reads the text of its slot', async () => {
  expect(await visible(html`<shout-it>${'Fish & chips'}</shout-it>`)).toBe(
    '<b>FISH &amp; CHIPS</b>',
  )
})

const section = (title) => html`<section title="${title}">in ${title}</section>`

test.each([
  () => html`<my-tabs><section title="A">in A</section><section title="B">in B</section></my-tabs>`,
  () => html`
    <my-tabs>
      <section title="A"><p>in A</p></section>
      <section :title="'B'">in {{ 'B' }}</section>
    </my-tabs>`,
  () => html`<my-tabs>
    ${['A', 'B'].map(section)}
  </my-tabs>`,
  () => html`<my-tabs>
    ${section('A')}
    ${section('B')}
  </my-tabs>`,
  () =>
    html`<div is="my-tabs"><template #default> ${section('A')} <section v-if="word" title="B">in B</section> </template></div>`,
])('each child of a slot is a node with its props: %s', async (make) => {
  expect(await visible(make())).toBe('<nav><a>A:in A</a><a>B:in B</a></nav>')
})

test.each([
  '<b>a</b> <i>b</i>',
  '<p ref="x" on-sale="yes">{{ 6*7 }}</p>',
  '<script type="application/json">{"a":"<b>"}</script>',
  '<svg viewBox="0 0 1 1"><use xlink:href="#a"></use></svg>',
  '<table><tbody><tr><td>a</td></tr></tbody></table>',
  '<input disabled value="a">',
  '<pre>\n\na</pre>',
  '<linearGradient gradientUnits="a"></linearGradient><image href="a"></image>',
])('HTML passes through a slot as it is: %s', async (source) => {
  expect(await visible(html`<in-box>${raw(source)}</in-box>`)).toBe(`<aside>${source}</aside>`)
})

test('a space stays between words, and an element stays itself beside an expression', async () => {
  expect(
    await visible(
      html`<in-box><b>Salt</b>\n<shout-it>and</shout-it> <shout-it>pepper</shout-it></in-box>`,
    ),
  ).toBe('<aside><b>Salt</b> <b>AND</b> <b>PEPPER</b></aside>')
  expect(await visible(html`<my-tabs>{{ 1 }} <b title="x">y</b></my-tabs>`)).toBe(
    '<nav><a>undefined:1 </a><a>x:y</a></nav>',
  )
})

/** Markup as a list of fixed strings and `{ value }` holes. */
const { markup } = fc.letrec((tie) => {
  const value = fc.stringMatching(/^[a-c<&"{}]{1,5}$/)
  const around = (tag, inner) =>
    fc
      .tuple(value, inner)
      .map(([title, pieces]) => [`<${tag} title="`, { value: title }, '">', ...pieces, `</${tag}>`])
  const inside = (open, close, inner) => inner.map((pieces) => [open, ...pieces, close])
  const text = fc.oneof(
    fc.constant(['word']),
    fc.constant(['{{ word }}']),
    value.map((it) => [{ value: it }]),
  )
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 }).map((it) => it.flat())
  const readable = list(fc.oneof(text, around('em', list(text))))
  return {
    markup: list(tie('node')),
    node: fc.oneof(
      { maxDepth: 3 },
      text,
      value.map((it) => ['<by-length :text="', { value: it, isBound: true }, '"></by-length>']),
      around('span', tie('markup')),
      inside('<div v-if="word">', '</div>', tie('markup')),
      inside('<div v-for="n in 2">', '</div>', tie('markup')),
      inside('<in-box>', '</in-box>', tie('markup')),
      inside('<shout-it>', '</shout-it>', readable),
      inside('<my-tabs>', '</my-tabs>', list(around('section', readable))),
    ),
  }
})

/** The same markup as an ordinary template, rendered by Vue alone. */
async function withVueAlone(pieces, values) {
  let at = 0
  const template = pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : piece.isBound ? `v[${at++}]` : `{{v[${at++}]}}`,
    )
    .join('')
    .replace(/title="\{\{(v\[\d+\])\}\}"/g, ':title="$1"')
  const app = createSSRApp({ template, components, data: () => ({ word: 'root', v: values }) })
  return withoutComments(await renderToString(app))
}

test('generated markup prerenders as Vue alone renders it, whatever page came before', async () => {
  await fc.assert(
    fc.asyncProperty(markup, async (pieces) => {
      const strings = ['']
      for (const piece of pieces) {
        if (typeof piece === 'string') strings[strings.length - 1] += piece
        else strings.push('')
      }
      const callSite = Object.freeze(Object.assign(strings, { raw: strings }))
      const first = pieces.flatMap((piece) => piece.value ?? [])
      for (const values of [first, first.map((it) => `${it}z`)]) {
        expect(await visible(html(callSite, ...values))).toBe(await withVueAlone(pieces, values))
      }
    }),
    { numRuns: 300 },
  )
})

test('a slot takes HTML of any depth', async () => {
  const deep = raw(`${'<div>'.repeat(5000)}soup${'</div>'.repeat(5000)}<p>after</p>`)
  expect(await visible(html`<in-box>${deep}</in-box>`)).toMatch(
    /^<aside>(<div>){200}\s*soup\s*(<\/div>){200}<p>after<\/p><\/aside>$/,
  )
})
