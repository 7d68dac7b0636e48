import { expect, test, vi } from 'vitest'
import { prerenderWith } from '../../../test-support/prerender.js'
import { html } from '../html.js'

const TYPES = [
  String,
  Number,
  Boolean,
  Array,
  Object,
  Function,
  null,
  [Number, String],
  [Boolean, Number],
  [String, null],
]
const VALUES = ['', 'n', 'text', 0, 3, true, false, [1], { a: 1 }, null]
const TAGS = [
  (value) => html`<my-box inline-template n="${value}"><b></b></my-box>`,
  (value) => html`<my-box inline-template :n="${value}"><b></b></my-box>`,
  () => html`<my-box inline-template><b></b></my-box>`,
]

test("props get a warning just when Vue's development build gives one", async () => {
  const vueWarns = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const differing = []
  let warned = 0
  for (const prop of TYPES.flatMap((type) => [{ type }, { type, required: true }])) {
    const components = { 'my-box': { props: { n: prop } }, 'site-wrapper': {} }
    for (const [tag, value] of TAGS.flatMap((tag) => VALUES.map((value) => [tag, value]))) {
      vueWarns.mockClear()
      const ours = []
      await prerenderWith(
        (name) => components[name],
        (it) => ours.push(it.message),
      )(tag(value))
      if (ours.length !== vueWarns.mock.calls.length)
        differing.push([prop, String(tag), value, ours])
      warned += ours.length
    }
  }
  vueWarns.mockRestore()
  expect(differing).toEqual([])
  expect(warned).toBeGreaterThan(100)
})
