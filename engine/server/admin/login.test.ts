import { afterEach, expect, test, vi } from 'vitest'
import { submission } from '../../../test-support/inbox.js'
import { makeSite } from '../../../test-support/site.js'
import { openStore } from '../../feedback/store/open-store.js'
import { createAdmin } from './admin.js'
import { inboxRoutes } from './inbox.js'
import { loginRoutes } from './login.js'
import { writeRoutes } from './write/write.js'

const PASSWORD = 'three green pears'
const ORIGIN = 'https://blog.example'
const SITE = { title: 'Kitchen', basePath: '/', origins: ['https://friend.example'], trustProxy: 0 }

afterEach(() => vi.useRealTimers())

async function start() {
  const siteDir = makeSite({ 'content/soup.md': '# Soup\n' })
  const store = await openStore(siteDir)
  await store.add(submission({ id: 'abc123', message: 'A private word' }))
  const site = () => ({ ...SITE, recipes: [] })
  const admin = createAdmin({ siteDir, site, store, access: { password: PASSWORD } })
  const ask = (path, { form, address = '10.0.0.1', ...headers } = {}) => {
    const init = form ? { method: 'POST', body: new URLSearchParams(form), headers } : { headers }
    return admin(new Request(`${ORIGIN}/_admin${path}`, init), { base: '/_admin/', address })
  }
  async function logIn() {
    const answer = await ask('/login/', { form: { password: PASSWORD }, origin: ORIGIN })
    const setCookie = answer.headers.get('set-cookie')
    const cookie = setCookie.split(';')[0]
    const [, token] = /name="token" value="([^"]+)"/.exec(await (await ask('/', { cookie })).text())
    return { setCookie, cookie, token }
  }
  const status = async () => (await store.list())[0]?.status
  return { ask, logIn, status }
}

const routesOf = (app) =>
  app.routes.filter(({ method, path }) => method !== 'ALL' && path !== '/login/')
const WRITE_ROUTES = routesOf(writeRoutes({}, {}))
const REJECT = { action: 'reject', id: 'abc123' }

test('no route shows or changes anything without a login', async () => {
  const { ask, status } = await start()
  const routes = [...routesOf(inboxRoutes({})), ...routesOf(loginRoutes('x')), ...WRITE_ROUTES]
  expect(routes.length).toBeGreaterThan(8)
  for (const { method, path } of [...routes, { method: 'GET', path: '/assets/parboil/../../' }]) {
    for (const cookie of ['', 'parboil-admin=', 'parboil-admin=guess']) {
      const answer = await ask(path, { cookie, form: method === 'POST' ? REJECT : undefined })
      expect(answer.status, `${method} ${path}`).toBe(method === 'POST' ? 401 : 303)
      expect(answer.headers.get('cache-control')).toBe('no-store')
      expect(await answer.text()).not.toContain('A private word')
    }
  }
  expect(await status()).toBe('pending')
})

test('a login opens the inbox and nothing else, under a strict policy', async () => {
  const { ask, logIn } = await start()
  const { setCookie, cookie, token } = await logIn()
  expect(setCookie).toMatch(/; Max-Age=43200; Path=\/_admin\/; HttpOnly; Secure; SameSite=Lax$/)
  const inbox = await ask('/', { cookie })
  expect(await inbox.text()).toContain('A private word')
  expect(inbox.headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*unsafe)/)
  for (const { method, path } of WRITE_ROUTES) {
    const answer = await ask(path, { cookie, form: method === 'POST' ? { token } : undefined })
    expect(answer.status, `${method} ${path}`).toBe(404)
  }
})

test("a post needs this login's token, and a page of the dashboard", async () => {
  const { ask, logIn, status } = await start()
  const [{ cookie, token }, other] = [await logIn(), await logIn()]
  const form = { ...REJECT, token }
  for (const refused of [
    { form: REJECT },
    { form: { ...form, token: other.token } },
    { form, origin: 'https://friend.example' },
    { form, origin: 'null' },
    { form, 'sec-fetch-site': 'same-site' },
  ]) {
    expect((await ask('/', { cookie, ...refused })).status).toBe(403)
  }
  expect(await status()).toBe('pending')
  expect((await ask('/', { cookie, form, origin: ORIGIN })).status).toBe(303)
  expect(await status()).toBe('rejected')
})

test('a login ends after 12 hours, or on logging out', async () => {
  const { ask, logIn } = await start()
  const [first, second] = [await logIn(), await logIn()]
  await ask('/logout/', { cookie: first.cookie, form: { token: first.token } })
  expect((await ask('/', { cookie: first.cookie })).status).toBe(303)
  expect((await ask('/', { cookie: second.cookie })).status).toBe(200)
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 12 * 3_600_000 })
  expect((await ask('/', { cookie: second.cookie })).status).toBe(303)
  const form = { token: second.token, action: 'reply', id: 'abc123', text: 'Long <typed>' }
  const late = await ask('/', { cookie: second.cookie, form })
  expect(await late.text()).toContain('Long &lt;typed&gt;')
})

test('five wrong passwords shut out their sender, and a hundred shut out all', async () => {
  const { ask } = await start()
  const attempt = async (password, address) =>
    (await ask('/login/', { form: { password }, address })).status
  for (let n = 0; n < 120; n++) expect(await attempt('wrong', '10.0.0.1')).toBe(n < 5 ? 401 : 429)
  expect(await attempt(PASSWORD, '10.0.0.1')).toBe(429)
  for (let n = 0; n < 7; n++) expect(await attempt(PASSWORD, '10.0.0.2')).toBe(303)
  for (let n = 0; n < 95; n++) await attempt('wrong', `10.0.1.${n}`)
  expect(await attempt(PASSWORD, '10.0.0.2')).toBe(429)
})
