import { isHashed, keyOf, keysOf } from './addresses.js'
import { isFull, match, put } from './cache.js'
import type { Catalog } from './catalog.js'
import { importsOf, type PageNeeds, readPage } from './read-page.js'
import { data, scope } from './scope.js'

const WEEK_MS = 7 * 24 * 60 * 60 * 1000
const TIMEOUT_MS = 60_000
const MAX_FILE_BYTES = 10_000_000

export const isHtml = (response: Response): boolean =>
  Boolean(response.headers.get('content-type')?.includes('text/html'))

export const isGone = ({ status }: Response): boolean => status === 404 || status === 410

export const download = (url: string, cache: RequestCache): Promise<Response> =>
  fetch(url, { cache, mode: 'same-origin', signal: AbortSignal.timeout(TIMEOUT_MS) })

const isKeepable = ({ status, headers }: Response): boolean =>
  status === 200 && Number(headers.get('content-length')) <= MAX_FILE_BYTES

/** Keeps files, and all that the scripts among them may load. */
async function keepFiles(catalog: Catalog, keys: string[], cache: RequestCache) {
  const files = new Set<string>()
  const failures: unknown[] = []
  async function keepFile(key: string): Promise<void> {
    files.add(key)
    const isLasting = isHashed(key, scope)
    if (!isLasting || !(key in catalog.sizes && (await match(key)))) {
      const response = await download(key, isLasting ? 'force-cache' : cache)
      if (isKeepable(response)) await put(catalog, key, response)
      // A link of the author's may simply be dead.
      else if (!response.ok && (isLasting || response.status >= 500)) failures.push(response)
    }
    const code = key.endsWith('.js') && (await (await match(key))?.text())
    if (code) await keepAll(keysOf(importsOf(code), key, scope))
  }
  const keepAll = (all: string[]) =>
    Promise.all(all.map((key) => files.has(key) || keepFile(key).catch((it) => failures.push(it))))
  await keepAll(keys)
  if (failures.some(isFull)) throw failures.find(isFull)
  return { files: [...files], isWhole: failures.length === 0 }
}

/**
 * One size of each picture: the largest that the reader has loaded or has already. It is at least
 * the smallest or, for a recipe that they chose and have not opened, the second smallest.
 */
function chooseSizes(catalog: Catalog, key: string, pictures: string[][], loaded: string[]) {
  const isChosen = catalog.pinned.includes(key) && !keysOf(data.pages, scope, scope).includes(key)
  const least = isChosen && loaded.length === 0 ? 1 : 0
  return pictures.flatMap(
    (sizes) =>
      sizes.findLast((it, at) => at <= least || loaded.includes(it) || it in catalog.sizes) ?? [],
  )
}

async function fetchPage(url: string, cache: RequestCache): Promise<[Response, PageNeeds]> {
  const response = await download(url, cache)
  return [response, readPage(isHtml(response) ? await response.clone().text() : '')]
}

/** A page that is replaced may still be open, and the server no longer has its scripts. */
function retire({ items }: Catalog, key: string, files: string[], time: number): void {
  const old = items[key]?.files.filter((it) => it !== key) ?? []
  if (old.every((it) => !it.endsWith('.js') || files.includes(it))) return
  items[`${key}#${time}`] = { time, title: '', files: old, pictures: [], expires: time + WEEK_MS }
}

/** Notes that the site has nothing to keep at an address. */
export function forget({ items }: Catalog, key: string): void {
  items[key] = { time: Date.now(), title: '', files: [], pictures: [] }
}

/** Keeps a page with all that it needs. A copy that is whole gives way only to another that is. */
export async function keep(
  catalog: Catalog,
  url: string,
  cache: RequestCache,
  loaded: string[] = [],
): Promise<void> {
  const key = keyOf(url, scope)
  let [response, needs] = await fetchPage(url, cache)
  const [movedTo] = keysOf([needs.movedTo ?? []].flat(), url, scope)
  if (movedTo) [response, needs] = await fetchPage(movedTo, cache)
  if (isGone(response)) forget(catalog, key)
  if (!isKeepable(response)) return

  const pictures = needs.pictures.map((sizes) => keysOf(sizes, response.url, scope))
  const wanted = [
    ...keysOf(needs.files, response.url, scope),
    ...chooseSizes(catalog, key, pictures, loaded),
    ...loaded.filter((it) => isHashed(it, scope)),
  ]
  const { files, isWhole } = await keepFiles(catalog, wanted, cache)
  const before = catalog.items[key]
  if (!isWhole && before?.files[0] && before.time > 0) return

  await put(catalog, key, response)
  const time = Date.now()
  retire(catalog, key, files, time)
  // What is not whole counts as old, so that it is fetched again.
  catalog.items[key] = {
    time: isWhole ? time : 0,
    title: needs.title,
    files: [key, ...files],
    pictures,
  }
}
