import { expect, test } from 'vitest'
import { withoutRemarks } from './remarks.js'

function strip(text) {
  const warnings = []
  return [withoutRemarks(text, (line) => warnings.push(line)), ...warnings]
}

test.each([
  ['a %% x %%b', 'a b'],
  ['- a\n%% x\ny %%\n- b\n\nc', '- a\n- b\n\n\n\nc'],
  ['a{% comment %}x{% endcomment %}{%- comment -%}x{%- endcomment -%}{% # x %}', 'a'],
  ['a{# x #}{#x#}{/* x */}{{/* x */}}{{< comment >}}x{{< /comment >}}{>> x <<}', 'a'],
  ['- 5` pan\n- %% x %%6` pan', '- 5` pan\n- 6` pan'],
  ['> ```\n> a\n\nb %% x %%', '> ```\n> a\n\nb '],
  ['- a\n  %% x %% \n- b', '- a\n- b'],
  ['a{::comment}x{:/}{% comment "why" %}x{% endcomment %}', 'a'],
  ['# A {#süß}\n\nb{# x #}', '# A {#süß}\n\nb'],
  ['```a``` %% x %%', '```a``` '],
])('%j loses its remarks', (text, kept) => {
  expect(strip(text)).toEqual([kept])
})

test.each([
  'Type `%% x %%` or ``a ` %% x``.',
  '```\n%% x\n\n```\n\n- ~~~js\n  {# x\n  ~~~',
  String.raw`\%% and \{# x #}`,
  '## Soup {#soup}\n\n70% or 80%',
  '{{</* figure */>}}',
  '<!-- 50%% off -->\n\n    60%% off\n\nPan {# 2',
])('%j has none', (text) => {
  expect(strip(text)).toEqual([text])
})

test('a remark that never ends hides the rest, with a warning', () => {
  expect(strip('a\n\nb %% x\n\ny')).toEqual(['a\n\nb ', 2])
})
