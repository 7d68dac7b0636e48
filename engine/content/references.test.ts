import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { findReferences, linkSyntax } from './references.js'
import { readTarget } from '../formats/markdown/targets.js'

const markdown = new MarkdownIt({ html: true }).use(linkSyntax)
const found = (text) => findReferences(markdown.parse(text, {}), 1)

test.each([
  ['[[Tomato soup]]', 'Tomato soup'],
  ['[[soup|the soup]]', 'soup'],
  ['![[my photo.jpg|300]]', 'my photo.jpg'],
  ['[a]({% post_url 2020-01-01-soup %})', '2020-01-01-soup'],
  ['[a]({{ site.baseurl }}{% link _recipes/soup.md %}#top)', '_recipes/soup.md'],
  ['[a]({{site.baseurl}}/{% post_url soup %} "Title")', 'soup'],
  ['![a]({{ site.url }}{{ site.baseurl }}/images/x.jpg)', '/images/x.jpg'],
  ['![a]({{ "images/x.jpg" | relative_url }})', '/images/x.jpg'],
  ['[a]({{< ref "x.md" >}})', 'x.md'],
  ['[a]\n\n[a]: {{< relref "/b/x.md#y" >}}', '/b/x.md'],
  ['![a](my photo.jpg "Title")', 'my photo.jpg'],
  ['![a](100%.jpg)', '100%.jpg'],
  ["<IMG SRC='{{ site.baseurl }}/a&amp;b.jpg'>", '/a&b.jpg'],
])('%s points at %s', (text, path) => {
  expect(found(text).map(({ target }) => readTarget(target).path)).toEqual([path])
})

test.each([
  '`[[Soup]]`',
  '```\n[a]({% post_url soup %})\n```',
  '\\[[Soup]]',
  '{{ page.title }} {% include x.html %} [a]({{ page.url }})',
  '[[1]](https://example.com) [see [[this]] too](https://example.com)',
  '[a](#top) [b](mailto:a@example.com) [c](//example.com/x)',
  '[optional](or use more salt)',
  '<!-- <img src="x.jpg"> -->',
])('%s is left alone', (text) => {
  expect(found(text)).toEqual([])
  expect(markdown.render(text)).toBe(new MarkdownIt({ html: true }).render(text))
})

test('wikilinks show their label, and pictures take their size', () => {
  expect(markdown.renderInline('[[a|<b>]] ![[p.jpg|A pie|30x20]]')).toBe(
    '<a href="[[a]]">&lt;b&gt;</a> <img src="[[p.jpg]]" alt="A pie" width="30" height="20">',
  )
})

test('each reference has its own line', () => {
  const text = [
    'Some `code',
    'span` [a](2) <img',
    'src="3"> [[3]]',
    '',
    '| x |',
    '| - |',
    '| ![](7) |',
    '',
    '<div>',
    '<img srcset="10 1x, 10 2x">',
    '</div>',
    '',
    '> - item',
    '>   [b](14)',
  ].join('\n')
  const references = found(text)
  expect(references.map(({ line }) => line)).toEqual([2, 3, 3, 7, 10, 10, 14])
  for (const { target, line } of references) expect(readTarget(target).path).toBe(String(line))
})
