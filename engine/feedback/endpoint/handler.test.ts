import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createFeedbackHandler } from './handler.js'
import { openSqliteStore } from '../store/sqlite-store.js'

function field(name, more = {}) {
  const plain = { type: 'text', label: null, required: false, options: [], when: null }
  return { name, ...plain, maxLength: 200, ...more }
}

const forms = [
  {
    name: 'feedback',
    fields: [field('name'), field('message', { type: 'textarea', maxLength: 10_000 })],
  },
  {
    name: 'idea',
    fields: [
      field('dish', { required: true }),
      field('email', { type: 'email' }),
      field('diet', { type: 'checkbox', options: ['Vegan', 'Halal'] }),
    ],
  },
]

async function setUp(settings = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'parboil-'))
  const store = await openSqliteStore(dir)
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
    pagesOrigin: '',
    origins: [],
    trustProxy: 0,
    forms,
    perMinute: 100,
    recipes: [{ id: 'soup', formerIds: [], title: 'Soup', url: '/soup/', maxRating: 3 }],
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
  [413, { body: new URLSearchParams({ message: 'a'.repeat(400_000) }) }],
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

test('a retry is stored once, and an edited retry is stored too', async () => {
  const { store, post } = await setUp()
  const idOf = async (fields) => (await (await post({ rating: '2', ...fields })).json()).id
  const first = await idOf({ _token: 'a' })
  expect(await idOf({ _token: 'a' })).toBe(first)
  for (const fields of [{ _token: 'a', message: 'Edited' }, { _token: 'b' }, {}, {}]) {
    await idOf(fields)
  }
  expect(await store.list()).toHaveLength(5)
})

test('a filled honeypot looks like success and stores nothing', async () => {
  const { store, post } = await setUp()
  const response = await post({ rating: '2', _gotcha: 'x' })
  expect(await response.json()).toEqual({ ok: true, id: expect.stringMatching(/^\w{16}$/) })
  expect(await store.list()).toEqual([])
})

test('stores a named form, and gives codes for its mistakes', async () => {
  const { store, post } = await setUp()
  expect(await (await post({ _form: 'idea', email: 'x' })).json()).toMatchObject({
    code: 'invalid',
    errors: [
      { field: 'dish', code: 'required' },
      { field: 'email', code: 'email' },
    ],
  })
  await post({ _form: 'idea', dish: 'Pho', email: 'a@b.example', diet: 'Vegan', rating: '2' })
  const [stored] = await store.list()
  expect(stored).toMatchObject({ form: 'idea', recipe: null, rating: null, email: 'a@b.example' })
  expect(stored.fields).toEqual({ dish: 'Pho', diet: ['Vegan'] })
})

test('an error page keeps any form, even one that is gone', async () => {
  const { post } = await setUp()
  const page = async (_form) =>
    (await post({ _form, email: 'no address', diet: 'Vegan' }, { accept: 'text/html' })).text()
  const known = await page('idea')
  for (const kept of ['name="_form" value="idea"', 'value="no address"', 'value="Vegan" checked']) {
    expect(known).toContain(kept)
  }
  expect(await page('gone')).toContain('>no address</textarea>')
})

test.each([
  [
    { rating: '2', _maxRating: '2' },
    { rating: 2, maxRating: 2 },
  ],
  [
    { rating: '9', _maxRating: '10' },
    { rating: 9, maxRating: 10 },
  ],
  [{ rating: '2' }, { rating: 2, maxRating: 3 }],
  [
    { rating: '2', _maxRating: '1e9' },
    { rating: 2, maxRating: 3 },
  ],
])('a rating is stored on the scale that its page had: %j', async (fields, stored) => {
  const { store, post } = await setUp()
  await post(fields)
  expect(await store.list()).toMatchObject([stored])
})

test('an error page keeps the scale that the reader saw', async () => {
  const { post } = await setUp()
  const page = await (await post({ rating: '3', _maxRating: '2' }, { accept: 'text/html' })).text()
  expect(page).toContain('Choose a rating from 1 to 2.')
  expect(page).toContain('Rating (1 to 2,')
  expect(page).toContain('<input type="hidden" name="_maxRating" value="2">')
})

test('text in a field that the form no longer has is kept, apart from what is published', async () => {
  const { store, send } = await setUp()
  const body = 'recipe=soup&note=Salty&subject=Hi&days=Mon&days=Tue&blank=&_token=a&__proto__=b'
  await send({ body: new URLSearchParams(body) })
  const [stored] = await store.list()
  expect(stored.fields).toEqual({ note: 'Salty', subject: 'Hi', days: ['Mon', 'Tue'] })
  expect(stored.subject).toBe('')
})

test('a renamed field is not required of a page that has its old name', async () => {
  const { store, post } = await setUp()
  expect((await post({ _form: 'idea', meal: 'Pho', dish: '' })).status).toBe(422)
  expect((await post({ _form: 'idea', meal: 'Pho' })).status).toBe(200)
  expect(await store.list()).toMatchObject([{ fields: { meal: 'Pho' } }])
})

test('too many unknown fields are refused, not dropped', async () => {
  const { post } = await setUp()
  const fields = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`f${index}`, 'x']))
  expect((await post(fields)).status).toBe(413)
})

const BLOG = 'https://blog.example'

test.each([
  [{ origin: BLOG }, `${BLOG}/thanks/`],
  [{ origin: 'http://localhost' }, '/thanks/'],
  [{ origin: 'https://localhost' }, '/thanks/'],
  [{ origin: 'null', 'sec-fetch-site': 'same-origin' }, '/thanks/'],
  [{ origin: 'https://proxied.example', 'sec-fetch-site': 'same-origin' }, '/thanks/'],
  [{ referer: 'https://other.example/' }, '/thanks/'],
  [{ origin: 'null' }, null],
  [{ origin: 'http://localhost:81', 'sec-fetch-site': 'same-site' }, null],
  [{ origin: `${BLOG}.other.example` }, null],
  [{ origin: 'https://other.example', 'x-forwarded-host': 'other.example' }, null],
])('a post with %j goes on to %s', async (headers, location) => {
  const { store, send } = await setUp({ origins: [BLOG] })
  const response = await send({ headers, body: new URLSearchParams('recipe=soup&rating=1') })
  expect([response.status, response.headers.get('location')]).toEqual([
    location ? 303 : 403,
    location,
  ])
  expect(await store.list()).toHaveLength(location ? 1 : 0)
})

test('only a listed origin passes a preflight and may read a refusal', async () => {
  const { send } = await setUp({ origins: [BLOG] })
  const answer = async (method, origin) => {
    const { status, headers } = await send({ method, headers: { origin } })
    return [status, headers.get('access-control-allow-origin')]
  }
  expect(await answer('OPTIONS', BLOG)).toEqual([204, BLOG])
  expect(await answer('POST', BLOG)).toEqual([415, BLOG])
  expect(await answer('OPTIONS', 'https://other.example')).toEqual([403, null])
})
