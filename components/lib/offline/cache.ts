import { cacheName } from './addresses.js'
import { type Catalog, trim } from './catalog.js'
import { data, scope } from './scope.js'

const NAME = cacheName(scope)
const CATALOG = `${scope}.catalog`

/** A browser that refuses storage has nothing kept. */
export const match = (key: string): Promise<Response | undefined> =>
  caches.match(key, { cacheName: NAME, ignoreVary: true }).catch(() => undefined)

export async function readCatalog(): Promise<Catalog> {
  return (await (await match(CATALOG))?.json()) ?? { items: {}, sizes: {}, pinned: [] }
}

/** Writes a file, and notes its size. */
export async function put(catalog: Catalog, key: string, response: Response): Promise<void> {
  const body = await response.blob()
  // The body is no longer compressed. A new response also hides a redirect, which a page may not be.
  const headers = new Headers(response.headers)
  for (const name of ['content-encoding', 'content-length', 'vary']) headers.delete(name)
  await (await caches.open(NAME)).put(key, new Response(body, { headers }))
  catalog.sizes[key] = body.size
}

async function save(catalog: Catalog): Promise<void> {
  const kept = Object.assign(catalog, trim(catalog, data.limit, Date.now()))
  const cache = await caches.open(NAME)
  const unneeded = (await cache.keys()).filter(({ url }) => url !== CATALOG && !(url in kept.sizes))
  await Promise.all(unneeded.map((request) => cache.delete(request)))
  await cache.put(CATALOG, new Response(JSON.stringify(kept)))
}

let isRemoved = false

export const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError'

/** Makes one change at a time, within the limit. Resolves to false if it failed on the way. */
export async function change(edit: (catalog: Catalog) => Promise<void> | void): Promise<boolean> {
  return navigator.locks.request(NAME, async () => {
    if (isRemoved) return false
    const catalog = await readCatalog()
    const attempt = async () => edit(catalog)
    let error = await attempt().catch((it: unknown) => it)
    if (isFull(error)) {
      // The device has no room, so every page that was only visited makes way.
      const items = Object.entries(catalog.items).filter(([key]) => catalog.pinned.includes(key))
      await save(Object.assign(catalog, { items: Object.fromEntries(items) }))
      error = await attempt().catch((it: unknown) => it)
    }
    await save(catalog)
    return !error
  })
}

export async function removeAll(): Promise<void> {
  isRemoved = true
  await navigator.locks.request(NAME, () => caches.delete(NAME))
}
