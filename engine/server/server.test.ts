import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from './server.js'
import { staticFiles } from './static-files.js'

const LONG = 'Stir the soup. '.repeat(9000)
const FILES = {
  'out/long.html': LONG,
  'out/clip.mov': '0123456789',
  'out/assets/parboil/app-0123456789.js': 'app',
  'out/.parboil/feedback.json': 'secret',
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
    published: true,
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
  // Unlike fetch, this sends the headers as given and leaves the body encoded.
  async function raw(path, headers = {}, method = 'GET') {
    const [answer] = await once(request(origin + path, { headers, method }).end(), 'response')
    return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) }
  }
  return { server, get, raw, dir, port: Number(port) }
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
  ...['/.parboil/feedback.json', '/%2Eparboil/feedback.json', '/assets/parboil/gone.js'],
  `/${'a'.repeat(300)}`,
])('answers with the 404 page (%#)', async (path) => {
  const { get } = await setUp({ basePath: () => '/' })
  const response = await get(path, { headers: { range: 'bytes=0-1', 'if-none-match': '*' } })
  expect([response.status, await response.text()]).toEqual([404, 'lost'])
  expect(response.headers.get('cache-control')).toBe('no-cache')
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
  const { server, get } = await setUp({
    published: false,
    files: async () => new Response(stream, { headers }),
  })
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

test('keeps hashed files for ever, and checks the rest with an ETag', async () => {
  const { raw, dir } = await setUp()
  const asset = await raw('/food/assets/parboil/app-0123456789.js')
  expect(asset.headers['cache-control']).toBe('public, max-age=31536000, immutable')

  const br = { 'accept-encoding': 'br' }
  const { etag } = (await raw('/food/long.html', br)).headers
  const again = () => raw('/food/long.html', { ...br, 'if-none-match': etag })
  expect(await again()).toMatchObject({
    status: 304,
    headers: { etag, vary: 'Accept-Encoding', 'cache-control': 'no-cache' },
  })
  const edited = LONG.replace('soup', 'stew')
  writeFileSync(join(dir, 'out/long.html'), edited)
  expect(brotliDecompressSync((await again()).body).toString()).toBe(edited)
})

test.each([
  ['gzip, deflate, br, zstd', 'br'],
  ['GZIP', 'gzip'],
  ['br;q=0.5, gzip;q=0.8', 'gzip'],
  ['br;q=0, *', 'gzip'],
  ['*', 'br'],
  ['br;q=0, gzip;q=0', undefined],
  ['identity, gzip;q=0.5', undefined],
  ['', undefined],
])('answers Accept-Encoding: %s with %s', async (offer, encoding) => {
  const { raw } = await setUp()
  const ask = (method) => raw('/food/long.html', { 'accept-encoding': offer }, method)
  const decode = { br: brotliDecompressSync, gzip: gunzipSync }[encoding] ?? String
  for (const { headers, body } of await Promise.all([ask(), ask()])) {
    expect([headers['content-encoding'], headers.vary]).toEqual([encoding, 'Accept-Encoding'])
    expect(decode(body).toString()).toBe(LONG)
    const head = await ask('HEAD')
    expect(head.headers).toEqual({ ...headers, date: expect.any(String) })
  }
})

test('leaves pictures and ranges uncompressed, and compresses the 404 page', async () => {
  const { raw, dir } = await setUp()
  const br = { 'accept-encoding': 'br' }
  expect((await raw('/food/pix/100%25.JPG', br)).body).toHaveLength(200_000)
  const part = await raw('/food/long.html', { ...br, range: 'bytes=5-99999' })
  expect(part.body.toString()).toBe(LONG.slice(5, 100_000))
  writeFileSync(join(dir, 'out/404.html'), LONG)
  const lost = await raw('/food/nothing', br)
  expect([lost.status, brotliDecompressSync(lost.body).toString()]).toEqual([404, LONG])
})

test.each([
  ['bytes=0-1', 206, 'bytes 0-1/10', '01'],
  ['bytes=7-', 206, 'bytes 7-9/10', '789'],
  ['bytes=8-99', 206, 'bytes 8-9/10', '89'],
  ['bytes=-2', 206, 'bytes 8-9/10', '89'],
  ['bytes=-99', 206, 'bytes 0-9/10', '0123456789'],
  ['bytes=10-', 416, 'bytes */10', ''],
  ['bytes=-0', 416, 'bytes */10', ''],
  ['bytes=5-2', 200, undefined, '0123456789'],
  ['bytes=0-1,4-5', 200, undefined, '0123456789'],
])('answers Range: %s', async (range, ...expected) => {
  const { raw } = await setUp()
  const { status, headers, body } = await raw('/food/clip.mov', { range })
  expect([status, headers['content-range'], body.toString()]).toEqual(expected)
})

test('resumes a download only if the file is the same', async () => {
  const { raw } = await setUp()
  const { headers } = await raw('/food/clip.mov')
  expect(headers).toMatchObject({ 'content-type': 'video/quicktime', 'accept-ranges': 'bytes' })
  const resume = (tag) => raw('/food/clip.mov', { range: 'bytes=5-', 'if-range': tag })
  expect([(await resume(headers.etag)).status, (await resume('"old"')).status]).toEqual([206, 200])
})

test.each([
  ['GET', '/food/', 200],
  ['GET', '/food/nothing', 404],
  ['PUT', '/food/', 405],
  ['POST', '/api/feedback', 200],
])('sets security headers on %s %s', async (method, path, status) => {
  const { raw } = await setUp()
  expect(await raw(path, { host: 'blog.example' }, method)).toMatchObject({
    status,
    headers: {
      'referrer-policy': 'strict-origin-when-cross-origin',
      'content-security-policy':
        "script-src 'self'; object-src 'none'; base-uri 'self'; frame-ancestors 'self'",
    },
  })
})

test.each([
  ['localhost:8080', 200],
  ['127.0.0.1:8080', 200],
  ['[::1]:8080', 200],
  ['blog.localhost', 200],
  ['blog.example:8080', 403],
  ['localhost.blog.example', 403],
  ['127.0.0.1.blog.example', 403],
])('a preview answers Host: %s with %i', async (host, status) => {
  const { raw } = await setUp({ published: undefined })
  const headers = { 'cross-origin-resource-policy': 'same-origin' }
  expect(await raw('/food/', { host })).toMatchObject({ status, headers })
  expect((await raw('/api/feedback', { host }, 'POST')).status).toBe(status)
})

test.each([
  ['nothing', ''],
  ['half its headers', 'GET /food/ HTTP/1.1\r\nHost: loc'],
  ['half its body', 'POST /api/feedback HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nab'],
])('drops a client that sends %s', async (_, sent) => {
  const feedback = async (post) => new Response(await post.text().catch(() => ''))
  const { port } = await setUp({ timeoutMs: 100, feedback })
  const socket = connect(port, '127.0.0.1')
  socket.write(sent)
  expect(await text(socket)).toMatch(/^(HTTP\/1.1 408 |$)/)
})

test('waits for the rest of a submission when it closes', async () => {
  let closed
  const { server, port } = await setUp({
    async feedback(post) {
      closed = server.close()
      socket.write('up')
      return new Response(await post.text())
    },
  })
  const socket = connect(port, '127.0.0.1')
  socket.write('POST /api/feedback HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\nso')
  expect(await text(socket)).toMatch(/^HTTP\/1.1 200 .*Connection: close.*soup/s)
  await closed
})
