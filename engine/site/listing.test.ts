import { expect, test } from 'vitest'
import { modelOf } from '../../test-support/model.js'
import { extraFiles } from './generated/extra-files.js'

test('sticky posts lead the home list alone, unless the key is the theme’s', () => {
  const files = {
    'a.md': 'date: 2020-01-01\nsticky: true\ntags: x',
    'b.md': 'date: 2021-01-01\nsticky: very\ntags: x',
  }
  const slugs = (path, yaml) =>
    modelOf(files, yaml)
      .site.routes.get(path)
      .posts.map((it) => it.slug)
  expect(slugs('/')).toEqual(['a', 'b'])
  expect(slugs('/tag/x/')).toEqual(['b', 'a'])
  expect(slugs('/', 'keys: { sticky: none }')).toEqual(['b', 'a'])
})

test('the sitemap leaves out noindex, and the feed keeps a stated id', () => {
  const files = {
    'a.md': 'noindex: true\nfeedGuid: http://old.example/?a&p=1',
    'b.md': 'noindex: false',
  }
  const made = extraFiles(modelOf(files, 'url: https://example.com').site)
  expect(made.get('sitemap.xml')).toContain('/b/')
  expect(made.get('sitemap.xml')).not.toContain('/a/')
  expect(made.get('feed/index.xml').match(/<guid.*/g)).toEqual([
    '<guid isPermaLink="false">http://old.example/?a&amp;p=1</guid>',
    '<guid>https://example.com/b/</guid>',
  ])
})

test('a term takes its slug and description from the settings', () => {
  const { site, problems } = modelOf(
    { 'a.md': 'category: [Mains, Main Dishes > Quick]' },
    `terms:
  category:
    main dishes: { slug: mains, description: For dinner. }
    Main Dishes > Quick: { slug: '%e5%bf%ab' }`,
  )
  expect(site.terms.archives.map(({ path, term }) => [path, term.description])).toEqual([
    ['/category/mains/', 'For dinner.'],
    ['/category/mains-2/', ''],
    ['/category/mains/快/', ''],
  ])
  expect(problems).toEqual([])
})

test.each([
  ['tags: { A: { slug: a } }', 'no taxonomy'],
  ['tag: { A: a }', 'a slug and a description'],
  ['tag: { A: { slug: ../a } }', 'only letters'],
  ['tag: { C: { slug: c } }', 'No post has the tag "C"'],
  ['tag: { A: { slug: c }, B: { slug: c } }', 'is taken'],
])('terms: %s gets a warning', (line, words) => {
  const { problems } = modelOf({ 'a.md': 'tags: [A, B]' }, `terms:\n  ${line}`)
  expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining(words) }])
})

test.each(['All rights reserved', '{ title: Legal, url: /legal/ }'])(
  'terms: %s is the site’s own',
  (value) => {
    const { site, problems } = modelOf({}, `terms: ${value}`)
    expect([problems, Object.keys(site.settings.custom)]).toEqual([[], ['terms']])
  },
)
