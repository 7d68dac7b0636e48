import { expect, test } from 'vitest'
import { modelOf } from '../../../test-support/model.js'
import { buildSite, startParboil } from '../../../test-support/site.js'
import { extraFiles } from './extra-files.js'

const URL_SETTING = 'url: https://example.com/food/'
const all = (xml, name) => [...xml.matchAll(new RegExp(`<${name}>(.*?)</`, 'g'))].map((it) => it[1])

test('the sitemap lists posts and first pages, with dates from the content', () => {
  const { site } = modelOf(
    { '汤.md': 'date: 2024-03-01\nlastmod: 2024-05-02', 'b.md': '', 'pages/about.md': '' },
    `${URL_SETTING}\npostsPerPage: 1\narchives: []`,
  )
  const files = extraFiles(site)
  expect(all(files.get('sitemap.xml'), 'loc').sort()).toEqual(
    ['', '%E6%B1%A4/', 'about/', 'b/'].map((path) => `https://example.com/food/${path}`),
  )
  expect(all(files.get('sitemap.xml'), 'lastmod')).toEqual(['2024-05-02', '2024-05-02'])
  expect(files.get('robots.txt')).toContain('Sitemap: https://example.com/food/sitemap.xml')
})

test('above 50,000 addresses the sitemap is an index', () => {
  const { site } = modelOf({}, URL_SETTING)
  for (let n = 0; n < 50_000; n++)
    site.routes.set(`/${n}/`, { path: `/${n}/`, page: 1, posts: [], subject: { kind: 'home' } })
  const files = extraFiles(site)
  const parts = all(files.get('sitemap.xml'), 'loc').map((url) => files.get(url.split('/').at(-1)))
  expect(parts.map((xml) => all(xml, 'loc').length)).toEqual([50_000, 1])
})

test('the feed has the newest 20 posts, and their text stays text', () => {
  const older = Array.from({ length: 25 }, (_, n) => [`${n}.md`, `date: 2020-01-${n + 1}`])
  const { site } = modelOf(
    {
      ...Object.fromEntries(older),
      'pages/about.md': 'date: 2025-01-01',
      'new.md': 'date: 2024-03-10\ntitle: "A & <b>]]>\\uffff\\x01"\nexcerpt: "1 < 2"',
    },
    URL_SETTING,
  )
  const feed = extraFiles(site).get('feed/index.xml')
  expect(all(feed, 'guid')).toHaveLength(20)
  expect(all(feed, 'title')[1]).toBe('A &amp; &lt;b&gt;]]&gt;')
  expect(all(feed, 'description')[1]).toBe('1 &amp;lt; 2')
  expect(all(feed, 'pubDate')[0]).toBe('Sun, 10 Mar 2024 00:00:00 GMT')
})

test('without a url a strict build passes, and says what it left out', async () => {
  const built = await buildSite({ 'content/pages/a.md': 'Text' }, '--strict')
  expect(built).toMatchObject({ status: 0, stdout: expect.stringContaining('For a sitemap') })
  expect(['sitemap.xml', 'feed', 'robots.txt'].map(built.exists)).toEqual([false, false, true])
})

test.each(['serve', 'dev'])('%s answers with the extra files, and no others', async (command) => {
  const { dir, stderr } = await buildSite({
    'content/site.yml': URL_SETTING,
    'content/posts/a.md': '---\naliases: [/old/]\n---\n[Card](饼.pdf)',
    'content/posts/饼.pdf': 'card',
    'content/posts/b.png': 'unused',
    'static/robots.txt': 'mine',
  })
  expect(stderr).toBe('')
  const server = await startParboil(command, dir)
  const get = (path) => fetch(new URL(`/food/${path}`, server.url))
  const text = async (path) => (await get(path)).text()
  try {
    expect(await text('a/')).toContain('href="/food/media/posts/%E9%A5%BC.pdf"')
    expect(await text('media/posts/饼.pdf')).toBe('card')
    expect(await text('robots.txt')).toBe('mine')
    expect(await get('old')).toMatchObject({ redirected: true, url: `${server.url}a/` })
    expect(await text('sitemap.xml')).toContain('<urlset')
    expect(await text('feed/')).toContain('<rss')
    expect((await get('feed/')).headers.get('content-type')).toContain('xml')
    for (const path of ['media/posts/b.png', 'media/posts/a.md', 'media/site.yml']) {
      expect((await get(path)).status).toBe(404)
    }
  } finally {
    await server.stop()
  }
})

test('an Eleventy project keeps its robots.txt, and links to its own pages', async () => {
  const built = await buildSite(
    {
      'eleventy.config.mjs': `export default (config) => { config.addPassthroughCopy('robots.txt') }`,
      'robots.txt': 'mine',
      'contact.html': 'Hello',
      'content/pages/a.md': '[Write](/contact/)',
    },
    '--strict',
  )
  expect(built.read('robots.txt')).toBe('mine')
  expect(built.read('a/index.html')).toContain('<a href="/contact/">Write</a>')
})
