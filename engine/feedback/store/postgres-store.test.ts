import { describe, expect, onTestFinished, test } from 'vitest'
import { connect, makeDatabase, POSTGRES, submission } from '../../../test-support/inbox.js'
import { postgresPool } from './postgres-pool.js'
import { migrate, MIGRATIONS } from './postgres-schema.js'
import { openPostgresStore } from './postgres-store.js'

test.each([
  'mysql://cook:s3cret@127.0.0.1/food',
  'postgres://cook:12/s3cret@127.0.0.1/food',
  'postgres://cook:s3cret#1@127.0.0.1/food',
  'postgres://cook:s3cret@127.0.0.1:port/food',
])('explains a wrong address without its password (%#)', async (url) => {
  const error = await openPostgresStore(url).catch((error) => error)
  expect(error.message).toMatch(/^DATABASE_URL/)
  expect(error.stack).not.toContain('s3cret')
})

describe.skipIf(!POSTGRES)('PostgreSQL', () => {
  async function setUp() {
    const url = await makeDatabase()
    const store = await openPostgresStore(url)
    onTestFinished(() => store.close())
    await store.add(submission())
    return { url, store, other: await connect(url) }
  }

  test('hides a password that the database repeats', async () => {
    const url = Object.assign(new URL(POSTGRES), { username: 's3cret', password: 's3cret' })
    await expect(openPostgresStore(url.href)).rejects.toThrow(/failed for user "\*\*\*"/)
  })

  test('carries on when its connections drop, idle or busy', async () => {
    const { store, other } = await setUp()
    const drop = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND pid <> pg_backend_pid()`
    await other.query(drop)
    await store.add(submission())

    await other.query('BEGIN; LOCK parboil_submissions')
    const adding = store.add(submission())
    const waiting =
      "SELECT FROM pg_locks WHERE relation = 'parboil_submissions'::regclass AND NOT granted"
    await expect
      .poll(async () => (await other.query(waiting)).rowCount, { timeout: 60_000 })
      .toBe(1)
    await other.query(`${drop}; COMMIT`)
    await adding
    expect(await store.list()).toHaveLength(3)
  })

  test('reports a lock that is never freed', async () => {
    const { store, other } = await setUp()
    await other.query('BEGIN; LOCK parboil_submissions')
    await expect(store.add(submission())).rejects.toThrow(/lock timeout/)
    await other.query('COMMIT')
    expect(await store.list()).toHaveLength(1)
  })

  test('migrates once, all or nothing, and refuses a newer format', async () => {
    const { url, store } = await setUp()
    const pool = postgresPool(url)
    onTestFinished(() => pool.close())
    const run = (...more) => pool.transaction((client) => migrate(client, [...MIGRATIONS, ...more]))
    const next = "UPDATE parboil_submissions SET message = message || '!'"
    await expect(run(next, 'NONSENSE')).rejects.toThrow(/syntax error/)
    await Promise.all([run(next), run(next)])
    expect(await store.list()).toMatchObject([{ message: 'Good!' }])
    await expect(openPostgresStore(url)).rejects.toThrow(/newer Parboil/)
  })
})
