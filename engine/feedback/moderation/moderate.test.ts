import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { submission } from '../../../test-support/inbox.js'
import { loadSite } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'
import { openSqliteStore } from '../store/sqlite-store.js'
import { inboxItems } from './inbox.js'
import { moderate, reply } from './moderate.js'
import { repeatedVotes } from './repeats.js'

const RECIPE = '## Ingredients\n\n- 1 leek\n'
const idea = { id: 'idea', form: 'suggest', recipe: null, rating: null, maxRating: null }

async function inbox(sent, files = {}) {
  const dir = makeSite({
    'content/site.yml': 'title: The Pot\n',
    'content/soup.md': `---\ntitle: Soup\naliases: [/broth/]\n---\n${RECIPE}`,
    'content/stew.md': `# Stew\n\n${RECIPE}`,
    ...files,
  })
  const store = await openSqliteStore(dir)
  onTestFinished(() => store.close())
  for (const one of sent) await store.add(submission({ recipe: 'soup', name: one.id, ...one }))
  const items = async (filter) =>
    inboxItems(await store.list(), feedbackSiteOf((await loadSite(dir)).site), dir, filter)
  const states = async () => Object.fromEntries((await items()).map((it) => [it.id, it.state]))
  return { dir, store, items, states }
}

test('items know their recipe through a rename, and are flagged and filtered', async () => {
  const { items } = await inbox([
    { id: 'a', name: 'Ana', email: '', recipe: 'broth' },
    { id: 'b', name: 'ana ', email: '' },
    { id: 'c', recipe: 'pie' },
    idea,
  ])
  const post = { id: 'soup', title: 'Soup', url: '/soup/' }
  expect(await items()).toMatchObject([
    { post, flags: [], canPublish: true },
    { post, flags: ['repeat'] },
    { post: null, flags: ['gone'] },
    { post: null, flags: [], canPublish: false },
  ])
  const ids = async (filter) => (await items(filter)).map(({ id }) => id)
  expect(await ids({ recipe: 'soup' })).toEqual(['a', 'b'])
  expect(await ids({ recipe: 'pie', status: 'pending' })).toEqual(['c'])
  expect(await ids({ form: 'suggest' })).toEqual(['idea'])
  expect(await ids({ status: 'approved' })).toEqual([])
})

test.each([
  [{ email: 'A@x.org', name: 'A' }, { email: 'a@x.org', name: 'B' }, true],
  [{ email: 'a@x.org', name: 'A' }, { email: 'b@x.org', name: 'A' }, false],
  [{ name: 'A' }, { name: 'A', rating: null }, false],
  [{ name: 'A' }, { name: 'A', recipe: 'stew' }, false],
  [{ name: 'A', status: 'rejected' }, { name: 'A' }, false],
  [{}, { createdAt: '2026-03-01T10:01:00.000Z' }, true],
  [{}, { createdAt: '2026-03-01T11:00:00.000Z' }, false],
])('after %j, %j is a repeat: %s', (first, second, isRepeat) => {
  const vote = submission({ name: '', email: '', createdAt: '2026-03-01T10:00:00.000Z' })
  const votes = [
    { ...vote, ...first, id: 'first' },
    { ...vote, ...second, id: 'second' },
  ]
  expect([...repeatedVotes(votes)]).toEqual(isRepeat ? ['second'] : [])
})

test.each([
  ['broken', 'post: stew\nreviews:\n  - rating: lots\n'],
  ['garbled', Buffer.from('post: stew\nreviews:\n  - name: \xcc\xc0\n', 'latin1')],
])('a batch goes on past a suggestion, an unknown id and a %s file', async (_, text) => {
  const file = 'content/reviews/stew.yml'
  const sent = [{ id: 'aa11' }, { id: 'bb22', recipe: 'stew' }, idea]
  const { dir, store, states } = await inbox(sent, { [file]: text })
  const outcome = await moderate(dir, store, 'approve', ['idea', 'zz', 'bb22', 'aa11'])
  expect(outcome).toMatchObject({ count: 1, files: ['content/reviews/soup.yml'] })
  expect(outcome.problems.map((it) => it.file).sort()).toEqual([file, 'idea', 'zz'])
  expect(await states()).toEqual({ aa11: 'approved', bb22: 'pending', idea: 'pending' })
  expect(readFileSync(join(dir, file))).toEqual(Buffer.from(text))
})

test('only what cannot be published is marked as handled', async () => {
  const { dir, store, states } = await inbox([{ id: 'a' }, idea])
  const outcome = await moderate(dir, store, 'handle', ['a', 'idea'])
  expect(outcome).toMatchObject({ count: 1, files: [], problems: [{ file: 'a' }] })
  expect(await states()).toEqual({ a: 'pending', idea: 'handled' })
})

test('a reply approves its review, is published once, and goes when the review does', async () => {
  const { dir, store, items, states } = await inbox([{ id: 'a' }, { id: 'b' }, idea])
  const message = 'Write to cook@example.com\nThanks'
  await reply(dir, store, ['a'], message)
  const outcome = await reply(dir, store, ['a', 'b', 'idea'], `${message.replace('\n', '\r\n')} `)
  expect(outcome).toMatchObject({ count: 2, problems: [{ file: 'idea' }] })
  expect(await states()).toEqual({ a: 'approved', b: 'approved', idea: 'pending' })
  const [a, b] = await items()
  expect(a.replies).toMatchObject([{ name: 'The Pot', message, replyTo: 'a', byAuthor: true }])

  await moderate(dir, store, 'reject', ['a'])
  const { site, problems } = await loadSite(dir)
  expect(problems).toEqual([])
  const shown = site.posts.flatMap(({ reviews }) => reviews.map(({ id }) => id))
  expect(shown.sort()).toEqual(['b', b.replies[0].id])
  await moderate(dir, store, 'delete', ['b'])
  expect(existsSync(join(dir, 'content/reviews/soup.yml'))).toBe(false)
})

test('a reply goes to the post that its review is filed under, in the inbox or not', async () => {
  const file = 'content/reviews/mine.yml'
  const files = { [file]: 'post: stew\nreviews:\n  - id: a\n  - id: wp-7\n' }
  const { dir, store } = await inbox([{ id: 'a' }], files)
  expect(await reply(dir, store, ['a', 'wp-7'], 'Yes.')).toEqual({
    count: 2,
    files: [file],
    problems: [],
  })
  expect(await reply(dir, store, ['a'], ' \n')).toMatchObject({ count: 0, problems: [{}] })
})
