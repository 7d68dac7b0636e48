import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite, parboil } from '../../../test-support/site.js'
import { wxr } from '../../../test-support/wxr.js'
import { redirectFinder } from '../../site/redirects/match.js'
import { planRedirects } from '../../site/redirects/plan.js'
import { importExport } from './import.js'

const UPLOADS = '/wp-content/uploads/2024/03'
const LONG = `${'very-'.repeat(14)}long.pdf`
const FILES = ['plan.pdf', 'a+b.pdf', LONG, 'hidden.pdf', 'unused.pdf']

const term = (tag, fields) =>
  `<wp:${tag}>${Object.entries(fields)
    .map(([key, text]) => `<wp:${key}><![CDATA[${text}]]></wp:${key}>`)
    .join('')}</wp:${tag}>`
const channel = [
  term('author', { author_id: 7, author_login: 'S.Cook', author_display_name: 'Sam' }),
  term('category', {
    term_id: 1,
    category_nicename: 'mains',
    cat_name: 'Main Dishes',
    category_description: 'For <em>dinner</em> &amp; lunch.',
  }),
  term('category', {
    term_id: 2,
    category_nicename: 'fast',
    category_parent: 'mains',
    cat_name: 'Quick',
  }),
  term('tag', {
    term_id: 3,
    tag_slug: 'gf',
    tag_name: 'Gluten Free',
    tag_description: 'No wheat.',
  }),
].join('')
const links = (...names) => names.map((name) => `<a href="${UPLOADS}/${name}">File</a>`).join(' ')
const attachment = (id, name, path, parent = 0) => ({
  id,
  path,
  parent,
  type: 'attachment',
  status: 'inherit',
  url: `https://example.com${UPLOADS}/${name}`,
})
const ITEMS = [
  {
    id: 1,
    slug: 'soup',
    author: 'S.Cook',
    guid: 'http://old.example/?p=1',
    sticky: 1,
    date: '2020-01-01 10:00:00',
    content: `${links('plan.pdf', 'a+b.pdf', LONG)}<!--nextpage-->Two`,
    terms: [
      ['category', 'fast', 'Quick'],
      ['post_tag', 'gf', 'Gluten Free'],
    ],
    meta: {
      _yoast_wpseo_metadesc: '%%title%% "at" %%sitename%%',
      '_yoast_wpseo_meta-robots-noindex': 1,
    },
  },
  { id: 2, type: 'page', slug: 'about' },
  {
    id: 3,
    slug: 'hidden',
    status: 'private',
    content: links('hidden.pdf'),
    terms: [['post_tag', 'hidden-too', 'Hidden']],
  },
  { id: 4, slug: 'stew', path: '/2024/stew.html', content: 'One<!--nextpage-->Two' },
  attachment(5, 'plan.pdf', '/plan/'),
  attachment(10, 'plan.pdf', '/meal-plan/', 1),
  attachment(6, 'a+b.pdf', '/soup/ab/', 1),
  attachment(7, LONG, '/hidden/long/', 3),
  attachment(8, 'hidden.pdf', '/hidden-file/'),
  attachment(9, 'unused.pdf', '/unused/'),
]

async function run(items, files) {
  const dir = makeSite(files)
  const uploads = makeSite(Object.fromEntries(FILES.map((name) => [`2024/03/${name}`, name])))
  const xml = join(makeSite({ 'export.xml': wxr(items, { channel }) }), 'export.xml')
  const { notes } = await importExport(xml, dir, { uploads, download: false, dryRun: false })
  return { dir, looks: notes.lines().join('\n') }
}

/** Where each address ends, by the site's own pages and redirects. */
async function endsOf(dir, addresses) {
  const { site, problems } = await loadSite(dir)
  const find = redirectFinder(planRedirects(site, problems))
  expect(problems).toEqual([])
  return Object.fromEntries(
    addresses.map((address) => {
      const { pathname, searchParams } = new URL(address, 'https://example.com')
      return [address, site.routes.has(address) ? address : find(pathname, searchParams)?.to]
    }),
  )
}

const ENDS = {
  '/?p=1': '/soup/',
  '/?page_id=2': '/about/',
  '/soup/2/': '/soup/',
  '/2024/stew.html/2': '/stew/',
  '/plan/': '/soup/',
  '/soup/ab/': '/soup/',
  '/?attachment_id=6': '/soup/',
  [`${UPLOADS}/plan.pdf`]: '/media/uploads/2024/03/plan.pdf',
  [`${UPLOADS}/a+b.pdf`]: '/media/uploads/2024/03/a-b.pdf',
  [`${UPLOADS}/${LONG}`]: `/media/uploads/2024/03/${LONG}`,
  '/feed/atom/': '/feed/index.xml',
  '/tag/gf/feed/': '/feed/index.xml',
  '/wp-sitemap.xml': '/sitemap.xml',
  '/2020/01/01/': '/2020/01/01/',
  '/?p=3': undefined,
  '/hidden/long/': undefined,
  '/tag/hidden-too/': undefined,
  [`${UPLOADS}/hidden.pdf`]: undefined,
}

describe('in a new site', async () => {
  const { dir, looks } = await run(ITEMS)

  test('every public address leads to its page', async () => {
    const ends = {
      ...ENDS,
      '/category/mains/fast/': '/category/mains/fast/',
      '/category/fast/': '/category/mains/fast/',
      '/?cat=1': '/category/mains/',
      '/?tag=gf': '/tag/gf/',
      '/?author=7': '/author/s-cook/',
    }
    expect(await endsOf(dir, Object.keys(ends))).toEqual(ends)
    expect(readFileSync(join(dir, 'content/posts/soup.md'), 'utf8')).not.toContain('/meal-plan/')
    expect(looks).toContain('1 upload that no post')
  })

  test('the built pages keep what WordPress said of them, and nothing hidden', async () => {
    expect(await parboil(['build', dir, '--strict'])).toMatchObject({ status: 0 })
    const read = (file) => readFileSync(join(dir, '_site', file), 'utf8')
    expect(read('soup/index.html')).toContain('content="Post 1 &quot;at&quot; Old Kitchen"')
    expect(read('soup/index.html')).toContain('content="noindex"')
    expect(read('stew/index.html')).not.toContain('content="noindex"')
    expect(read('sitemap.xml')).not.toContain('/soup/')
    expect(read('feed/index.xml')).toContain('>http://old.example/?p=1</guid>')
    expect(/Post [14]/.exec(read('index.html'))[0]).toBe('Post 1')
    expect(read('category/mains/index.html')).toContain('<p>For dinner &amp; lunch.</p>')
    expect(read('tag/gf/index.html')).toContain('name="description" content="No wheat."')
    const names = readdirSync(join(dir, '_site'), { recursive: true }).join()
    expect(names + read('_redirects') + read('.parboil/redirects.json')).not.toContain('hidden')
  }, 60_000)
})

test('with a site.yml, the lines that it says to add keep the addresses', async () => {
  const { dir, looks } = await run(ITEMS, { 'content/site.yml': 'title: Mine\n' })
  expect(readFileSync(join(dir, 'content/site.yml'), 'utf8')).toBe('title: Mine\n')
  appendFileSync(join(dir, 'content/site.yml'), looks.slice(looks.indexOf('\nurl:')))
  const ends = {
    ...ENDS,
    '/category/mains/fast/': '/category/main-dishes/quick/',
    '/author/s-cook/': '/author/sam/',
  }
  expect(await endsOf(dir, Object.keys(ends))).toEqual(ends)
})

test.each([
  [
    { rank_math_description: '50% rye, 20% oats %sep% %category% %page%' },
    '50% rye, 20% oats - Quick',
    undefined,
    '',
  ],
  [
    { rank_math_description: '%excerpt% %customfield(mood)%', mood: 'Calm' },
    'Some words. Calm',
    undefined,
    '',
  ],
  [{ _yoast_wpseo_metadesc: 'A %%pt_single%% &amp; b' }, 'A & b', undefined, 'had %%pt_single%%'],
  [{ rank_math_robots: 'a:1:{i:0;s:7:"noindex";}' }, undefined, true, ''],
  [
    { rank_math_robots: 'a:1:{i:0;s:5:"index";}', '_yoast_wpseo_meta-robots-noindex': 1 },
    undefined,
    undefined,
    '',
  ],
  [{ '_yoast_wpseo_meta-robots-noindex': 2, noindex: 'yes' }, undefined, undefined, ''],
  [{ _yoast_wpseo_canonical: 'https://example.org/' }, undefined, undefined, 'canonical address'],
  [{ _aioseo_description: 'Soup' }, undefined, undefined, '_aioseo_description'],
])('the fields %j', async (meta, description, noindex, listed) => {
  const { dir, looks } = await run([{ id: 1, meta, terms: [['category', 'fast', 'Quick']] }])
  const [{ fields }] = (await loadSite(dir)).site.posts
  expect([fields.seoDescription, fields.noindex]).toEqual([description, noindex])
  expect(looks).toEqual(listed ? expect.stringContaining(listed) : '')
})

test.each([
  ['#wprm-recipe-container-12', '#recipe', false],
  ['#tasty-recipes-7-jump-target', '#recipe', false],
  ['https://example.com/post-2/#wpzoom-recipe-card', '/post-2/#recipe', false],
  ['https://example.org/#wpzoom-recipe-card', 'https://example.org/#wpzoom-recipe-card', false],
  ['#end', '#end', false],
  ['#respond', '#respond', true],
])('a link to %s leads to %s', async (old, link, isListed) => {
  const content = `<a href="${old}">Jump</a><p id="end">End</p>`
  const { dir, looks } = await run([{ id: 1, content }, { id: 2 }])
  expect(readFileSync(join(dir, 'content/posts/post-1.md'), 'utf8')).toContain(`[Jump](${link})`)
  expect(looks).toEqual(isListed ? expect.stringContaining(`The link to ${link}`) : '')
})
