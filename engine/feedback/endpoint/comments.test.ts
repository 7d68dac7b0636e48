import { expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'
import { submissionOf } from './submission.js'

async function siteWith(settings) {
  const dir = makeSite({
    'content/site.yml': settings,
    'content/soup.md': '---\ncomments: true\n---\n## Ingredients\n\n- 1 leek\n',
    'content/posts/trip.md': '---\naliases: [/journey/]\n---\n# Trip',
    'content/posts/quiet.md': '---\ncomments: no\n---\n# Quiet',
    'content/pages/about.md': '# About',
    'content/pages/guests.md': '---\ncomments: true\n---\n# Guests',
  })
  return feedbackSiteOf((await loadSite(dir)).site)
}

const comment = (site, fields) =>
  submissionOf(new URLSearchParams({ _form: 'post-comment', message: 'Hello', ...fields }), site)

test.each([
  ['', ['guests', 'trip']],
  ['comments: true', ['guests', 'trip']],
  ['forms:\n  comment: [email]', ['guests', 'trip']],
  ['comments: false', []],
  ['comments:\n  provider: disqus', []],
  ['feedback: false', []],
  ['forms:\n  post-comment: false', []],
])('with %j, comments are open on %j', async (settings, ids) => {
  const open = (await siteWith(settings)).posts.filter(({ isOpen }) => isOpen)
  expect(open.map(({ id }) => id).sort()).toEqual(ids)
})

test('a comment has a post that is open, a message, and never a rating', async () => {
  const site = await siteWith('')
  expect(comment(site, { recipe: 'journey', rating: '5' })).toMatchObject({
    recipe: 'trip',
    rating: null,
    maxRating: null,
    fields: {},
  })
  for (const recipe of ['quiet', 'about', 'soup', '']) {
    expect(() => comment(site, { recipe })).toThrow('takes no comments')
  }
  expect(() => comment(site, { recipe: 'trip', message: '' })).toThrow('Message')
  expect(() => comment(site, { recipe: 'trip', _form: 'feedback', rating: '5' })).toThrow('not on')
})
