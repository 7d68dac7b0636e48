import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { createReport } from '../../common/report.js'
import { formatProblem } from '../../common/problems.js'
import { readSite } from '../source/load.js'
import { reviewsOf } from './attach.js'
import { reviewFilePath } from './file-name.js'
import { reviewFileText, withoutReviews, withReviews } from './file-text.js'
import { publicText } from './public-text.js'
import { readReviewFile } from './read-file.js'

const FILE = 'content/reviews/soup.yml'
const recipe = (extra = '') => `---\ntitle: Soup\n${extra}\n---\n## Ingredients\n\n- 1 egg\n`
const file = (...items) =>
  `version: 1\npost: soup\nreviews:\n${items.map((it) => `  - { ${it} }\n`).join('')}`

async function load(text, files = { 'content/soup.md': recipe() }) {
  const { site, problems } = await loadSite(makeSite({ ...files, [FILE]: text }))
  const [post] = site.posts
  return { ...(post && reviewsOf(post, site.settings)), problems: problems.map(formatProblem) }
}

test('votes are averaged on the recipe’s scale, and a comment is no vote', async () => {
  const text = file('rating: 3', 'rating: 8, maxRating: 10', 'message: Hi')
  expect(await load(text)).toMatchObject({ average: 3.5, count: 2, maxRating: 5, problems: [] })
  expect(await load(file('rating: 1, maxRating: 10'))).toMatchObject({ average: 1 })
  expect(await load(file('message: Hi'))).toMatchObject({ average: null, count: 0 })
})

test('a site with reviews can be sent to a big build’s threads', async () => {
  const dir = makeSite({ 'content/soup.md': recipe(), [FILE]: file('rating: 3') })
  const { source } = await readSite(dir, { drafts: false, provider: (it) => it.builtIn })
  expect(structuredClone(source).reviews).toMatchObject([{ reviews: [{ rating: 3 }] }])
})

test('reviews come newest first, and no reply is left without a thread', async () => {
  const { reviews } = await load(
    file(
      'id: a, date: 2026-01-02, replyTo: b',
      'id: b, date: 3 January 2026, replyTo: a',
      'id: c, replyTo: gone',
    ),
  )
  expect(reviews.map(({ id, replyTo }) => [id, replyTo])).toEqual([
    ['b', 'a'],
    ['a', null],
    ['c', null],
  ])
})

test('reviews follow a rename', async () => {
  const files = { 'content/broth.md': recipe('aliases: [/soup/]') }
  expect(await load(file('rating: 4'), files)).toMatchObject({ count: 1, problems: [] })
})

const DATED = { 'content/site.yml': 'permalink: /%year%/%postname%/\n' }
const renamed = (extra = '') => recipe(`date: 2020-01-01\naliases: [/2020/soup/]\n${extra}`)

test.each([
  ['a new recipe has the name', renamed(), { 'content/soup.md': recipe('date: 2021-01-01') }],
  ['it is now a draft', renamed('draft: true'), { 'content/soup.md': recipe('date: 2021-01-01') }],
  [
    'another had the name too',
    renamed(),
    { 'content/a.md': recipe('date: 2019-01-01\naliases: [/2019/soup/]') },
  ],
])('a renamed recipe’s reviews do not move in silence when %s', async (_, broth, others) => {
  const { problems } = await load(file('rating: 4'), {
    ...DATED,
    'content/broth.md': broth,
    ...others,
  })
  expect(problems).toEqual([
    expect.stringMatching(
      /soup.yml:2 .*shown on content\/(soup|a).md.*content\/broth.md.*"id: soup"/,
    ),
  ])
})

test.each([
  ['soup', 'new-soup', 'content/broth.md'],
  ['broth', 'soup', 'content/soup.md'],
])('stated ids, %s and %s, settle whose the reviews are', async (oldId, newId, owner) => {
  const { site, problems } = await loadSite(
    makeSite({
      ...DATED,
      [FILE]: file('rating: 4'),
      'content/broth.md': renamed(`id: ${oldId}`),
      'content/soup.md': recipe(`date: 2021-01-01\nid: ${newId}`),
    }),
  )
  expect(site.posts.filter((it) => it.reviews.length > 0).map((it) => it.file)).toEqual([owner])
  expect(problems).toEqual([])
})

test('the start of an id is enough for replyTo, and a whole id comes first', async () => {
  const { reviews, problems } = await load(
    file('id: 3f9a1c0b', 'id: r1, replyTo: 3f9a1c', 'id: r10', 'id: x, replyTo: r1'),
  )
  expect(reviews.map(({ replyTo }) => replyTo)).toEqual(['r1', null, '3f9a1c0b', null])
  expect(problems).toEqual([])
})

test('a draft’s reviews go nowhere, without a warning', async () => {
  const files = { 'content/soup.md': recipe('draft: true'), 'content/stew.md': recipe() }
  expect(await load(file('rating: 4'), files)).toMatchObject({ reviews: [], problems: [] })
})

test('a file saved by Windows reads the same', async () => {
  const saved = Buffer.from(`\ufeff${file('name: Zoë')}`.replaceAll('\n', '\r\n'), 'utf16le')
  expect(await load(saved)).toMatchObject({ reviews: [{ name: 'Zoë' }], problems: [] })
})

test.each([
  [file('rating: 4', 'rating: lots'), /:5 {2}"rating" is "lots", but it must be a number/],
  [file('rating: 6'), /:4 {2}The rating is 6, but the scale ends at 5/],
  [file('date: soon'), /:4 {2}"date" is "soon"/],
  [file('ratng: 4'), /:4 {2}Warning: .*Did you mean "rating"/],
  [file('id: a', 'id: a'), /:5 {2}Warning: Another review has the id "a"/],
  [
    file('id: ab', 'id: ac', 'replyTo: a'),
    /:6 {2}Warning: 2 reviews have an id that starts with "a"/,
  ],
  [file('name: A', 'replyTo: c'), /:5 {2}Warning: No review of this recipe has the id "c"/],
  [file('id: a, replyTo: b', 'id: b, replyTo: a'), /:4 {2}Warning: .*leads back to this review/],
  [file('id: a, replyTo: a'), /:4 {2}Warning: .*leads back to this review/],
  ['version: 2\nreviews: other\n', /:1 {2}.*update Parboil/],
  ['reviews: []\n', /:1 {2}Say which recipe/],
  ['post: soup\nreviews:\n  - name: Ana\n    subject: Yum: yes\n', /:4 {2}.*needs quotes/],
  [file('rating: 4').replace('soup', 'stew'), /:2 {2}Warning: No recipe has the id "stew"/],
])('a mistake is told with its line: %j', async (text, expected) => {
  expect((await load(text)).problems).toEqual([expect.stringMatching(expected)])
})

test('each id has a file of its own inside the folder, whatever the file system', () => {
  const ids = [
    'soup',
    'Soup',
    'SOUP',
    '../soup',
    '..',
    'a/b',
    'a\\b',
    'a-b',
    'con',
    '汤',
    'é'.repeat(300),
  ]
  const paths = ids.map(reviewFilePath)
  expect(paths[0]).toBe(FILE)
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(ids.length)
  for (const path of paths) expect(path).toMatch(/^content\/reviews\/(?!con\.)[^./\\]{1,220}\.yml$/)
})

test('any text survives being written, added to and taken from', () => {
  const bits = fc.constantFrom(...'\n\n \t#:-"\'|>*&a\\\u00a0', 'null', '007', '---', '~', '汤🍲')
  const text = fc.oneof(fc.string({ unit: bits, maxLength: 40 }), fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(text, (message) => {
      const base = { date: null, rating: 4, maxRating: 5, name: message, subject: '', message }
      const [a, b, c] = ['007', '1e3', 'c'].map((id) => ({ ...base, id, replyTo: null }))
      const written = withoutReviews(withReviews(reviewFileText('1.0', [a, c]), [b]), new Set('c'))
      const report = createReport(FILE)
      const words = { name: publicText(message), message: publicText(message) }
      expect(readReviewFile(FILE, written, report)).toMatchObject({
        post: '1.0',
        reviews: [a, b].map((it) => ({ ...it, ...words })),
      })
      expect(report.problems).toEqual([])
    }),
    { numRuns: 500 },
  )
})
