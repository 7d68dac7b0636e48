// What the tests of working offline share. They really stop their server: `setOffline` misses a worker.
import { createServer } from 'node:http'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { getMimeType } from 'hono/utils/mime'
import sharp from 'sharp'
import { whenLive } from './reader.js'

export const photo = (background) =>
  sharp({ create: { width: 1600, height: 1000, channels: 3, background } })
    .jpeg()
    .toBuffer()

/**
 * A static host that can be stopped and started on one port. `sites` has a built site's folder for
 * each path prefix. `host.answer(request, response)` returns true for a request that it takes.
 */
export async function startHost(sites) {
  const server = createServer((request, response) => {
    host.requests.push(`${request.method} ${request.url}`)
    if (host.answer?.(request, response)) return
    const path = decodeURI(new URL(request.url, host.url()).pathname)
    const prefix = Object.keys(host.sites).findLast((it) => path.startsWith(it)) ?? ''
    const dir = join(host.sites[prefix] ?? '', '_site')
    const wanted = join(dir, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '')
    const file = existsSync(wanted) ? wanted : join(dir, '404.html')
    // As GitHub Pages does, for pages too.
    const headers = { 'content-type': getMimeType(file), 'cache-control': 'max-age=600' }
    response.writeHead(file === wanted ? 200 : 404, headers)
    response.end(existsSync(file) ? readFileSync(file) : '')
  })
  const host = {
    sites,
    port: 0,
    requests: [],
    url: (path = '') => `http://127.0.0.1:${host.port}/${path}`,
    start: () => new Promise((resolve) => server.listen(host.port, '127.0.0.1', resolve)),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
  await host.start()
  host.port = server.address().port
  return host
}

/** The paths in each of the browser's caches, by the cache's name. */
export const cached = (page) =>
  page.evaluate(async () => {
    const pathsIn = async (name) =>
      (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname)
    const names = await caches.keys()
    return Object.fromEntries(await Promise.all(names.map(async (it) => [it, await pathsIn(it)])))
  })

export const keptPaths = async (page) => Object.values(await cached(page)).flat()

/** Waits until the worker has these pages, and has nothing more to do. */
export async function whenKept(page, ...paths) {
  await expect
    .poll(() => keptPaths(page), { timeout: 30_000 })
    .toEqual(expect.arrayContaining(paths))
  await page.evaluate(() => navigator.serviceWorker.ready)
  const locks = () => page.evaluate(async () => (await navigator.locks.query()).held.length)
  await expect.poll(locks, { timeout: 30_000 }).toBe(0)
}

export async function open(page, url) {
  await page.goto(url)
  await whenLive(page)
}

/** Opens a page, and waits until it is kept. */
export async function visit(page, url) {
  await open(page, url)
  await whenKept(page, new URL(url).pathname)
}

/** Leaves the worker's cache as the only one, as it is after some days. */
export async function clearHttpCache(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Network.clearBrowserCache')
  await session.detach()
}

export const workers = (page) =>
  page.evaluate(async () =>
    (await navigator.serviceWorker.getRegistrations()).map(
      ({ active }) => active && new URL(active.scriptURL).pathname,
    ),
  )
