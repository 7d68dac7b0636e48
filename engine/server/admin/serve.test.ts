import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { submission } from '../../../test-support/inbox.js'
import { buildSite, startParboil, writeFiles } from '../../../test-support/site.js'
import { openStore } from '../../feedback/store/open-store.js'

const password = 'three green pears'
const SOUP = { 'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 leek\n\n## Steps\n\n1. Boil.\n' }
const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 200 })

async function serve(dir, env = { PARBOIL_ADMIN_PASSWORD: password }) {
  const store = await openStore(dir)
  for (const id of ['aa', 'bb']) await store.add(submission({ id, message: `Review ${id}` }))
  await store.close()
  const server = await startParboil('serve', dir, { env })
  onTestFinished(server.stop)
  return server
}

async function logIn({ url }) {
  const body = new URLSearchParams({ password })
  const login = await fetch(`${url}_admin/login/`, { method: 'POST', body, redirect: 'manual' })
  const headers = { cookie: login.headers.get('set-cookie').split(';')[0] }
  const inbox = async (init) => (await fetch(`${url}_admin/`, { headers, ...init })).text()
  const [, token] = /name="token" value="([^"]+)"/.exec(await inbox())
  const approve = (id) =>
    inbox({ method: 'POST', body: new URLSearchParams({ token, id, action: 'approve' }) })
  return { inbox, approve }
}

test('without a password there is no dashboard, and the owner is told what waits', async () => {
  const { dir, exists } = await buildSite(SOUP)
  const server = await serve(dir, { PARBOIL_ADMIN_PASSWORD: ' ' })
  for (const path of ['', 'login/']) {
    expect((await fetch(`${server.url}_admin/${path}`)).status).toBe(404)
  }
  expect(exists('_admin')).toBe(false)
  await eventually(() => expect(server.output()).toMatch(/waiting: 2\. Set PARBOIL_ADMIN_PASSWORD/))
})

test("a site's own page at the address keeps it", async () => {
  const server = await serve((await buildSite({ ...SOUP, 'static/_admin/index.html': 'Mine' })).dir)
  expect(await (await fetch(`${server.url}_admin/`)).text()).toBe('Mine')
  await eventually(() => expect(server.output()).toContain('so the dashboard is off'))
})

test('a rebuild that fails is told, and the next one catches up', async () => {
  const { dir, read } = await buildSite(SOUP)
  const { inbox, approve } = await logIn(await serve(dir))
  writeFiles(dir, { 'content/site.yml': 'postsPerPage: many\n' })
  expect(await approve('aa')).toContain('Approved 1 item.')
  await eventually(async () => expect(await inbox()).toMatch(/not be rebuilt[^<]*site\.yml:1/))
  // The first page to say so may have been scrolled to an item.
  expect(await inbox()).toContain('not be rebuilt')

  rmSync(join(dir, 'content/site.yml'))
  await approve('bb')
  await eventually(() =>
    expect(read('soup/index.html')).toMatch(/Review (aa|bb)[^]*Review (aa|bb)/),
  )
})

test('a server that has only the built site does not replace it with an empty one', async () => {
  const { dir } = await buildSite(SOUP)
  rmSync(join(dir, 'content'), { recursive: true })
  const { approve } = await logIn(await serve(dir))
  expect(await approve('aa')).toContain('This folder is missing')
  expect(existsSync(join(dir, 'content'))).toBe(false)
  expect(readFileSync(join(dir, '_site/soup/index.html'), 'utf8')).toContain('1 leek')
})
