import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Sqlite from 'libsql'
import { expect, onTestFinished, test } from 'vitest'
import { openStore } from './open-store.js'

const sent = { recipe: 'soup', rating: 4, maxRating: 5, name: '007', subject: '', message: 'Good' }

async function setUp() {
  const dir = fs.mkdtempSync(join(tmpdir(), 'parboil #1 é-'))
  const store = await openStore(dir)
  onTestFinished(async () => {
    await store.close()
    fs.rmSync(dir, { recursive: true })
  })
  return { dir, store, file: join(dir, 'data/feedback.db') }
}

test('creates nothing before the first submission', async () => {
  const { dir, store } = await setUp()
  expect(await store.list()).toEqual([])
  expect(fs.readdirSync(dir)).toEqual([])
})

test('another connection sees what was acknowledged, exactly and in order', async () => {
  const { dir, store } = await setUp()
  const first = await store.add(sent)
  const second = await store.add({ ...sent, rating: null, message: "'); DROP TABLE x; --\n汤🍲" })
  expect(first).toMatchObject({ ...sent, status: 'pending' })
  expect(await (await openStore(dir)).list()).toEqual([first, second])
  expect(fs.readdirSync(join(dir, 'data'))).toEqual(['feedback.db'])
})

test('refuses a newer format and leaves it alone', async () => {
  const { dir, store, file } = await setUp()
  await store.add(sent)
  new Sqlite(file).exec('PRAGMA user_version = 99')
  const before = fs.readFileSync(file)
  await expect(openStore(dir)).rejects.toThrow(/data\/feedback.db.*newer Parboil/)
  await expect(store.add(sent)).rejects.toThrow(/newer Parboil/)
  expect(fs.readFileSync(file).equals(before)).toBe(true)
})

test('explains a damaged file', async () => {
  const { dir, file } = await setUp()
  fs.mkdirSync(join(dir, 'data'))
  fs.writeFileSync(file, 'This is no database. '.repeat(50))
  await expect(openStore(dir)).rejects.toThrow(/damaged/)
})

test.each(['BEGIN EXCLUSIVE', 'BEGIN IMMEDIATE', 'BEGIN; SELECT count(*) FROM submissions'])(
  'waits for a lock (%s), stores once, and holds no lock afterwards',
  async (lock) => {
    const { store, file } = await setUp()
    await store.add(sent)
    const other = new Sqlite(file)
    other.exec(lock)
    const adding = store.add(sent)
    other.exec('COMMIT')
    await adding
    other.exec('BEGIN EXCLUSIVE; COMMIT')
    expect(await store.list()).toHaveLength(2)
  },
)

test('reports a lock that is never freed', { timeout: 60_000 }, async () => {
  const { store, file } = await setUp()
  await store.add(sent)
  const other = new Sqlite(file)
  other.exec('BEGIN EXCLUSIVE')
  await expect(store.add(sent)).rejects.toThrow(/Another program has locked/)
  other.exec('COMMIT')
  expect(await store.list()).toHaveLength(1)
})

test('starts a new file when the old one is moved away', async () => {
  const { dir, store, file } = await setUp()
  await store.add(sent)
  fs.renameSync(file, join(dir, 'backup.db'))
  const later = await store.add(sent)
  expect(await (await openStore(dir)).list()).toEqual([later])
})
