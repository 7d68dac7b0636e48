import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { createFeedbackHandler } from 'parboil/feedback'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect, makeDatabase, POSTGRES } from '../test-support/inbox.js'
import { startParboil, writeFiles } from '../test-support/site.js'
import { copySite, fixture, formRequest, listInbox, read, readJson, run } from './fixtures.js'
import { probe } from './probe.js'

const oldOutput = readJson(fixture('output/.parboil/files.json')).files

/** The site as the release left it: its `.parboil/`, and a stand-in for each file that it lists. */
function builtSite() {
  const dir = copySite()
  writeFiles(join(dir, '_site'), Object.fromEntries(oldOutput.map((file) => [file, 'Old'])))
  cpSync(fixture('output'), join(dir, '_site'), { recursive: true })
  return dir
}

const filesIn = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true })
      .filter((file) => statSync(join(dir, file)).isFile())
      .map((file) => [file, read(dir, file)]),
  )

/** Each puts the stored inbox in place, and returns the environment that leads to it. */
const RESTORE = {
  async sqlite(dir) {
    writeFiles(dir, { 'data/feedback.db': readFileSync(fixture('inbox/sqlite.db')) })
    return {}
  },
  async postgres() {
    const url = await makeDatabase()
    await (await connect(url)).query(read(fixture('inbox/postgres.sql')))
    return { DATABASE_URL: url }
  },
}

describe.each(Object.keys(RESTORE))('an inbox in %s', (kind) => {
  const stored = readJson(fixture(`inbox/${kind}.json`))
  const [approved, rejected, pending, contact] = stored
  const check = test.skipIf(kind === 'postgres' && !POSTGRES)

  check('opens whole, and takes more through the old feedback.json', async () => {
    const dir = builtSite()
    const env = await RESTORE[kind](dir)
    expect(await listInbox(dir, env)).toMatchObject(stored)

    const server = await startParboil('serve', dir, { env })
    onTestFinished(() => server.stop())
    const send = async (fields) =>
      (await fetch(formRequest(new URL('/food/api/feedback', server.url), fields))).json()
    const retry = readJson(fixture('inbox/first-request.json'))
    expect(await send(retry)).toMatchObject({ ok: true, id: approved.id })
    expect(await send({ recipe: 'stew', rating: 9 })).toMatchObject({ ok: true })
    expect(await listInbox(dir, env)).toMatchObject([
      ...stored,
      { recipe: 'stew', rating: 9, maxRating: 10, status: 'pending' },
    ])
  })

  check('can be moderated and exported, beside its review files', async () => {
    const dir = copySite()
    const env = await RESTORE[kind](dir)
    const feedback = (...args) => run(['feedback', ...args, dir], { env })
    await feedback('approve', approved.id, pending.id)
    await feedback('reject', contact.id)
    await feedback('delete', rejected.id)

    const ids = read(dir, 'content/reviews/soup.yml').match(/\b[\da-f]{16}\b/g)
    expect(ids.sort()).toEqual([approved.id, pending.id].sort())
    const json = await feedback('export', '--format', 'json', '--status', 'rejected')
    expect(JSON.parse(json)).toMatchObject([{ ...contact, status: 'rejected' }])
    const csv = await feedback('export', '--format', 'csv')
    expect(csv).toContain(approved.message)
    expect(csv).not.toContain(rejected.message)
  })
})

test('parboil/feedback knows the forms and recipes in the old feedback.json', async () => {
  const dir = builtSite()
  const handler = await createFeedbackHandler({ site: dir })
  onTestFinished(() => handler.close())
  const send = async (fields, origin = 'https://www.example.com') => {
    const request = formRequest('https://example.com/food/api/feedback', fields)
    request.headers.set('Origin', origin)
    return (await handler(request, { address: '127.0.0.1' })).json()
  }

  for (const [fields, answer, origin] of [
    [{ recipe: 'old-soup', rating: 6 }, { ok: true }],
    [{ _form: 'contact', diet: 'Vegan', message: 'Hello.' }, { ok: true }],
    [{ recipe: 'soup', rating: 7 }, { errors: [{ field: 'rating' }] }],
    [{ _form: 'contact', diet: 'Other', message: 'Hello.' }, { errors: [{ field: 'diet' }] }],
    [{ recipe: 'soup', rating: 1 }, { errors: [{ field: 'problem' }] }],
    [{ recipe: 'soup', rating: 6 }, { code: 'origin' }, 'https://example.org'],
  ]) {
    expect(await send(fields, origin)).toMatchObject(answer)
  }
  expect(await listInbox(dir)).toMatchObject([
    { recipe: 'soup', rating: 6, maxRating: 6 },
    { form: 'contact', fields: { diet: 'Vegan' } },
  ])
})

test('a build removes the stale files in the old files.json, and no others', async () => {
  const dir = builtSite()
  writeFiles(dir, { '_site/mine.txt': 'Mine' })
  rmSync(join(dir, 'content/recipes/tart.md'))
  await run(['build', dir, '--strict'])

  const output = filesIn(join(dir, '_site'))
  expect(Object.keys(output).filter((file) => output[file] === 'Old')).toEqual([])
  expect(existsSync(join(dir, '_site/2024/tart'))).toBe(false)
  expect(output['mine.txt']).toBe('Mine')
})

test('review files reach the theme whole, whether approved or imported', async () => {
  const dir = copySite('site', {
    'content/recipes/bread.md': read(fixture('imported/content/recipes/bread.md')),
    'content/reviews/bread.yml': read(fixture('imported/content/reviews/bread.yml')),
  })
  const [{ id, name, subject, message, createdAt }] = readJson(fixture('inbox/sqlite.json'))
  const date = createdAt.slice(0, 10)
  expect((await probe(dir)).reviews).toMatchObject({
    soup: { average: 5, maxRating: 6, reviews: [{ id, date, name, subject, message, rating: 5 }] },
    stew: { average: 8, maxRating: 10, reviews: [{ name: '', rating: 8 }] },
    bread: {
      // 4 of 5, on this site's scale of 6.
      average: expect.closeTo(4.8),
      reviews: [
        { id: 'wp-8', name: 'Test cook', message: 'Yes, sliced.', rating: null, replyTo: 'wp-7' },
        { id: 'wp-7', date: '2024-04-01', name: 'Test reader', message: 'Can I freeze it?' },
      ],
    },
  })
})

describe('an import after the old .imported.jsonl', () => {
  test('adds nothing, and respects edits and deletions', async () => {
    const cwd = copySite('imported', { 'content/pages/about.md': '# About\n\nMy own words.' })
    rmSync(join(cwd, 'content/posts/hello.md'))
    const before = filesIn(cwd)
    await run(['import', 'export.xml'], { cwd })

    const after = filesIn(cwd)
    expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort())
    expect(read(cwd, 'content/pages/about.md')).toContain('My own words.')
  })

  test('brings an untouched file up to date', async () => {
    const newer = read(fixture('imported/export.xml')).replace('A plain loaf.', 'A better loaf.')
    const cwd = copySite('imported', { 'export.xml': newer })
    await run(['import', 'export.xml'], { cwd })
    expect(read(cwd, 'content/recipes/bread.md')).toContain('A better loaf.')
  })
})
