import { describe, expect, test, vi } from 'vitest'
import { html, raw } from './html.js'
import { pageHooks } from './page-hooks.js'

describe('plain markup', () => {
  test.each([
    [html`<p>${'<b> & "q"'}</p>`, '<p>&lt;b&gt; &amp; &quot;q&quot;</p>'],
    [html`<p>${0}${null}${undefined}${false}${true}</p>`, '<p>0</p>'],
    [html`<p>${['a', [html`<i>b</i>`, '<']]}</p>`, '<p>a<i>b</i>&lt;</p>'],
    [html`<p>${raw('<b>{{ x }}</b>')}</p>`, '<p><b>{{ x }}</b></p>'],
    [html`<p title=${'a b" c'}></p>`, '<p title="a b&quot; c"></p>'],
    [html`<p title='${"it's"}'></p>`, `<p title="it's"></p>`],
    [html`<p class="a ${false} ${'b'}"></p>`, '<p class="a  b"></p>'],
    [html`<input disabled="${true}" required="${false}" id="${null}">`, '<input disabled>'],
    [html`<a aria-pressed="${false}"></a>`, '<a aria-pressed="false"></a>'],
    [html`<img alt="${''}">`, '<img alt="">'],
    [html`<textarea>${'</textarea>'}</textarea>`, '<textarea>&lt;/textarea&gt;</textarea>'],
    [html`${['a', 'b'].map((it) => html`<i>${it}</i> `)}`, '<i>a</i> <i>b</i> '],
    [html`<pre>a\n  b</pre>`, '<pre>a\n  b</pre>'],
    [html`<svg viewBox="0 0 ${1} 1"><path /></svg>`, '<svg viewBox="0 0 1 1"><path></path></svg>'],
    [html`<p>${{ content: '<b>', toString: 1 }}</p>`, expect.not.stringContaining('<b>')],
    [
      html`<script type="application/ld+json">${{ name: '</script>' }}</script>`,
      '<script type="application/ld+json">{"name":"\\u003c/script>"}</script>',
    ],
  ])('%s', (markup, expected) => {
    expect(String(markup)).toEqual(expected)
  })
})

describe('addresses from holes', () => {
  test.each([
    'javascript:alert(1)',
    ' JaVaScRiPt:alert(1)',
    'java\tscript:alert(1)',
    '\u0001javascript:alert(1)',
    'data:text/html,<b>',
  ])('%j is refused with a warning', (url) => {
    const warn = vi.spyOn(pageHooks, 'warn').mockImplementation(() => {})
    expect(String(html`<a href="${url}"></a>`)).toBe('<a href="about:invalid"></a>')
    expect(warn).toHaveBeenCalledOnce()
    warn.mockRestore()
  })

  test('a scheme cannot be put together from two holes', () => {
    const warn = vi.spyOn(pageHooks, 'warn').mockImplementation(() => {})
    expect(String(html`<a href="${'java'}${'script:1'}"></a>`)).toContain('about:invalid')
    warn.mockRestore()
  })

  test.each(['https://example.com/', 'mailto:a@example.com', '/javascript:tips/'])(
    '%s is kept',
    (url) => expect(String(html`<a href="${url}"></a>`)).toBe(`<a href="${url}"></a>`),
  )
})

test.each([
  [() => html`<div><p></div>`, /not well formed/],
  [() => html`</div>`, /not well formed/],
  [() => html`<${'p'}></p>`, /not well formed|tag name/],
  [() => html`<p ${'hidden'}></p>`, /attribute name/],
  [() => html`<p onclick="${'x'}"></p>`, /run as code/],
  [() => html`<iframe srcdoc="${'x'}"></iframe>`, /run as code/],
  [() => html`<script>let a = "${'x'}"</script>`, /run as code/],
  [() => html`<style>a { color: ${'red'} }</style>`, /run as code/],
  [() => html`<p v-html="${'x'}"></p>`, /raw/],
  [() => html`<p :title="'Rate ${'x'}'"></p>`, /inside quotes/],
  [() => html`<p :title="${() => 1}"></p>`, /plain objects/],
  [() => html`<p v-if="a +"></p>`, /cannot compile/],
  [() => html`<p v-if="a">${html`<div></div>`}</p>`, /do not keep <div>/],
  [() => html`<table><tr v-if="a"></tr></table>`, /tbody/],
  [() => html`<div inline-template></div>`, /is="its-name"/],
  [() => html`<p>${Promise.resolve()}</p>`, /async/],
  [() => html(['<p></p>']), /template literal/],
])('a mistake is explained: %s', (make, message) => {
  expect(make).toThrow(message)
})

test('markup is reused only while its values cannot have changed', () => {
  const warn = vi.spyOn(pageHooks, 'warn').mockImplementation(() => {})
  const link = (url, text) => String(html`<a href="${url}">${text}</a>`)
  const words = ['a']
  expect(link('/', words)).toBe('<a href="/">a</a>')
  words.push('b')
  expect(link('/', words)).toBe('<a href="/">ab</a>')
  link('javascript:1', '')
  link('javascript:1', '')
  expect(warn).toHaveBeenCalledTimes(2)
  warn.mockRestore()
})
