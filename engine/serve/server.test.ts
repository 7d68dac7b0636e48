import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from './server.js'
import { staticFiles } from './static-files.js'

const FILES = {
  'secret.txt': 'secret',
  'out/index.html': 'home',
  'out/404.html': 'lost',
  'out/汤/index.html': 'soup',
  'out/pix/100%.JPG': 'a'.repeat(200_000),
  'out/empty.css': '',
  'out/.env': 'secret',
  'out/.well-known/security.txt': 'contact',
}

async function setUp(options = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'parboil-'))
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
  symlinkSync(dir, join(dir, 'out/up'))
  symlinkSync(join(dir, 'out/.env'), join(dir, 'out/env.txt'))
  const server = await startServer({
    basePath: () => '/food/',
    files: staticFiles(join(dir, 'out')),
    feedback: async (_, client) => Response.json(client),
    host: '127.0.0.1',
    port: 0,
    ...options,
  })
  onTestFinished(async () => {
    await server.close()
    rmSync(dir, { recursive: true })
  })
  const { origin, port } = new URL(server.url)
  const get = (path, init = {}) => fetch(origin + path, { redirect: 'manual', ...init })
  return { server, get, port: Number(port) }
}

test.each([
  ['/food/', 'out/index.html', 'text/html'],
  ['/food/汤/', 'out/汤/index.html', 'text/html'],
  ['/food/pix/100%25.JPG', 'out/pix/100%.JPG', 'image/jpeg'],
  ['/food/empty.css?v=1', 'out/empty.css', 'text/css'],
  ['/food/.well-known/security.txt', 'out/.well-known/security.txt', 'text/plain'],
])('serves %s', async (path, file, type) => {
  const { get } = await setUp()
  const response = await get(path)
  expect([response.status, await response.text()]).toEqual([200, FILES[file]])
  expect(response.headers.get('content-type')).toContain(type)
  expect(response.headers.get('content-security-policy')).toContain("script-src 'self';")
  expect(response.headers.get('x-content-type-options')).toBe('nosniff')
  const head = await get(path, { method: 'HEAD' })
  expect(head.headers.get('content-length')).toBe(String(FILES[file].length))
})

test.each([
  ['/', '/food/'],
  ['/food?a=1', '/food/?a=1'],
  ['/food/汤?a=1', '/food/%E6%B1%A4/?a=1'],
])('redirects %s to %s', async (path, location) => {
  const { get } = await setUp()
  expect((await get(path)).headers.get('location')).toBe(location)
})

test.each([
  ...['/nothing', '/pix', '/pix/', '/index.html/', '/.env', '/%2eenv', '/env.txt', '//汤'],
  ...['/..%2fsecret.txt', '/..%5csecret.txt', '/up/secret.txt', '/%00', '/%ff', '/%'],
  `/${'a'.repeat(300)}`,
])('answers with the 404 page (%#)', async (path) => {
  const { get } = await setUp({ basePath: () => '/' })
  const response = await get(path)
  expect([response.status, await response.text()]).toEqual([404, 'lost'])
})

test.each(['/café/', '/caf%C3%A9/'])('has the endpoint at %s and at the root', async (basePath) => {
  const { get } = await setUp({ basePath: () => basePath })
  for (const path of ['/api/feedback', '/café/api/feedback']) {
    expect(await (await get(path, { method: 'POST' })).json()).toEqual({ address: '127.0.0.1' })
  }
  expect((await get('/café/', { method: 'POST' })).status).toBe(405)
  expect((await get('/index.html')).status).toBe(404)
})

test('passes an event stream through, and closes while it is open', async () => {
  let events
  const cancel = vi.fn()
  const stream = new ReadableStream({ start: (controller) => void (events = controller), cancel })
  const headers = { 'content-type': 'text/event-stream' }
  const { server, get } = await setUp({ files: async () => new Response(stream, { headers }) })
  const reader = (await get('/food/events')).body.getReader()
  events.enqueue(Buffer.from('data: 1\n\n'))
  expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n')
  await server.close()
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
})

test('answers a submission that is under way before it closes', async () => {
  const { server, get } = await setUp({
    async feedback() {
      void server.close()
      await new Promise(setImmediate)
      return new Response('saved')
    },
  })
  expect(await (await get('/api/feedback', { method: 'POST' })).text()).toBe('saved')
})

test('explains a busy port', async () => {
  const { port } = await setUp()
  await expect(setUp({ port })).rejects.toThrow(`127.0.0.1:${port}  This port is already in use.`)
})
