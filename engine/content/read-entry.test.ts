import { parse, serialize } from 'parse5'
import { describe, expect, test } from 'vitest'
import { readEntry } from './read-entry.js'
import { sectionsHtml } from './structure/sections/html.js'

const read = (text, file = 'content/soup.md') =>
  readEntry(file, Buffer.from(text), { language: 'en', taxonomies: [], keys: {} })
const front = (yaml) => `---\n${yaml}\n---\nText.\n\n- 1 egg\n`
const bodyOf = (text) => sectionsHtml(read(text).parsed.body.sections)

describe('entries', () => {
  test.each([
    ['content/Pea Soup.MD', { type: 'recipe', slug: 'pea-soup', title: 'Pea Soup' }],
    ['content/pages/about-me.md', { type: 'page', slug: 'about-me', title: 'About me' }],
    ['content/posts/trip/index.md', { type: 'post', slug: 'trip' }],
    ['content/recipes/pages/a.md', { type: 'recipe' }],
    ['content/!!!.md', { slug: expect.stringMatching(/^\w{8}$/) }],
  ])('an empty %s', (file, entry) => {
    expect(read('', file).parsed.entry).toMatchObject(entry)
  })

  test.each([
    ['title: 1984\nid: 007', { title: '1984', id: '007', fields: { title: '1984' } }],
    ['type: Page\nslug: My Soup\ndraft: yes', { type: 'page', slug: 'my-soup', draft: true }],
    ['tags: hot, Hot, 1.50,', { terms: { tag: ['hot', '1.50'] } }],
    ['tags: [a, 2]\nauthor: Lee, Jr.', { terms: { tag: ['a', '2'], author: ['Lee, Jr.'] } }],
    ['category: A\ncategories: [B]', { terms: { category: ['A', 'B'] } }],
    ['maxRating: "10"\nservings: 4', { fields: { maxRating: 10, servings: 4 } }],
    ['image: { src: a.jpg }', { image: 'a.jpg' }],
    ['date: 2024-03-01', { date: '2024-03-01', time: Date.UTC(2024, 2, 1) }],
    ['date: 2024-03-01T23:30:00-08:00', { date: '2024-03-01', time: Date.UTC(2024, 2, 2, 7, 30) }],
    ['date: March 1, 2024 1:05 pm', { date: '2024-03-01', time: Date.UTC(2024, 2, 1, 13, 5) }],
    ['date: 1.3.2024', { date: '2024-03-01' }],
    ['title:\ndate:\ntags:', { title: 'Soup', date: null, terms: { tag: [] } }],
  ])('%j', (yaml, entry) => {
    const result = read(front(yaml))
    expect(result).toMatchObject({ parsed: { entry }, problems: [] })
    expect(JSON.parse(JSON.stringify(result))).toEqual(result)
  })

  test('a heading becomes the title and is not shown twice, but a section heading stays', () => {
    expect(read('# Pea *soup*\n\nHot.').parsed.entry.title).toBe('Pea soup')
    expect(bodyOf('# Pea *soup*\n\nHot.')).toBe('<p>Hot.</p>\n')
    expect(bodyOf('# Soup ![Pot](a.jpg)')).toBe('<p><img src="a.jpg" alt="Pot"></p>\n')
    expect(read('## Broth\n\n## Ingredients').parsed.entry.title).toBe('Broth')
    expect(read('# Ingredients\n\n# Steps').parsed.entry.title).toBe('Soup')
    expect(read('## Ingredients\n\n## Steps').parsed.entry.title).toBe('Soup')
  })

  const text = '---\ntitle: Crème\n---\nOne\ntwo\n- 1 egg\n'
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['blank lines and spaces', `\n${text.replaceAll('---', '--- ')}`],
  ])('%s changes nothing', (_, saved) => {
    expect(read(saved)).toEqual(read(text))
  })

  test('a stray byte leaves the rest of a UTF-8 file alone', () => {
    expect(read(Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]))).toMatchObject({
      parsed: { entry: { title: 'Crème' } },
      problems: [{ level: 'warning', line: 7 }],
    })
  })
})

describe('problems', () => {
  test.each([
    [front('title: "Soup\ndraft: true\nid: a'), 2, 'title: "Soup"'],
    [front('title: A\ntags: [a, b\nid: a'), 3, 'tags: [a, b]'],
    [front('id: a\ntitle: *Best'), 3, 'needs quotes'],
    [front('title: Soup #1'), 2, 'title: "Soup #1"'],
    [front('title: A\ntitle: B'), 3, 'twice'],
    [front('title: {{ 6*7 }}'), 2, 'title'],
    [front('date: 2023-02-29'), 2, '"2023-02-29", but it must be a real day'],
    [front('date: 01/02/2024'), 2, 'year-month-day'],
    [front('maxRating: 2.5'), 2, 'whole number'],
    [front('drfat: true'), 2, 'Did you mean "draft"?'],
    [front('slug: "?"'), 2, 'no letters'],
    ['---\ntitle: A\n\nText', 1, 'never ends'],
    ['---js\n{ title: process.exit(1) }\n---\n', 1, 'never read or run'],
    ['\n---\nid: a\n---\n\nA\nb <script>c</script>\n- 1 egg', 7, 'shown as text'],
  ])('%j', (text, line, words) => {
    const expected = [{ line, message: expect.stringContaining(words) }]
    expect(read(text).problems).toMatchObject(expected)
    expect(read(text).problems).toMatchObject(expected)
  })

  test('all come at once', () => {
    const result = read(front('title: "A\ndate: soon\ntags: [c\ndraft: maybe'))
    expect(result.parsed).toBeNull()
    expect(result.problems.map(({ line }) => line)).toEqual([2, 3, 4, 5])
  })
})

describe('excerpts', () => {
  test.each([
    [front('excerpt: A *b* &amp; <i>c</i>\ndescription: D'), 'A b & c'],
    [front('description: D'), 'D'],
    ['One<!--more-->two', 'One'],
    ['One\n\n- two\n\n<!-- more -->\n\nthree', 'One two'],
    ['Use `<!--more-->` here', 'Use <!--more--> here'],
    ['![A pot](a.jpg)\n\nWarming.\n\n## Ingredients\n\n- leek', 'Warming.'],
    ['Warming.\n\nYou need:\n\n- leek', 'Warming.'],
    ['- leek\n- salt', 'leek, salt'],
    ['Add <your cheese>, 1 < 2', 'Add <your cheese>, 1 < 2'],
    ['pea '.repeat(55), 'pea '.repeat(55).trim()],
    ['pea '.repeat(56), `${'pea '.repeat(55)}[…]`],
    ['汤'.repeat(200), `${'汤'.repeat(110)} […]`],
  ])('%j', (text, excerpt) => {
    expect(read(text).parsed.entry.excerpt).toBe(excerpt)
  })
})

describe('bodies', () => {
  test.each([
    ['{{ 6*7 }} {% x v-if @click -- (c)', '{{ 6*7 }} {% x v-if @click -- (c)'],
    ['<p v-if="a" @click="b" onclick="c">d</p>', '<p v-if="a" @click="b">d</p>'],
    ['{{ 6*7 }} or 9*13, *hot*', '{{ 6*7 }} or 9*13, <em>hot</em>'],
    ['<script>a*b*c</script>', '&lt;script&gt;a*b*c&lt;/script&gt;'],
    ['<your favourite cheese>\n*hot*', '&lt;your favourite cheese&gt;\n<em>hot</em>'],
    ['Add <a pinch of salt>.', 'Add &lt;a pinch of salt&gt;.'],
    ['<iframe src="/v"></iframe>', '<iframe src="/v"></iframe>'],
    ['<lite-video id="a"></lite-video>', '<lite-video id="a"></lite-video>'],
    ['<svg viewBox="0 0 1 1"><path d="M0 0"/></svg>', '<path d="M0 0"></path></svg>'],
    ['<a href=" java&#9;script:a()">b</a>', '<a>b</a>'],
    ['<iframe srcdoc="a" src="data:text/html,a"></iframe>', '<iframe></iframe>'],
    ['a<!--p:12-->b<!--/p-->c', '<p>abc</p>'],
    ['<i title="<!--p:1-->">a</i>', 'title="&lt;!--p:1--'],
    ['<li>a</li><li>b</li>', '<ul><li>a</li><li>b</li></ul>'],
  ])('%j', (text, html) => {
    expect(bodyOf(text)).toContain(html)
  })

  const broken = `<!-- <?php <![CDATA[ <iframe> <iframe/> <table> <table><tr><td> <select> <pre>
    <noscript> <template> <form> <script> <style> <textarea> <plaintext> <svg> <video> <details>
    </div> </main> </article> </li> </body> <body> <li> <dd> <main> <div><img`.split(/\s+/)

  test.each(broken)('%s swallows nothing', (markup) => {
    for (const text of [`${markup}\n\n**After**`, `Before ${markup} a\n\n**After**`]) {
      expect(bodyOf(text)).toMatch(/<p><strong>After<\/strong><\/p>\s*(<\/(div|li|ul|dd|dl)>)*$/)
    }
  })

  test('no two pieces of broken markup change the page around the body', () => {
    for (const first of broken) {
      for (const second of broken) {
        const body = bodyOf(`<div>${first} a ${second} b`)
        const page = `<main><ul><li><article><div>${body}</div><hr></article></li></ul></main>`
        expect(serialize(parse(`<!doctype html>${page}`))).toContain(`<body>${page}</body>`)
      }
    }
  })
})
