// The service worker. It answers requests, but keeps only what pages report: see offline-support.ts.
import { isHashed, isOurs, keyOf } from './addresses.js'
import { change, match, readCatalog, removeAll, removeOtherVersions } from './cache.js'
import { handleReport } from './handle-report.js'
import { forget, isGone, isHtml } from './keep.js'
import { markedAsCopy, offlinePage } from './offline-page.js'
import { type FetchEvent, scope, worker } from './scope.js'

/** A connection that gives no sign for this long counts as none, if there is a copy to show. */
const PATIENCE_MS = 10_000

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

/** The server's answer or, when there is none to be had, the copy. Rejects if there is neither. */
async function networkFirst(
  answer: Promise<Response>,
  copy: () => Promise<Response | undefined>,
): Promise<Response> {
  const patience = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null))
  const response = await Promise.race([answer.catch(() => null), patience])
  return response && response.status < 500 ? response : ((await copy()) ?? answer)
}

/** Browsers keep a worker whose script is gone, as it is when turned off, and in `dev`. */
async function leaveIfUnwanted(page: Response): Promise<void> {
  if ((await page.text()).includes(location.pathname)) return
  const script = await fetch(location.href, { method: 'HEAD', cache: 'no-store' })
  // Some hosts answer every address with a page.
  if (!isGone(script) && !(script.ok && !script.redirected && isHtml(script))) return
  await worker.registration.unregister()
  await removeAll()
}

function answerPage(event: FetchEvent, key: string): Promise<Response> {
  // A host may let browsers reuse a page for minutes without asking.
  const answer = fetch(event.request, { cache: 'no-cache' })
  const tidy = (response: Response) =>
    Promise.all([
      isHtml(response) && leaveIfUnwanted(response.clone()),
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
    const cache = request.cache === 'default' ? 'no-cache' : request.cache
    return networkFirst(fetch(request, { cache }), copy)
  }
  const response = (await match(key)) ?? (await networkFirst(fetch(request), copy))
  return isGone(response) ? ((await copy()) ?? response) : response
}

worker.addEventListener('fetch', (event) => {
  const { request } = event
  if (request.method !== 'GET' || request.headers.has('range') || !isOurs(request.url, scope))
    return
  const key = keyOf(request.url, scope)
  event.respondWith(request.mode === 'navigate' ? answerPage(event, key) : answerFile(request, key))
})

worker.addEventListener('message', (event) => {
  const { version, page = '', loaded = [], chosen = [] } = event.data ?? {}
  if (version !== 1) return
  // A page that was reloaded with Shift has no worker until it is claimed.
  worker.clients.claim().catch(() => {})
  event.waitUntil(handleReport({ version, page, loaded, chosen }))
})

worker.addEventListener('install', () => void worker.skipWaiting())
worker.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([worker.clients.claim(), removeOtherVersions()])),
)
