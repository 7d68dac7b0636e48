import { describe, expect, onTestFinished, test } from 'vitest'
import { makeDatabase, POSTGRES, submission } from '../../../test-support/inbox.js'
import { postMany } from '../../../test-support/load.js'
import { buildSite, makeSite, parboil, startParboil } from '../../../test-support/site.js'
import { openPostgresStore } from './postgres-store.js'
import { openSqliteStore } from './sqlite-store.js'

describe.each(['SQLite', 'PostgreSQL'])('%s', (kind) => {
  const isPostgres = kind === 'PostgreSQL'
  const it = test.skipIf(isPostgres && !POSTGRES)

  /** Each call of the result opens the same new inbox, as another server would. */
  async function inbox() {
    const place = isPostgres ? await makeDatabase() : makeSite()
    return async () => {
      const store = await (isPostgres ? openPostgresStore : openSqliteStore)(place)
      onTestFinished(() => store.close())
      return store
    }
  }

  it('shows another connection what was acknowledged, exactly and in order', async () => {
    const open = await inbox()
    const store = await open()
    const about = { form: 'idea', recipe: null, rating: null, maxRating: null }
    const fields = { diet: ['a,b', '"'], why: '\\u0000\0' }
    const sent = [submission(), submission({ ...about, fields, message: "'); --$1\n汤🍲" })]
    for (const one of sent) await store.add(one)
    const createdAt = expect.stringMatching(/^\d{4}-.*T.*Z$/)
    expect(await (await open()).list()).toEqual(
      sent.map((one) => ({ ...one, status: 'pending', createdAt })),
    )
  })

  it('keeps the text around a NUL', async () => {
    const store = await (await inbox())()
    await store.add(submission({ message: 'a\0b' }))
    expect(await store.list()).toMatchObject([{ message: 'a\ufffdb' }])
  })

  it('stores each id once when several servers start and write together', async () => {
    const open = await inbox()
    const stores = await Promise.all([open(), open(), open(), open()])
    const sent = Array.from({ length: 20 }, () => submission())
    await Promise.all(stores.flatMap((store) => [...sent, ...sent].map((one) => store.add(one))))
    const ids = (list) => list.map(({ id }) => id).sort()
    expect(ids(await stores[0].list())).toEqual(ids(sent))
  })

  it('moderates one submission, and a late retry does not undo it', async () => {
    const store = await (await inbox())()
    const [first, second, third] = [submission(), submission(), submission()]
    for (const one of [first, second, third]) await store.add(one)
    await store.setStatus(first.id, 'rejected')
    await store.delete(second.id)
    await store.delete('unknown')
    await store.add(first)
    expect(await store.list()).toMatchObject([
      { id: first.id, status: 'rejected' },
      { id: third.id, status: 'pending' },
    ])
  })

  it('has every acknowledged submission after the server is killed', async () => {
    const env = isPostgres ? { DATABASE_URL: await makeDatabase() } : {}
    const { dir } = await buildSite({
      'content/site.yml': 'feedback:\n  perMinute: 1000000\n',
      'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 leek\n',
    })
    const messages = []
    for (const count of [1, 130, 420]) {
      const server = await startParboil('serve', dir, { env })
      onTestFinished(server.stop)
      const { acknowledged, failures } = await postMany(`${server.url}api/feedback`, 50, (done) => {
        if (done.length >= count) server.process.kill('SIGKILL')
        return false
      })
      expect(acknowledged.length).toBeGreaterThanOrEqual(count)
      expect(failures.filter((failure) => typeof failure === 'number')).toEqual([])
      messages.push(...acknowledged.map(({ message }) => message))
    }
    const { stdout } = await parboil(['feedback', 'list', dir, '--json'], { env })
    const stored = new Set(JSON.parse(stdout).map(({ message }) => message))
    expect(messages.filter((message) => !stored.has(message))).toEqual([])
  })
})
