import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { snapshot } from '../../../test-support/output.js'
import { loadSite } from '../../../test-support/model.js'
import { makeSite, parboil, writeFiles } from '../../../test-support/site.js'
import { wxr } from '../../../test-support/wxr.js'
import { importExport } from './import.js'
import { RECORD_FILE } from '../record.js'

async function run(input, { dir = makeSite(), ...options } = {}) {
  const xml = join(
    makeSite({ 'export.xml': Array.isArray(input) ? wxr(input) : input }),
    'export.xml',
  )
  const result = await importExport(xml, dir, { download: false, dryRun: false, ...options })
  const { site, problems } = await loadSite(dir)
  const read = (file) => readFileSync(join(dir, 'content', file), 'utf8')
  const titleAt = (path) =>
    (site.redirects.get(path) ?? site.posts.find((it) => it.path === path))?.title
  return { ...result, dir, site, problems, read, titleAt, looks: result.notes.lines().join('\n') }
}

test('files get names that Windows allows, and posts keep their addresses', async () => {
  const { site } = await run(['con', 'com¹'].map((slug, at) => ({ id: at + 1, slug })))
  expect(site.posts.map(({ file, path }) => [file, path]).sort()).toEqual([
    ['content/posts/com¹-2.md', '/com¹/'],
    ['content/posts/con-2.md', '/con/'],
  ])
})

describe('reading', () => {
  const plain = wxr([{ id: 1, title: 'Crème' }])
  test.each([
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(plain.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['warnings around it', `<br />\n<b>Warning</b>: a < b <p>\n${plain}<b>Notice`],
    ['https and WXR 1.0', plain.replaceAll('http://', 'https://').replaceAll('1.2', '1.0')],
    ['another prefix', plain.replaceAll('wp:', 'w:').replace('xmlns:wp', 'xmlns:w')],
    [
      '5,000 nested elements',
      plain.replace('<item>', `${'<x>'.repeat(5000)}${'</x>'.repeat(5000)}$&`),
    ],
    ['controls and a stray &', plain.replace('Crème', 'Cr\x0bème').replace('Old ', 'A & B ')],
  ])('an export with %s', async (_, input) => {
    expect((await run(input)).titleAt('/post-1/')).toBe('Crème')
  })

  test('a body that spans many pieces of the file stays whole', async () => {
    const content = 'è饺 '.repeat(200_000).trim()
    const { read } = await run([{ id: 1, content }])
    expect(read('posts/post-1.md').endsWith(`\n\n${content}\n`)).toBe(true)
  }, 60_000)

  test('no entity of a DTD is resolved', async () => {
    const secret = join(makeSite({ 'a.txt': 'SECRET' }), 'a.txt')
    const dtd = `<!DOCTYPE rss [<!ENTITY x SYSTEM "file://${secret}">]><rss`
    const { site } = await run(plain.replace('<rss', dtd).replace('Old Kitchen', '&x;'))
    expect(site.settings.title).toBe('&x;')
  })

  test.each([
    [plain.slice(0, -20), 'cut off'],
    [plain.slice(0, plain.indexOf('Crème')), 'cut off'],
    ['<rss version="2.0"><channel><title>A feed</title></channel></rss>', 'not a WordPress export'],
    ['', 'not a WordPress export'],
  ])('a broken file writes nothing (%#)', async (input, message) => {
    const dir = makeSite()
    await expect(run(input, { dir })).rejects.toThrow(message)
    expect(readdirSync(dir)).toEqual([])
  })
})

test('front matter is tidy, and the day stays the author’s', async () => {
  const channel = `<wp:author><wp:author_login>sam</wp:author_login><wp:author_display_name>Sam</wp:author_display_name></wp:author>
    <wp:category><wp:category_nicename>mains</wp:category_nicename><wp:cat_name>Mains</wp:cat_name></wp:category>
    <wp:category><wp:category_nicename>noodles</wp:category_nicename><wp:category_parent>mains</wp:category_parent></wp:category>`
  const soup = {
    ...{
      id: 1,
      slug: 'soup',
      author: 'sam',
      date: '2024-03-10 23:30:00',
      dateGmt: '2024-03-11 07:30:00',
    },
    content: '<h2>Ingredients</h2><ul><li>2 leeks</li></ul>',
    terms: [
      ['category', 'noodles', 'Noodles'],
      ['category', 'uncategorized', 'Uncategorized'],
    ],
    meta: { _edit_lock: '1', max_rating: '10', draft: 'yes', mood: 'calm' },
  }
  const { read, problems } = await run(wxr([soup, { id: 2, author: 'a@example.com' }], { channel }))
  expect(read('recipes/soup.md').split('---\n')[1]).toBe(
    'title: Post 1\ndate: 2024-03-10 23:30:00 -08:00\nauthor: Sam\ncategory: Mains > Noodles\n' +
      'maxRating: 10\nwp_draft: yes\nmood: calm\naliases: [/?p=1]\n',
  )
  expect(read('posts/post-2.md')).not.toContain('@')
  expect(problems).toEqual([])
})

describe('addresses', () => {
  test.each([
    ['/2024/03/10/soup/', '/%year%/%monthnum%/%day%/%postname%/'],
    ['/2024/03/soup.html', '/%year%/%monthnum%/%postname%.html'],
    ['/index.php/2024/soup/', '/%year%/%postname%/'],
    ['/archives/123/', '/%postname%/'],
  ])('%s is kept', async (path, permalink) => {
    const { site, titleAt, problems } = await run([{ id: 1, slug: 'soup', path }])
    expect([site.settings.permalink, titleAt(path), problems]).toEqual([permalink, 'Post 1', []])
  })

  test('awkward slugs keep their addresses', async () => {
    const slugs = ['caf%c3%a9', 'cafe', '%e9%a5%ba', 'index', 'con', '2020-01-01-x', 'a--b']
    const items = slugs.map((slug, id) => ({ id, slug, meta: { _wp_old_slug: `was-${id}` } }))
    const { titleAt, problems, addresses } = await run(items)
    for (const { id, slug } of items) {
      expect(titleAt(`/${decodeURIComponent(slug)}/`)).toBe(`Post ${id}`)
      expect(titleAt(`/was-${id}/`)).toBe(`Post ${id}`)
    }
    expect([problems, addresses]).toEqual([[], { kept: 5, redirected: 2, lost: 0 }])
  })

  test('what cannot be kept is listed, and the site’s own files stay', async () => {
    const own = { 'content/site.yml': 'title: Mine', 'content/posts/soup.md': 'Mine' }
    const items = [
      { id: 1, path: '/?p=1' },
      { id: 2, slug: 'soup' },
    ]
    const { looks, read, addresses, titleAt } = await run(items, { dir: makeSite(own) })
    expect(looks).toContain('/soup/ -> /soup-2/')
    expect([read('site.yml'), titleAt('/soup/'), addresses.lost]).toEqual([
      'title: Mine',
      'Soup',
      1,
    ])
  })

  test('links between posts follow', async () => {
    const links = [
      'http://www.example.com/post-2#top',
      '/?p=2',
      '/?page_id=3',
      '/tag/fast/',
      '/post-2/photo/',
    ]
    const { read } = await run([
      { id: 1, content: links.map((href) => `<a href="${href}">x</a>`).join(' ') },
      { id: 2, terms: [['post_tag', 'fast', 'Quick']] },
      { id: 3, type: 'page', slug: 'about' },
      { id: 4, type: 'attachment', path: '/post-2/photo/', url: 'https://example.com/a.jpg' },
    ])
    expect(read('posts/post-1.md')).toContain(
      '[x](/post-2/#top) [x](/post-2/) [x](/about/) [x](/tag/fast/) [x](https://example.com/a.jpg)',
    )
  })
})

test('nothing hidden reaches the built site', async () => {
  const hidden = { title: 'Hidden', content: 'Hidden' }
  const shows = '[wprm-recipe id="5"] <!-- wp:block {"ref":6} /--> <a href="/?p=2">later</a>'
  const { dir } = await run([
    {
      id: 1,
      content: shows,
      comments: ['0', 'spam', 'trash'].map((approved, id) => ({ id, approved, content: 'Hidden' })),
    },
    { id: 2, ...hidden, status: 'draft', slug: '', path: '/?p=2' },
    { id: 3, ...hidden, password: 'x', comments: [{ id: 9, content: 'Hidden' }] },
    { id: 4, ...hidden, status: 'future' },
    { id: 5, ...hidden, type: 'wprm_recipe', meta: { wprm_parent_post_id: 3 } },
    { id: 6, ...hidden, type: 'wp_block', status: 'private' },
    { id: 7, ...hidden, type: 'page', status: 'private', slug: '', path: '/?page_id=7' },
    { id: 8, type: 'page', parent: 7 },
    { id: 9, ...hidden, type: 'form_entry', path: '/?post_type=form_entry&p=9' },
  ])
  expect((await parboil(['build', dir])).status).toBe(0)
  const files = snapshot(join(dir, '_site'))
  expect(JSON.stringify(files)).toContain('post-8')
  for (const file of readdirSync(join(dir, '_site'), { recursive: true }).filter((it) =>
    /\.(html|xml|json)$/.test(it),
  )) {
    expect(file + readFileSync(join(dir, '_site', file), 'utf8')).not.toMatch(/\bHidden\b|\/hidden/)
  }
}, 60_000)

test('a recipe that no post may show is kept as a draft', async () => {
  const { read } = await run([
    { id: 1, content: '[wprm-recipe id="2"]' },
    {
      id: 2,
      type: 'wprm_recipe',
      slug: 'wprm-stew',
      status: 'private',
      meta: { wprm_servings: 4 },
    },
  ])
  expect(read('recipes/stew.md')).toMatch(/^draft: true\nservings: "?4/m)
})

test('approved comments become threaded reviews, those on the recipe too', async () => {
  const rated = {
    id: 1,
    content: 'Mail a@example.com',
    author_IP: '192.0.2.1',
    meta: { 'wprm-comment-rating': 4 },
  }
  const comments = [
    rated,
    { id: 2, parent: 1, content: 'Thanks' },
    { id: 3, type: 'pingback', content: 'Ping' },
  ]
  const { site, looks } = await run([
    { id: 1, content: '[wprm-recipe id="2"]', comments, meta: { wprm_rating_count: 5 } },
    {
      id: 2,
      type: 'wprm_recipe',
      meta: { wprm_parent_post_id: 1 },
      comments: [{ id: 4, meta: { rating: 2 } }],
    },
  ])
  expect(site.posts[0].reviews.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject([
    { rating: 4, message: 'Mail [hidden]' },
    { rating: null, replyTo: 'wp-1' },
    { rating: 2 },
  ])
  expect(looks).toContain('counted 5 votes, and 2 came')
})

describe('running again', () => {
  const items = [1, 2, 3, 4].map((id) => ({
    id,
    content: '<a href="/post-2/">x</a>',
    comments: [{ id, content: 'Good' }],
  }))

  test('respects edits, moves and deletions', async () => {
    const { dir } = await run(items)
    appendFileSync(join(dir, 'content/posts/post-1.md'), 'Mine')
    appendFileSync(join(dir, 'content/reviews/post-4.yml'), '  - message: New\n')
    renameSync(join(dir, 'content/posts/post-2.md'), join(dir, 'content/post-2.md'))
    rmSync(join(dir, 'content/posts/post-3.md'))
    const before = snapshot(dir)
    await run(items, { dir })
    expect(snapshot(dir)).toEqual(before)
  })

  test('finishes a run that was killed before or after a write', async () => {
    const { dir, read } = await run(items)
    const before = snapshot(join(dir, 'content/posts'))
    const lines = read('.imported.jsonl').split('\n')
    const pending = lines.map((it) =>
      /posts\/post-[12]/.test(it) ? it.replace('}', ',"pending":true}') : it,
    )
    writeFiles(dir, { [RECORD_FILE]: `${pending.join('\n')}{"key":"cut` })
    rmSync(join(dir, 'content/posts/post-1.md'))
    await run(items, { dir })
    expect(snapshot(join(dir, 'content/posts'))).toEqual(before)
  })

  test('duplicates nothing without the record', async () => {
    const { dir } = await run(items)
    rmSync(join(dir, RECORD_FILE))
    expect((await run(items, { dir })).site.posts).toHaveLength(4)
  })
})

test('a dry run prints the plan and writes nothing', async () => {
  const dir = makeSite({ 'a.xml': wxr([{ id: 1 }]) })
  const { stdout, status } = await parboil([
    'import',
    join(dir, 'a.xml'),
    join(dir, 'new'),
    '--dry-run',
  ])
  expect([status, existsSync(join(dir, 'new'))]).toEqual([0, false])
  expect(stdout).toContain('new     content/posts/post-1.md')
}, 60_000)

test('nothing is written outside the site', async () => {
  const [dir, outside] = [makeSite({ 'content/site.yml': '' }), makeSite()]
  const { files } = await run([
    { id: 1, slug: '../../x' },
    { id: 2, slug: '%2e%2e%2f' },
  ])
  expect([...files.keys()].slice(0, -1)).toEqual(['content/posts/x.md', 'content/posts/post-2.md'])
  symlinkSync(outside, join(dir, 'content/posts'))
  await expect(run([{ id: 1 }], { dir })).rejects.toThrow('no folder inside the site')
  expect(readdirSync(outside)).toEqual([])
})

describe('pictures', () => {
  const showing = (...names) => [
    { id: 1, content: names.map((name) => `<img src="/wp-content/uploads/${name}">`).join('\n\n') },
  ]

  test('a later run takes originals from the uploads folder, and nothing from outside it', async () => {
    const old = makeSite({
      'in/uploads/a.jpg': 'whole',
      'in/uploads/a-300x200.jpg': 'small',
      'b.jpg': 'secret',
    })
    symlinkSync(join(old, 'b.jpg'), join(old, 'in/uploads/b.jpg'))
    const items = showing('a-300x200.jpg', 'b.jpg', '..%2f..%2fb.jpg')
    const { dir, read } = await run(items)
    expect(read('posts/post-1.md')).toContain(
      '(https://example.com/wp-content/uploads/a-300x200.jpg)',
    )
    await run(items, { dir, uploads: join(old, 'in') })
    await run(items, { dir })
    expect(read('posts/post-1.md')).toContain('(/uploads/a.jpg)')
    expect([readdirSync(join(dir, 'content/uploads')), read('uploads/a.jpg')]).toEqual([
      ['a.jpg'],
      'whole',
    ])
  })

  async function listen(answer) {
    const asked = []
    const server = createServer((request, response) => {
      asked.push(request.url.split('/').at(-1))
      answer(asked.at(-1), response, asked)
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => server.close().closeAllConnections())
    return { asked, home: `http://127.0.0.1:${server.address().port}` }
  }

  test('downloads retry a little, and stay on the old site', async () => {
    const other = await listen((_, response) => response.end('other'))
    const { home, asked } = await listen((name, response, all) => {
      if (name === 'away.jpg') response.writeHead(302, { location: `${other.home}/x.jpg` }).end()
      else if (name === 'huge.jpg') response.end(Buffer.alloc(50_000_001))
      else if (name === 'flaky.jpg' && all.filter((it) => it === name).length > 1)
        response.end('ok')
      else response.writeHead(503).end()
    })
    const items = [
      ...showing('flaky.jpg', 'down.jpg', 'away.jpg', 'huge.jpg'),
      { id: 2, content: `<img src="${other.home}/y.jpg">` },
    ]
    const { dir } = await run(wxr(items, { home }))
    await run(wxr(items, { home }), { dir, download: true, dryRun: true })
    expect(asked).toEqual([])
    const { looks, read } = await run(wxr(items, { home }), { dir, download: true })
    expect(readdirSync(join(dir, 'content/uploads'))).toEqual(['flaky.jpg'])
    expect(read('posts/post-1.md')).toContain('(/uploads/flaky.jpg)')
    expect([asked.filter((it) => it === 'down.jpg').length, other.asked]).toEqual([3, []])
    expect(looks).toMatch(/answered 503[^]*leads away[^]*larger than 50 MB/)
  }, 30_000)
})
