import { expect, test } from 'vitest'
import { modelOf } from '../../test-support/model.js'

const paths = (model, files) => Object.keys(files).map((file) => model.post(file).path)
const on = (year, more = '') => `date: ${year}-03-10\n${more}`

test.each([
  [
    'namesakes, oldest first',
    '',
    { 'c/soup.md': on(2020), 'b/soup.md': on(2021), 'a/soup.md': on(2022), 'soup-2.md': on(2023) },
    ['/soup/', '/soup-2/', '/soup-3/', '/soup-2-2/'],
    3,
  ],
  ['another alphabet', '', { 'a/Борщ.md': '', 'b/Борщ.md': '' }, ['/борщ/', '/борщ-2/'], 1],
  [
    'a page and a post',
    '',
    { 'soup.md': on(2020), 'pages/soup.md': '', 'pages/x/soup.md': '' },
    ['/soup/', '/soup-2/', '/x/soup/'],
    1,
  ],
  [
    'reserved names',
    '',
    {
      'feed.md': '',
      'search.md': '',
      'api.md': '',
      'assets.md': '',
      'thank-you.md': '',
      'recipe.md': '',
      '2024.md': '',
    },
    ['/feed-2/', '/search-2/', '/api-2/', '/assets-2/', '/thank-you-2/', '/recipe-2/', '/2024-2/'],
    7,
  ],
  ['free names', '', { 'page.md': '', 'tag.md': '', '7.md': '' }, ['/page/', '/tag/', '/7/'], 0],
  [
    'archives that are off',
    'archives: []',
    { 'recipe.md': '', '2024.md': on(2024) },
    ['/recipe/', '/2024/'],
    0,
  ],
  [
    'pages that stand in',
    '',
    { 'a.md': '', 'pages/search.md': '', 'pages/thank-you.md': '', 'pages/recipe.md': '' },
    ['/a/', '/search/', '/thank-you/', '/recipe/'],
    0,
  ],
  [
    'pages that may not',
    '',
    { 'a.md': 'tags: x', 'pages/tag/x.md': '', 'pages/page/2.md': '', 'pages/api/feedback.md': '' },
    ['/a/', '/tag/x-2/', '/page/2-2/', '/api-2/feedback/'],
    3,
  ],
  [
    "a parent's own slug",
    '',
    { 'pages/about.md': 'slug: us', 'pages/about/x/team.md': on(2020) },
    ['/us/', '/us/x/team/'],
    0,
  ],
  [
    'dates',
    'permalink: /%year%/%monthnum%/%day%/%postname%',
    { 'a.md': on(2024), 'b.md': '' },
    ['/2024/03/10/a/', '/b/'],
    0,
  ],
  ['a month', 'permalink: /%year%/%postname%/', { '03.md': on(2024) }, ['/2024/03-2/'], 1],
  [
    'terms',
    'permalink: /%author%/%category%/%postname%/',
    { 'a.md': 'author: Sam\ncategory: A > B', 'b.md': '' },
    ['/sam/a/b/a/', '/uncategorized/b/'],
    0,
  ],
  [
    'a category named like a folder of ours',
    'permalink: /%category%/%postname%/',
    { 'a.md': 'category: Assets' },
    ['/assets-2/a/'],
    1,
  ],
  [
    'files',
    'permalink: /%year%-%postname%.html',
    { 'a.md': on(2024), '404.md': '', 'index.md': '' },
    ['/2024-a.html', '/404-2.html', '/index-2.html'],
    2,
  ],
  [
    'types',
    'permalink: /%type%/%postname%/',
    { 'a.md': '', 'posts/a.md': '', 'pages/a.md': '' },
    ['/recipe/a/', '/post/a/', '/a/'],
    0,
  ],
])('addresses: %s', (_, yaml, files, expected, warnings) => {
  const model = modelOf(files, yaml)
  expect(paths(model, files)).toEqual(expected)
  expect(model.problems.map(({ level }) => level)).toEqual(Array(warnings).fill('warning'))
  expect(model.site.byId.size).toBe(expected.length)
  for (const post of model.site.posts)
    expect(model.site.routes.get(post.path).posts).toEqual([post])
})

test('long names stay within the limits of a file system, and apart', () => {
  const long = 'x'.repeat(200)
  const matter = `slug: ${long}\nauthor: ${long}\ncategory: ${Array(30).fill(long).join(' > ')}`
  const { site } = modelOf(
    { 'a.md': matter, 'b.md': matter },
    'permalink: /%category%/%author%-%postname%/',
  )
  expect(new Set(site.posts.map(({ path }) => path)).size).toBe(2)
  for (const path of site.routes.keys()) {
    expect(path.length).toBeLessThan(700)
    expect(path).not.toMatch(/[^/]{256}/)
  }
})

test('a stated id wins over a default one, and may not be stated twice', () => {
  const model = modelOf({ 'a.md': on(2020), 'b.md': 'id: a', 'c.md': 'id: a', 'pages/x/y.md': '' })
  expect(['a.md', 'b.md', 'pages/x/y.md'].map((file) => model.post(file).id)).toEqual([
    expect.stringMatching(/^a-\d$/),
    'a',
    'x/y',
  ])
  expect(model.problems).toMatchObject([
    { level: 'error', file: 'content/c.md' },
    { level: 'warning', file: 'content/a.md' },
  ])
})

test.each([
  ['tags', ['C++', 'C#', 'c'], ['/tag/c/', '/tag/c-2/', '/tag/c-3/']],
  ['tags', ['Crème', 'CREME', 'creme'], ['/tag/creme/']],
  ['tags', ['Gluten free', 'gluten-free'], ['/tag/gluten-free/']],
  ['tags', ['$', '$$'], [expect.stringMatching(/^\/tag\/\w{8}\/$/), expect.any(String)]],
  [
    'category',
    ['Mains > Page > 2', 'mains'],
    ['/category/mains/', '/category/mains/page-2/', '/category/mains/page-2/2/'],
  ],
  [
    'category',
    ['> 1 hour', '../..'],
    ['/category/1-hour/', expect.stringMatching(/^\/category\/\w{8}\/$/)],
  ],
])('%s %j', (key, names, expected) => {
  const { site } = modelOf(
    Object.fromEntries(names.map((name, n) => [`r${n}.md`, `${key}: ["${name}"]`])),
  )
  const found = site.terms.archives.map(({ path }) => path)
  expect(found).toHaveLength(expected.length)
  expect(found).toEqual(expect.arrayContaining(expected))
})

test('a static front page has one address', () => {
  const model = modelOf(
    { 'pages/hi.md': '', 'a.md': '' },
    'url: https://example.com/food/\nfrontPage: hi',
  )
  expect(model.post('pages/hi.md').url).toBe('/food/')
  expect(model.site.routes.has('/hi/')).toBe(false)
})

test.each([
  ['title: A\nfrontPage: gone', 'warning', 2, 'no published page'],
  ['postsPage: about', 'warning', 1, 'until frontPage'],
  ['permalink: /%year%/', 'error', 1, '%postname%'],
  ['permalink: /../%postname%/', 'error', 1, '%postname%'],
  ['permalink: /%post_id%/%postname%/', 'error', 1, 'The tags are'],
  ['taxonomies: [assets]', 'error', 1, 'single words'],
  ['archives: [week]', 'error', 1, 'type, year'],
  ['menus: [about]', 'warning', 1, 'needs a name'],
  ['menus:\n  primary:\n    - about\n    - gone', 'warning', 4, '"gone"'],
  [
    'menus:\n  primary:\n    - url: about\n      children:\n        - /tag/x/',
    'warning',
    5,
    '/tag/x/',
  ],
  ['menus:\n  primary:\n    - About: /about/', 'warning', 3, 'no url'],
  ['menus:\n  primary:\n    - url: javascript:void(0)', 'warning', 3, 'left out'],
])('explains %j', (yaml, level, line, words) => {
  expect(modelOf({ 'pages/about.md': '' }, yaml).problems).toEqual([
    { level, file: 'content/site.yml', line, message: expect.stringContaining(words) },
  ])
})
