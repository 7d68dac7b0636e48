import { expect, test } from 'vitest'
import { modelOf } from '../../../test-support/model.js'
import { Markup } from '../../inline-template/markup.js'
import { addFilter } from '../hooks.js'
import { getMenu } from './menus.js'
import { paginateLinks } from './pagination.js'
import { getField, getPermalink, getTheExcerpt, getTheTitle } from './post.js'
import { getPosts } from './query.js'
import { getOption, getQueriedObject } from './site.js'

const model = modelOf(
  {
    'a.md': 'title: Zuppa\ndate: 2021-01-01\ntags: [Quick, "C#"]\ncategory: Mains > Soups\nheat: 2',
    'b.md': 'title: Éclair\ndate: 2022-01-01\ntags: [quick]\ncuisine: French\nauthor: Sam Lee',
    'c.md': 'title: Aioli\ndate: 2023-01-01\ncategory: Mains\ncourse: Side',
    'posts/news.md': 'tags: quick',
    'pages/about.md': '',
    'pages/about/team.md': '',
  },
  `url: https://example.com/food/
taxonomies: course
season: red
menus:
  primary:
    - /
    - { title: Us, url: about, children: [team, "/about/#map"] }
    - /tag/quick
    - a
    - /menu.pdf
    - { title: Shop, url: "https://example.org/" }`,
)

test.each([
  [{}, 'c b a'],
  [{ type: 'any', tag: 'quick' }, 'b a news'],
  [{ type: ['post', 'page'] }, 'about about/team news'],
  [{ tag: 'C#' }, 'a'],
  [{ tag: 'gone' }, ''],
  [{ category: 'mains' }, 'c a'],
  [{ category: 'soups' }, 'a'],
  [{ category: 'Mains > Soups', tag: 'quick' }, 'a'],
  [{ cuisine: 'French', author: 'sam-lee' }, 'b'],
  [{ taxonomy: 'course', term: 'side' }, 'c'],
  [{ slug: 'b' }, 'b'],
  [{ parent: 'about' }, 'about/team'],
  [{ parent: null }, 'about'],
  [{ order: 'ASC' }, 'a b c'],
  [{ orderBy: 'title' }, 'c b a'],
  [{ orderBy: 'title', order: 'desc', limit: 2 }, 'a b'],
  [{ exclude: ['c'], offset: 1, limit: 1 }, 'a'],
  [{ limit: 0 }, ''],
])('getPosts(%j) finds %j', (query, ids) => {
  expect(
    model.on('/', () =>
      getPosts(query)
        .map(({ id }) => id)
        .join(' '),
    ),
  ).toBe(ids)
})

test.each([
  [{ orderby: 'title' }, 'Did you mean "orderBy"?'],
  [{ numberposts: 3 }, 'It takes type, tag'],
  [{ limit: '3' }, 'a whole number'],
  [{ term: 'side' }, 'needs both'],
])('getPosts(%j) is a mistake', (query, words) => {
  expect(() => model.on('/', () => getPosts(query))).toThrow(words)
})

test('a theme that changes a result does not change the next one', () => {
  model.on('/', () => getPosts().reverse())
  expect(model.on('/', () => getPosts()[0].id)).toBe('c')
})

test('menus have titles, the path prefix and the current item', () => {
  const link = (title, url, isCurrent = false, children = []) => ({
    title,
    url,
    isCurrent,
    children,
  })
  expect(model.problems).toEqual([])
  expect(model.on('/about/team/', () => getMenu('primary'))).toEqual([
    link('Home', '/food/'),
    link('Us', '/food/about/', false, [
      link('Team', '/food/about/team/', true),
      link('About', '/food/about/#map'),
    ]),
    link('Quick', '/food/tag/quick/'),
    link('Zuppa', '/food/a/'),
    link('menu.pdf', '/food/menu.pdf'),
    link('Shop', 'https://example.org/'),
  ])
  expect(model.on('/', () => getMenu('constructor'))).toEqual([])
})

test('tags take a post, and pass it to their filters', () => {
  model.on('/tag/quick/', () => {
    const [post] = getPosts({ slug: 'a' })
    addFilter('the_title', (title, { id }) => `${title} (${id})`)
    addFilter('get_the_excerpt', (excerpt) => excerpt.toUpperCase())
    expect([
      getTheTitle(post),
      getTheExcerpt(post),
      getPermalink('a'),
      getField('heat', post),
    ]).toEqual(['Zuppa (a)', 'TEXT.', '/food/a/', 2])
    expect(getQueriedObject()).toMatchObject({ taxonomy: 'tag', name: 'Quick', count: 3 })
    expect([getOption('season', 'blue'), getOption('other', 'blue')]).toEqual(['red', 'blue'])
  })
})

const many = modelOf(
  Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`r${n}.md`, n < 3 ? 'tags: x' : ''])),
  'postsPerPage: 1',
)
const links = (path, options) => many.on(path, () => Markup.contentOf(paginateLinks(options)))

test.each([
  ['/', {}, '1 2 3 … 12 Next »'],
  ['/page/5/', {}, '« Previous 1 … 3 4 5 6 7 … 12 Next »'],
  ['/page/12/', {}, '« Previous 1 … 10 11 12'],
  ['/page/6/', { endSize: 2, midSize: 0, prevText: 'P', nextText: 'N' }, 'P 1 2 … 6 … 11 12 N'],
  ['/r1/', {}, ''],
])('page links on %s with %j', (path, options, text) => {
  expect(
    links(path, options)
      .replace(/<[^>]*>/g, '')
      .replaceAll('\n', ' '),
  ).toBe(text)
})

test("page links have WordPress's markup, and the first page has no number", () => {
  expect(links('/tag/x/page/2/').split('\n')).toEqual([
    '<a class="prev page-numbers" href="/tag/x/">« Previous</a>',
    '<a class="page-numbers" href="/tag/x/">1</a>',
    '<span aria-current="page" class="page-numbers current">2</span>',
    '<a class="page-numbers" href="/tag/x/page/3/">3</a>',
    '<a class="next page-numbers" href="/tag/x/page/3/">Next »</a>',
  ])
})
