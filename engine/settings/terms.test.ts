import { expect, test } from 'vitest'
import { loadSite, modelOf } from '../../test-support/model.js'
import { makeSite } from '../../test-support/site.js'
import { getOption } from '../template-api/tags/site.js'

const OURS = '{ tag: { Hot: { slug: fiery } } }'

test.each([
  [OURS, '', 'fiery', ''],
  [OURS, '<ul class="terms">', 'fiery', ''],
  ['{ tag: { Hot: { slug: fiery }, Gone: { description: A } } }', "getOption('terms')", 'hot', ''],
  ['{ privacy: { url: /privacy/ } }', '', 'hot', ''],
  ['No refunds.', '', 'hot', ''],
  ['{ tags: { Hot: { slug: fiery } } }', '', 'hot', '"tags" is no taxonomy'],
  ['{ tag: { Hot: fiery } }', '', 'hot', 'can have a slug'],
  ['{ tag: { Hot: { slug: a/b } } }', '', 'hot', 'only letters'],
  ['{ tag: { Hto: { slug: fiery } } }', '', 'hot', 'No post has the tag "Hto"'],
])('terms: %s with the theme %j gives the slug %s', async (terms, theme, slug, warning) => {
  const { site, problems } = await loadSite(
    makeSite({
      'content/site.yml': `terms: ${terms}`,
      'content/posts/a.md': '---\ntags: [Hot]\n---\nText',
      'theme/footer.ts': theme,
    }),
  )
  expect(site.terms.byTaxonomy.get('tag')).toMatchObject([{ slug }])
  expect(problems.map(({ message }) => message)).toEqual(
    warning ? [expect.stringContaining(warning)] : [],
  )
})

test('getOption gives these keys as they are written, and not the engine’s reading of them', () => {
  const yaml = `terms: ${OURS}\nredirects: { /b/: /a/ }\ntermDetails: Mine`
  const { on } = modelOf({ 'posts/a.md': 'tags: [Hot]' }, yaml)
  const names = ['terms', 'redirects', 'termDetails', 'redirectRules']
  expect(on('/', () => names.map((name) => getOption(name)))).toEqual([
    { tag: { Hot: { slug: 'fiery' } } },
    { '/b/': '/a/' },
    'Mine',
    undefined,
  ])
})
