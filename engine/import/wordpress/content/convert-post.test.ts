import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readEntry } from '../../../content/read-entry.js'
import { escapeHtml } from '../../../common/escape.js'
import { convertPost } from './convert-post.js'
import { htmlToText } from '../../markdown/text.js'

const PICTURES = {
  1: { url: 'http://old/a.jpg', alt: 'A', caption: '' },
  2: { url: 'http://old/b.jpg', alt: 'B', caption: 'Bee' },
}
const BLOCKS = {
  5: '<!-- wp:paragraph --><p>Reused</p><!-- /wp:paragraph -->',
  6: 'Loop<!-- wp:block {"ref":6} /-->',
}

function convert(content) {
  const notes = []
  const { markdown } = convertPost(
    {
      title: 'Post',
      content,
      meta: new Map([['footnotes', ['[{"id":"n","content":"Small print"}]']]]),
    },
    {
      attachment: (id) => PICTURES[id],
      ownAttachments: () => [PICTURES[1]],
      recipe: () => undefined,
      block: (id) => BLOCKS[id],
      address: (url, isPicture) => url.replace('http://old/', isPicture ? '/pictures/' : '/'),
      note: (message) => notes.push(message),
    },
  )
  return { markdown: markdown.trimEnd(), notes }
}

function shown(content) {
  const file = Buffer.from(`---\ntitle: Post\n---\n\n${convert(content).markdown}`)
  const { parsed } = readEntry('content/posts/a.md', file, {
    language: 'en',
    taxonomies: [],
    keys: {},
  })
  return parsed.body.sections[0].blocks[0].html
}

const block = (name, html) => `<!-- wp:${name} -->\n${html}\n<!-- /wp:${name} -->\n\n`

test.each([
  ['One\r\ntwo<br />\r\nthree\r\n\r\nFour', 'One\\\ntwo\\\nthree\n\nFour'],
  ['<b>One\n\ntwo </b>three', '**One**\n\n**two** three'],
  [
    '<b>Note:</b>x un<i>real</i> <em>a</em><em>b</em>',
    '<strong>Note:</strong>x un<em>real</em> _ab_',
  ],
  ['Look!<a href="http://old/a (1)">here</a>', 'Look\\![here](/a%20\\(1\\))'],
  ['<a href="/x" rel="sponsored" target="_blank">pan</a>', '<a href="/x" rel="sponsored">pan</a>'],
  ['One<!--more-->Two<!--nextpage-->Three<!-- private -->', 'One\n\n<!--more-->\n\nTwo\n\nThree'],
  ['<ol start="3">\n<li>a\n<ul><li>b</li></ul></li>\n</ol>', '3. a\n   - b'],
  ['<ul><li>a</li></ul><ul><li>b</li></ul>', '- a\n\n<!-- -->\n\n- b'],
  [block('paragraph', '<p>One\ntwo</p>') + '<!-- wp:block {"ref":5} /-->', 'One two\n\nReused'],
  [
    block('columns', `<div>${block('column', '<div><h2>A</h2></div>')}<div>B</div></div>`),
    '## A\n\nB',
  ],
  [block('button', '<div><a class="b" href="http://old/x">Go</a></div>'), '[Go](/x)'],
  [
    block('quote', `<blockquote>${block('paragraph', '<p>A</p>')}<cite>B</cite></blockquote>`),
    '> A\n>\n> <cite>B</cite>',
  ],
  [block('code', '<pre><code>a\n\n```[gallery]</code></pre>'), '````\na\n\n```[gallery]\n````'],
  ['<table><tr><th>A</th></tr><tr><td>b|c</td></tr></table>', '| A |\n| --- |\n| b\\|c |'],
  [
    '[caption id="x"]<img src="http://old/a.jpg" alt="A" srcset="x 2x"> Hot *[/caption]',
    '<figure><img src="/pictures/a.jpg" alt="A">\n<figcaption>Hot *</figcaption>\n</figure>',
  ],
  ['<a href="#n">1</a><!-- wp:footnotes /-->', '[1](#n)\n\n1. <span id="n"></span>Small print'],
  ['<i>a</i><b></b>b <del>~</del>', '<em>a</em>b ~~\\~~~'],
  [
    '<figure><img src="/a.jpg"><figcaption>[[gallery]] [recipe follows]</figcaption></figure>',
    '<figure><img src="/a.jpg">\n<figcaption>&#91;gallery] &#91;recipe follows]</figcaption>\n</figure>',
  ],
  ['[gallery]', '![A](/pictures/a.jpg)'],
  [
    '[gallery ids="2"]',
    '<figure><img src="/pictures/b.jpg" alt="B">\n<figcaption>Bee</figcaption>\n</figure>',
  ],
  [
    '[video mp4="http://old/v.mp4" poster="http://old/a.jpg"][/video]',
    '<video controls src="/v.mp4" poster="/pictures/a.jpg">\n</video>',
  ],
  ['[embed]https://example.com/x[/embed]', '<https://example.com/x>'],
  [
    '[[gallery]] and [[Stock]] [sic] [see the notes]',
    '\\[gallery\\] and \\[\\[Stock\\]\\] \\[sic\\] \\[see the notes\\]',
  ],
  [
    '<a href="#end">Jump</a><h2 id="end">Last</h2>',
    '[Jump](#end)\n\n## <span id="end"></span>Last',
  ],
])('converts %j', (html, markdown) => {
  expect(convert(html)).toEqual({ markdown, notes: [] })
})

test.each([
  ['Watch:\nhttps://youtu.be/abc?t=1m5s\nNice', 'youtube-nocookie.com/embed/abc?start=65'],
  ['[embed]https://www.youtube.com/watch?x=1&amp;v=abc[/embed]', 'youtube-nocookie.com/embed/abc'],
  ['<iframe src="//www.youtube.com/embed/abc"></iframe>', 'youtube-nocookie.com/embed/abc'],
  [
    block('embed', '<figure><div>\nhttps://vimeo.com/12/ab\n</div></figure>'),
    'vimeo.com/video/12?dnt=1&amp;h=ab',
  ],
])('embeds %j', (html, player) => {
  expect(shown(html)).toMatch(/<iframe [^>]*title="\w+ video"[^>]* loading="lazy"/)
  expect(shown(html)).toContain(`${player}"`)
})

test.each([
  ['[box color="red"]Hi[/box]', '[box color="red"]Hi[/box]', '[box]'],
  ['<!-- wp:latest-posts /-->', '[WordPress block: latest-posts]', 'latest-posts'],
  ['<!-- wp:block {"ref":6} /-->', 'Loop\n\n[WordPress block: block]', 'block'],
  ['Hi<script src="/x.js">a[0]</script>', 'Hi', '/x.js'],
  ['<a href="java\tscript:x()" onclick="x()">Hi</a>', 'Hi', 'script'],
])('notes %j', (html, text, note) => {
  expect(htmlToText(shown(html))).toBe(text)
  expect(convert(html).notes).toEqual([expect.stringContaining(note)])
})

test.each(['div', 'blockquote', 'ul><li', 'table><tr><td', 'b', 'svg'])(
  '5,000 nested <%s> keep their text, with a note',
  (tag) => {
    const { markdown, notes } = convert(`${`<${tag}>`.repeat(5000)}deep`)
    expect(markdown).toContain('deep')
    expect(notes).toEqual([expect.stringContaining('nested too deep')])
  },
)

test('text that looks like syntax stays text, whatever surrounds it', () => {
  const pieces = [
    ...'*_`~#>-+=|:!\\<&()[] a1.\n',
    '---',
    '1. ',
    '[[X]]',
    '{% post_url a %}',
    '{{ page.a }}',
    '$a$',
    'a:: ',
    ':::',
    '==a==',
    ':egg:',
    '!!! danger',
    '&amp;',
    '<b>',
    '~~',
    '©',
    '€',
  ]
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 5 })
    .map((some) => escapeHtml(some.join('')).replaceAll('[', '&#91;'))
  const tags = [
    'span',
    'b',
    'i',
    'del',
    'code',
    'sup',
    'a href="/x"',
    'h2',
    'blockquote',
    'li',
    'figure',
    'details',
  ]
  const wrapped = (inner) =>
    fc
      .tuple(fc.constantFrom(...tags), inner)
      .map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`)
  const run = (inner) =>
    fc.array(fc.oneof(text, wrapped(inner)), { maxLength: 4 }).map((some) => some.join(''))
  const letters = (html) => htmlToText(html).replace(/\s/g, '')
  fc.assert(
    fc.property(run(run(text)), (html) => {
      // An empty checkbox alone is left out, as part of an unfilled template.
      fc.pre(!letters(html).includes('[]'))
      expect(letters(shown(html))).toBe(letters(html))
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test('keeps the words of HTML that is nested without end', () => {
  expect(convert(`${'<div>'.repeat(5000)}deep`).markdown).toBe('deep')
})

test('plain text keeps paragraphs, and loses tags and scripts', () => {
  expect(htmlToText('<p>A &amp; <b>b</b> < c</p><p>D<br>\r\ne<script>x</script></p>')).toBe(
    'A & b < c\n\nD\ne',
  )
})

test('text that Markdown files take for a remark stays', () => {
  const text = 'Use %%title%%, {# this #} or {% comment %}.'
  expect(shown(`<p>${text}</p>`)).toContain(text)
})
