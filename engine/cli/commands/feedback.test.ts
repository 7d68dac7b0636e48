import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { makeSite, parboil, writeFiles } from '../../../test-support/site.js'
import { openStore } from '../../feedback/store/open-store.js'
import { main } from '../main.js'

const FILE = 'content/reviews/soup.yml'
const sent = {
  form: 'feedback',
  recipe: 'soup',
  rating: 4,
  maxRating: 5,
  name: 'Ana',
  email: 'ana@example.com',
  subject: '',
  message: 'Good.\nAsk ana@example.com',
  fields: { phone: '555-0100' },
}

async function inbox(files = {}) {
  const dir = makeSite({ 'content/soup.md': '# Soup', ...files })
  const store = await openStore(dir)
  for (const id of ['aa11', 'aa22', 'bb33']) await store.add({ ...sent, id })
  await store.add({
    ...sent,
    id: 'cc44',
    form: 'suggest',
    recipe: null,
    rating: null,
    maxRating: null,
  })
  await store.close()
  async function run(...args) {
    const printed = []
    const spies = ['log', 'error'].map((name) =>
      vi.spyOn(console, name).mockImplementation((text) => printed.push(text)),
    )
    const status = await main(['feedback', ...args, dir])
    for (const spy of spies) spy.mockRestore()
    return { status, output: printed.join('\n') }
  }
  const ids = async (status) =>
    JSON.parse((await run('list', '--json', '--status', status)).output).map(({ id }) => id)
  const text = () => (existsSync(join(dir, FILE)) ? readFileSync(join(dir, FILE), 'utf8') : null)
  return { dir, run, ids, text }
}

test('approving publishes only the public part, and only once', async () => {
  const { run, ids, text } = await inbox()
  await run('approve', 'aa1', 'aa11')
  await run('approve', 'aa11')
  expect(text().replace(/\d{4}-\d\d-\d\d/, 'DAY')).toBe(`version: 1
post: soup
reviews:
  - id: aa11
    date: DAY
    name: Ana
    rating: 4
    maxRating: 5
    message: |-
      Good.
      Ask [hidden]
`)
  expect(await ids('approved')).toEqual(['aa11'])
})

test.each([
  ['zz', 'No feedback has this id'],
  ['aa', '2 ids start like this'],
  ['cc', 'about no recipe'],
])('one bad id, %s, is named and does not stop the rest', async (id, message) => {
  const { run, ids, text } = await inbox()
  expect(await run('approve', 'bb', id)).toEqual({
    status: 1,
    output: expect.stringContaining(message),
  })
  expect([text().match(/id: \w+/g), await ids('approved')]).toEqual([['id: bb33'], ['bb33']])
})

test('rejecting and deleting take a review off the site', async () => {
  const { run, ids, text } = await inbox()
  await run('approve', 'aa1', 'bb')
  await run('reject', 'aa1')
  expect(text().match(/id: \w+/g)).toEqual(['id: bb33'])
  await run('delete', 'bb')
  expect([text(), await ids('rejected'), await ids('approved')]).toEqual([null, ['aa11'], []])
})

test('the author’s edits, comments and line ends are kept', async () => {
  const own = '# Mine\r\npost: soup\r\nreviews:\r\n  # By post\r\n  - name: 007 # Gran\r\n'
  const { dir, run, text } = await inbox({ [FILE]: own })
  await run('approve', 'aa1')
  expect(text()).toContain(own)
  writeFiles(dir, { [FILE]: text().replace('Good.', 'Edited.') })
  await run('approve', 'aa1', 'bb')
  expect(text()).toContain('Edited.')
  writeFiles(dir, { [FILE]: text().replace('  - id: bb33', '  # Note\r\n$&') })
  await run('reject', 'aa1', 'bb')
  expect(text()).toContain(own)
  expect(text()).toContain('# Note')
})

test.each(['post: soup\nreviews:\n', 'post: soup\nreviews: []\n', 'post: soup\n---\n'])(
  'a file with no reviews yet takes one: %j',
  async (own) => {
    const { run, text } = await inbox({ [FILE]: own })
    await run('approve', 'bb')
    expect(text()).toMatch(/^post: soup\nreviews:\n {2}- id: bb33\n/)
  },
)

test('a broken file is reported, and not overwritten', async () => {
  const own = 'post: soup\nreviews:\n  - rating: lots\n'
  const { run, ids, text } = await inbox({ [FILE]: own })
  expect((await run('approve', 'bb')).output).toContain(`${FILE}:3`)
  expect([text(), await ids('approved')]).toEqual([own, []])
})

test('a file in an unknown encoding is not saved with guessed letters', async () => {
  const own = Buffer.from('post: soup\nreviews:\n  - name: \xcc\xc0\n', 'latin1')
  const { dir, run } = await inbox({ [FILE]: own })
  expect((await run('approve', 'bb')).output).toContain('UTF-8')
  expect(readFileSync(join(dir, FILE))).toEqual(own)
})

test('200 long messages on one recipe can be approved, built, rejected and deleted', async () => {
  const { dir, run, text } = await inbox({ 'content/soup.md': '## Ingredients\n\n- 1 egg' })
  const ids = Array.from({ length: 200 }, (_, index) => `dd${1000 + index}`)
  const message = 'Very good. '.repeat(909)
  const store = await openStore(dir)
  await Promise.all(ids.map((id) => store.add({ ...sent, id, message })))
  await store.close()
  await run('approve', ...ids)
  expect(text().length).toBeGreaterThan(2_000_000)
  await run('approve', 'bb')
  await run('reject', ids[0])
  await run('delete', ids[1])
  const { site, problems } = await loadSite(dir)
  expect(problems).toEqual([])
  expect(site.posts[0].reviews.map(({ id }) => id).sort()).toEqual(['bb33', ...ids.slice(2)])
}, 120_000)

test('a change that would break a file is not made', async () => {
  const own = 'post: soup\nreviews:\n  - { id: aa11, name: &cook Cook }\n  - { name: *cook }\n'
  const { run, ids, text } = await inbox({ [FILE]: own })
  expect(await run('reject', 'aa11')).toEqual({ status: 1, output: expect.stringContaining(FILE) })
  expect([text(), await ids('rejected')]).toEqual([own, []])
})

test('a published review that the inbox lacks can be deleted, but not rejected', async () => {
  const own = 'post: soup\nreviews:\n  - id: ee55\n  - id: bb99\n  - name: No id\n'
  const { run, text } = await inbox({ [FILE]: own })
  expect((await run('reject', 'ee')).output).toContain('parboil feedback delete ee55')
  expect((await run('delete', 'bb')).output).toContain('2 ids start like this')
  expect((await run('delete', 'con')).output).toContain('No feedback has this id')
  expect(text()).toBe(own)
  expect((await run('delete', 'ee')).status).toBe(0)
  expect(text()).toBe(own.replace('  - id: ee55\n', ''))
})

test.each([
  ['post: stew\nreviews:\n  - id: ee55\n', 'Reviews of 2 recipes have this id'],
  ['post: stew\nreviews:\n  - { id: ee55, rating: lots }\n', 'stew.yml:3'],
])('deleting stops if another file has the id: %j', async (other, message) => {
  const own = 'post: soup\nreviews:\n  - id: ee55\n'
  const { run, text } = await inbox({ [FILE]: own, 'content/reviews/stew.yml': other })
  expect((await run('delete', 'ee55')).output).toContain(message)
  expect(text()).toBe(own)
})

test('commands that run at once lose no review, with the site on either side', async () => {
  const { dir, text } = await inbox()
  const orders = [[dir, 'aa1'], ['aa2', '.'], ['bb']]
  await Promise.all(orders.map((args) => parboil(['feedback', 'approve', ...args], { cwd: dir })))
  expect(text().match(/id: \w+/g)).toHaveLength(3)
}, 60_000)

test('--all takes what is pending and suits the action, and says what it left', async () => {
  const { dir, run, ids } = await inbox()
  const store = await openStore(dir)
  await store.add({ ...sent, id: 'dd55', recipe: 'pie' })
  await store.close()
  await run('reject', 'aa1')
  expect((await run('approve', '--all', '--recipe', 'sop')).output).toContain('No pending feedback')
  const { status, output } = await run('approve', '--all')
  expect(status).toBe(0)
  expect(output).toMatch(/^Approved 2 submissions\./)
  expect(output).toMatch(/cc44 {2}Left as it was.*\ndd55 {2}Left as it was.*\nbb33 .*rated this/)
  expect(await ids('pending')).toEqual(['cc44', 'dd55'])
  await run('handle', '--all')
  await run('delete', '--all', '--status', 'rejected')
  const left = []
  for (const state of ['pending', 'approved', 'handled', 'rejected']) left.push(await ids(state))
  expect(left).toEqual([['dd55'], ['aa22', 'bb33'], ['cc44'], []])
})

test('the list is filtered, and shows replies and flags', async () => {
  const { run } = await inbox()
  await run('reply', 'aa22', '--message', 'Thank you.')
  const { output } = await run('list', '--recipe', 'soup', '--status', 'approved')
  expect(output).toMatch(/^soup .* aa22\n[^]*Your reply.*\n {4}> Thank you\.\n {2}! This reader.*$/)
  expect((await run('list', '--form', 'suggest')).output).toMatch(/^\(suggest form\)/)
})

test('export is CSV unless JSON is asked for', async () => {
  const { run } = await inbox()
  expect((await run('export')).output).toMatch(/^\ufeffid,.*,phone\r\naa11,/)
  expect(JSON.parse((await run('export', '--format', 'json')).output)).toHaveLength(4)
})

test.each([
  [['approve']],
  [['delete', '']],
  [['delete', '--all']],
  [['delete', '--all', '--recipe', 'soup']],
  [['approve', '--all', 'aa11']],
  [['approve', '--recipe', 'soup', 'aa11']],
  [['reply', 'aa11', 'Thanks']],
  [['list', '--all', '--message', 'x']],
  [['list', '--status', 'new']],
  [['reject', 'a', '--json']],
])('%j is wrong usage', async (args) => {
  expect((await (await inbox()).run(...args)).status).toBe(2)
})
