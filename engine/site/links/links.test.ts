import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { resolveLinks } from './links.js'

const FILES = {
  'content/site.yml': 'url: https://example.com/food/\npermalink: /%type%/%postname%/',
  'content/soups/tomato.md': '---\ntitle: Red Soup\ntags: quick\naliases: /old/\n---',
  'content/soups/crème.md': '',
  'content/pie/index.md': '',
  'content/pie/Top View.JPG': '',
  'content/pages/about.md': '',
  'content/_posts/2020-01-01-jam.md': '---\nslug: jam\n---',
  'content/soups/secret.md': '---\ndraft: true\n---',
  'content/soups/1.jpg': '',
  'content/soups/a#b.png': '',
  'content/a/twin.jpg': '',
  'content/b/twin.jpg': '',
  'content/reviews.json': '[]',
  'static/pix/logo.png': '',
  'static/menu.txt': '',
  'attachments/far.png': '',
}

async function load(text, files = {}, prepare = () => {}) {
  const dir = makeSite({ ...FILES, ...files, 'content/soups/from.md': text })
  prepare(dir)
  const { site, problems } = await loadSite(dir)
  const post = site.byFile.get('content/soups/from.md')
  const pieces = site.body(post).sections.flatMap(({ blocks }) => blocks.map(({ html }) => html))
  const html = resolveLinks(pieces.join(''), post, site.settings).trim()
  return { site, post, html, problems: problems.filter(({ file }) => file === post.file) }
}

const page = (body, matter = '') => `---\ntype: post\n${matter}\n---\n${body}`

test.each([
  ['[x](tomato.md)', 'recipe/tomato/'],
  ['[x](./Tomato.md?a=1#top)', 'recipe/tomato/?a=1#top'],
  ['[x](/tomato)', 'recipe/tomato/'],
  ['[x](/food/tomato/)', 'recipe/tomato/'],
  ['[x](/food/recipe/tomato)', 'recipe/tomato/'],
  ['[x](/soups/tomato/)', 'recipe/tomato/'],
  ['[x](../../recipe/tomato/)', 'recipe/tomato/'],
  ['[x](/old)', 'recipe/tomato/'],
  ['[x](cre%CC%80me.md)', 'recipe/creme/'],
  ['[x](../pie/index.md)', 'recipe/pie/'],
  ['[x](../pie/)', 'recipe/pie/'],
  ['[x](/)', ''],
  ['[x](/food)', ''],
  ['[x](/tag/quick)', 'tag/quick/'],
  ['[x](/feed/)', 'feed/index.xml'],
  ['[x](/menu.txt)', 'menu.txt'],
  ['[x](1.jpg)', 'media/soups/1.jpg'],
  ['[[red soup]]', 'recipe/tomato/'],
  ['[[pie#The Crust|x]]', 'recipe/pie/#the-crust'],
  ['[x]({% post_url 2020-01-01-jam %})', 'recipe/jam/'],
  ['[x]({{< ref "about.md" >}})', 'about/'],
  ['![x](1.jpg)', 'media/soups/1.jpg'],
  ['![x](a%23b.png)', 'media/soups/a%23b.png'],
  ['![x](../pie/top%20view.jpg)', 'media/pie/Top%20View.JPG'],
  ['![x]({{ site.baseurl }}/pix/logo.png)', 'pix/logo.png'],
  ['![x](a/twin.jpg)', 'media/a/twin.jpg'],
  ['![[far.png]]', 'media/attachments/far.png'],
  ["Text <img src='logo.png'>", 'pix/logo.png'],
])('%s leads to %s', async (body, path) => {
  const { html, problems } = await load(page(body))
  expect(/(?:href|src)="([^"]*)"/.exec(html)[1]).toBe(`/food/${path}`)
  expect(problems).toEqual([])
})

test.each([
  ['[the *soup*](tomatoe.md)', 'the <em>soup</em>', 'Did you mean /recipe/tomato/?'],
  ['[x](secret.md)', 'x', 'draft'],
  ['[x](/tag/tomato/)', 'x', 'leads nowhere'],
  ['[[No such]]', 'No such', 'leads nowhere'],
  ['[x](www.example.com)', 'x', 'https://'],
  ['[x](../site.yml)', 'x', 'static/'],
  ['[x](../reviews.json)', 'x', 'static/'],
  ['[x](__proto__)', 'x', 'leads nowhere'],
  ['![a \\<b> & c](gone.jpg)', 'a &lt;b&gt; &amp; c', 'is missing'],
  ['![x](tomato.md)', 'x', 'is missing'],
  ['![x](twin.jpg)', 'x', 'content/a/twin.jpg or content/b/twin.jpg'],
])('%s keeps its text and is reported', async (body, text, words) => {
  const { site, html, problems } = await load(page(body))
  expect(html).toBe(`<p>${text}</p>`)
  expect(problems).toMatchObject([
    { level: 'warning', line: 5, message: expect.stringContaining(words) },
  ])
  expect([...site.media]).toEqual([])
})

test('a link on disk publishes nothing from outside the site, and no settings', async () => {
  const outside = makeSite({ 'x.jpg': '' })
  const { site, problems } = await load(page('![](out.jpg) ![](in.jpg)'), {}, (dir) => {
    symlinkSync(join(outside, 'x.jpg'), join(dir, 'content/out.jpg'))
    symlinkSync('site.yml', join(dir, 'content/in.jpg'))
  })
  expect(problems).toHaveLength(2)
  expect([...site.media]).toEqual([])
})

test('two files never share an address', async () => {
  const { post } = await load(page('![](1.jpg)'), { 'static/media/soups/1.jpg': '' })
  expect(post.thumbnail.source).toBe('content/soups/1.jpg')
  expect(post.thumbnail.url).toMatch(/^\/food\/media\/\w+\/soups\/1.jpg$/)
})

test.each([
  ['image: logo.png', { url: '/food/pix/logo.png', source: 'static/pix/logo.png' }],
  ['image: https://example.org/a.jpg', { url: 'https://example.org/a.jpg' }],
  ['image: gone.jpg', null],
])('%s', async (matter, thumbnail) => {
  const { post, problems } = await load(page('Text', matter))
  expect(post.thumbnail).toEqual(thumbnail)
  expect(problems).toHaveLength(thumbnail ? 0 : 1)
})

test.each([
  ['was', '/was/', ['was']],
  ['/2020/was.html', '/2020/was.html', ['was']],
  ['https://example.org/food/caf%C3%A9/?x', '/café/', ['cafe']],
  ['/x/tomato/', '/x/tomato/', []],
])('the alias %s redirects from %s', async (alias, path, ids) => {
  const { site, post, problems } = await load(page('', `aliases: "${alias}"`))
  expect(site.redirects.get(path)).toBe(post)
  expect(post.formerIds).toEqual(ids)
  expect(problems).toEqual([])
})

test.each([
  ...['/', '/about/', '/About/', '/../x/', '/%2e%2e/x', '/.parboil/x', '/assets/x/', '/feed/'],
  ...['/menu.txt', '/menu.txt/x/', '/sitemap.xml', '/media/soups/1.jpg', `/${'x'.repeat(300)}`],
])('the alias %s is refused', async (alias) => {
  const { site, problems } = await load(page('', `aliases: "${alias}"`))
  expect([...site.redirects.keys()]).toEqual(['/old/'])
  expect(problems).toMatchObject([{ level: 'warning', message: expect.stringContaining(alias) }])
})
