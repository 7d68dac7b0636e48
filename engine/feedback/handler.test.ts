import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createFeedbackHandler } from './handler.js'
import { openStore } from './open-store.js'

async function setUp(settings = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'parboil-'))
  const store = await openStore(dir)
  onTestFinished(async () => {
    await store.close()
    rmSync(dir, { recursive: true })
  })
  const site = {
    version: 1,
    title: 'Blog',
    language: 'en',
    basePath: '/',
    thanksUrl: '/thanks/',
    perMinute: 100,
    recipes: [{ id: 'soup', title: 'Soup', url: '/soup/', maxRating: 3 }],
    ...settings,
  }
  const handler = createFeedbackHandler({ site: () => site, store })
  const send = (init, address?) =>
    handler(new Request('http://localhost/api/feedback', { method: 'POST', ...init }), { address })
  const post = (fields, { accept = 'application/json', address = '' } = {}) =>
    send({ headers: { accept }, body: new URLSearchParams({ recipe: 'soup', ...fields }) }, address)
  return { store, send, post }
}

test('stores a submission and answers with its id', async () => {
  const { store, post } = await setUp()
  const response = await post({ rating: '3', name: ' Zoë ', message: 'a\r\nb\0c', status: 'x' })
  const [stored] = await store.list()
  expect(await response.json()).toEqual({ ok: true, id: stored.id })
  expect(stored).toMatchObject({ rating: 3, name: 'Zoë', message: 'a\nb\ufffdc' })
  expect(stored.status).toBe('pending')
})

test.each(['/汤/thanks/', '/%E6%B1%A4/thanks/'])(
  'sends a plain form on to %s',
  async (thanksUrl) => {
    const { store, send } = await setUp({ thanksUrl })
    const body = new FormData()
    body.set('recipe', 'soup')
    body.set('rating', '0')
    body.set('message', 'Too salty?')
    const response = await send({ body })
    expect(response.status).toBe(303)
    expect(response.headers.get('location')).toBe('/%E6%B1%A4/thanks/')
    expect(await store.list()).toMatchObject([{ rating: null, message: 'Too salty?' }])
  },
)

test.each([
  [{ recipe: '', rating: '1' }, ['recipe']],
  [{ recipe: 'constructor', rating: '1' }, ['recipe']],
  ...['4', '-1', '1.5', '0x1', 'two'].map((rating) => [{ rating }, ['rating']]),
  [{ rating: '0', name: 'A', message: ' \n' }, ['message']],
  [{ name: 'a'.repeat(201), message: '汤'.repeat(10_001) }, ['name', 'message']],
])('refuses wrong fields (%#)', async (fields, wrong) => {
  const { store, post } = await setUp()
  const response = await post(fields)
  const answer = await response.json()
  expect([response.status, answer.ok]).toEqual([422, false])
  expect(answer.errors.map(({ field }) => field)).toEqual(wrong)
  expect(await store.list()).toEqual([])
})

test.each([
  [405, { method: 'GET' }],
  [415, { body: '{}', headers: { 'content-type': 'application/json' } }],
  [400, { body: 'cut', headers: { 'content-type': 'multipart/form-data; boundary=x' } }],
  [413, { body: new URLSearchParams({ message: 'a'.repeat(300_000) }) }],
])('answers %i to a request that is no usable form', async (status, init) => {
  const { send } = await setUp()
  expect((await send(init)).status).toBe(status)
})

test('an error page keeps the text, as text', async () => {
  const { post } = await setUp()
  const fields = { rating: '9', name: '"><b>', message: '</textarea><script>' }
  const page = await (await post(fields, { accept: 'text/html' })).text()
  expect(page).toContain('Choose a rating from 1 to 3.')
  expect(page).toContain('value="&quot;&gt;&lt;b&gt;"')
  expect(page).toContain('>&lt;/textarea&gt;&lt;script&gt;</textarea>')
})

test('limits each client, and does not count its mistakes', async () => {
  const { store, post } = await setUp({ perMinute: 1 })
  await post({ rating: '9' }, { address: 'a' })
  expect((await post({ rating: '1' }, { address: 'a' })).status).toBe(200)
  const refused = await post({ message: 'Keep me' }, { address: 'a', accept: 'text/html' })
  expect(refused.status).toBe(429)
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0)
  expect(await refused.text()).toContain('Keep me')
  expect((await post({ rating: '1' }, { address: 'b' })).status).toBe(200)
  expect(await store.list()).toHaveLength(2)
})

test('a store that fails is an error, and only the owner learns why', async () => {
  const { store, post } = await setUp()
  vi.spyOn(store, 'add').mockRejectedValue(new Error('disk full'))
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const response = await post({ rating: '1' })
  expect(response.status).toBe(503)
  expect(await response.text()).not.toContain('disk full')
  expect(log).toHaveBeenCalledWith(expect.stringContaining('disk full'))
})
