import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import Sqlite from 'libsql'
import { expect, onTestFinished, test } from 'vitest'
import { submission } from '../../../test-support/inbox.js'
import { migrate, MIGRATIONS } from './sqlite-schema.js'
import { openSqliteStore } from './sqlite-store.js'

async function setUp() {
  const dir = fs.mkdtempSync(join(tmpdir(), 'parboil #1 é-'))
  const store = await openSqliteStore(dir)
  onTestFinished(async () => {
    await store.close()
    fs.rmSync(dir, { recursive: true })
  })
  return { dir, store, file: join(dir, 'data/feedback.db') }
}

test('creates nothing before the first submission, then one file', async () => {
  const { dir, store } = await setUp()
  expect(await store.list()).toEqual([])
  expect(fs.readdirSync(dir)).toEqual([])
  await store.add(submission())
  expect(fs.readdirSync(join(dir, 'data'))).toEqual(['feedback.db'])
})

test('refuses a newer format and leaves it alone', async () => {
  const { dir, store, file } = await setUp()
  await store.add(submission())
  new Sqlite(file).exec('PRAGMA user_version = 99')
  const before = fs.readFileSync(file)
  await expect(openSqliteStore(dir)).rejects.toThrow(/data\/feedback.db.*newer Parboil/)
  await expect(store.add(submission())).rejects.toThrow(/newer Parboil/)
  expect(fs.readFileSync(file).equals(before)).toBe(true)
})

test('explains a damaged file', async () => {
  const { dir, file } = await setUp()
  fs.mkdirSync(join(dir, 'data'))
  fs.writeFileSync(file, 'This is no database. '.repeat(50))
  await expect(openSqliteStore(dir)).rejects.toThrow(/damaged/)
})

test.each(['BEGIN EXCLUSIVE', 'BEGIN IMMEDIATE', 'BEGIN; SELECT count(*) FROM submissions'])(
  'waits for a lock (%s), stores once, and holds no lock afterwards',
  async (lock) => {
    const { store, file } = await setUp()
    await store.add(submission())
    const other = new Sqlite(file)
    other.exec(lock)
    const adding = store.add(submission())
    // The first attempt is made in the next turn of the event loop.
    await setImmediate()
    await setImmediate()
    other.exec('COMMIT')
    await adding
    other.exec('BEGIN EXCLUSIVE; COMMIT')
    expect(await store.list()).toHaveLength(2)
  },
)

test('reports a lock that is never freed', { timeout: 60_000 }, async () => {
  const { store, file } = await setUp()
  await store.add(submission())
  const other = new Sqlite(file)
  other.exec('BEGIN EXCLUSIVE')
  await expect(store.add(submission())).rejects.toThrow(/Another program has locked/)
  other.exec('COMMIT')
  expect(await store.list()).toHaveLength(1)
})

test('starts a new file when the old one is moved away', async () => {
  const { dir, store, file } = await setUp()
  await store.add(submission())
  fs.renameSync(file, join(dir, 'backup.db'))
  const later = submission()
  await store.add(later)
  expect(await (await openSqliteStore(dir)).list()).toMatchObject([later])
})

test.each([false, true])(
  'starts no second inbox when the site has moved (replaced: %s)',
  async (isReplaced) => {
    const { dir, store } = await setUp()
    await store.add(submission())
    const moved = `${dir}-moved`
    fs.renameSync(dir, moved)
    if (isReplaced) fs.mkdirSync(dir)
    await expect(store.add(submission())).rejects.toThrow(/folder was moved/)
    expect(fs.existsSync(join(dir, 'data'))).toBe(false)
    if (isReplaced) fs.rmdirSync(dir)
    fs.renameSync(moved, dir)
    await store.add(submission())
    expect(await store.list()).toHaveLength(2)
  },
)

test('leaves no trace of a deleted message in the file', async () => {
  const { store, file } = await setUp()
  const all = Array.from({ length: 120 }, (_, index) =>
    submission({
      message: `${index % 3 ? 'Private' : 'Public'} `.repeat(
        1 + ((index * 37) % 700) / (1 + (index % 7) ** 2),
      ),
    }),
  )
  await Promise.all(all.map((one) => store.add(one)))
  for (const { id } of all) await store.setStatus(id, 'rejected')
  for (const { id, message } of all) if (message.startsWith('Private')) await store.delete(id)
  expect(fs.readFileSync(file).includes('Public')).toBe(true)
  expect(fs.readFileSync(file).includes('Private')).toBe(false)
})

test('migrates once, all or nothing', async () => {
  const { store, file } = await setUp()
  await store.add(submission())
  const database = new Sqlite(file)
  const next = "UPDATE submissions SET message = message || '!'"
  expect(() => migrate(database, [...MIGRATIONS, next, 'NONSENSE'])).toThrow(/syntax error/)
  migrate(database, [...MIGRATIONS, next])
  migrate(database, [...MIGRATIONS, next])
  expect(database.prepare('SELECT message FROM submissions').all()).toEqual([{ message: 'Good!' }])
})
