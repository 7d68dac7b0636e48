// The service worker. It answers requests, but keeps only what pages report: see offline-support.ts.
import { isDownload, isHashed, isOurs, isPage, keyOf } from './addresses.js'
import { change, match, readCatalog } from './cache.js'
import { isCutOff } from './connection.js'
import { handleReport } from './handle-report.js'
import { forget, isGone, isHtml } from './keep.js'
import { leaveIfUnwanted } from './leave.js'
import { markedAsCopy, offlinePage } from './offline-page.js'
import { type FetchEvent, scope, worker } from './scope.js'

/** After this long with no answer, the worker asks whether the site answers at all. */
const SLOW_MS = 3000
const SILENT_MS = 7000

/** The kept file or, for a picture, the largest size of it that is kept. */
async function findCopy(key: string): Promise<Response | undefined> {
  const exact = await match(key)
  if (exact) return exact
  const { items, sizes } = await readCatalog()
  const others = Object.values(items).flatMap(
    (it) => it.pictures.find((all) => all.includes(key)) ?? [],
  )
  return match(others.findLast((it) => it in sizes) ?? key)
}

/** The server's answer, be it slow or an error. With no connection, the copy, or else a rejection. */
async function networkFirst(
  answer: Promise<Response>,
  copy: () => Promise<Response | undefined>,
): Promise<Response> {
  const slow = new Promise<'slow'>((resolve) => setTimeout(resolve, SLOW_MS, 'slow'))
  const settled = answer.catch(() => null)
  const first = await Promise.race([settled, slow])
  if (first instanceof Response) return first
  const kept = await copy()
  if (!first || !kept) return kept ?? answer
  const asked = isCutOff(SILENT_MS).then((isOff) => (isOff ? null : settled))
  return (await Promise.race([settled, asked])) ?? kept
}

function answerPage(event: FetchEvent, key: string): Promise<Response> {
  // A host may let browsers reuse a page for minutes without asking.
  const answer = fetch(event.request, { cache: 'no-cache' })
  const tidy = (response: Response) =>
    Promise.all([
      leaveIfUnwanted(response),
      isGone(response) &&
        match(key).then((copy) => copy && change((catalog) => forget(catalog, key))),
    ])
  event.waitUntil(answer.then(tidy).catch(() => {}))
  async function copy() {
    const found = (await findCopy(key)) ?? (await match(keyOf(`${key.split('?')[0]}/`, scope)))
    return found && isHtml(found) ? markedAsCopy(found) : found
  }
  return networkFirst(answer, copy).catch(offlinePage)
}

async function answerFile(request: Request, key: string): Promise<Response> {
  const copy = () => findCopy(key)
  if (!isHashed(key, scope)) {
    // A quick view must be as new as the page itself.
    const isReusable = isPage(key) && request.cache === 'default'
    return networkFirst(fetch(request, isReusable ? { cache: 'no-cache' } : {}), copy)
  }
  const response = (await match(key)) ?? (await networkFirst(fetch(request), copy))
  return response.ok ? response : ((await copy()) ?? response)
}

worker.addEventListener('fetch', (event) => {
  const { request } = event
  if (request.method !== 'GET' || request.headers.has('range') || !isOurs(request.url, scope))
    return
  const key = keyOf(request.url, scope)
  if (request.mode !== 'navigate') event.respondWith(answerFile(request, key))
  else if (!isDownload(key)) event.respondWith(answerPage(event, key))
})

worker.addEventListener('message', (event) => {
  const { version, page = '', loaded = [], chosen = [] } = event.data ?? {}
  if (version !== 1) return
  // A page that was reloaded with Shift has no worker until it is claimed.
  worker.clients.claim().catch(() => {})
  event.waitUntil(handleReport({ version, page, loaded, chosen }))
})

worker.addEventListener('install', () => void worker.skipWaiting())
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()))
