import { isHashed, isOurs, keyOf, keysOf } from './addresses.js'
import { change, readCatalog } from './cache.js'
import type { Catalog } from './catalog.js'
import { isCutOff } from './connection.js'
import { download, keep } from './keep.js'
import { data, type Report, scope } from './scope.js'

const DAY_MS = 24 * 60 * 60 * 1000

const isOld = ({ items }: Catalog, key: string): boolean =>
  Date.now() - (items[key]?.time ?? 0) > DAY_MS

/** Keeps the page that reports, and what the reader has saved or planned. */
export async function handleReport(report: Report): Promise<void> {
  const loaded = keysOf(report.loaded, scope, scope)
  const pinned = keysOf([data.stylesheet, ...data.pages, ...report.chosen], scope, scope)
  await change(async (catalog) => {
    catalog.pinned = pinned
    // The browser's own cache has what the page has just loaded.
    if (isOurs(report.page, scope)) await keep(catalog, report.page, 'force-cache', loaded)
  })

  // What a script fetched, such as a quick view's page. The server is not asked for it again.
  const known = await readCatalog()
  const named = known.items[keyOf(report.page, scope)]?.files ?? []
  for (const key of loaded.filter((it) => !isHashed(it, scope) && !named.includes(it))) {
    const response = await download(key, 'only-if-cached').catch(() => null)
    if (response?.ok) await change((catalog) => keep(catalog, key, 'force-cache'))
  }

  for (const key of pinned.filter((it) => isOld(known, it))) {
    const isDone = await change(async (catalog) => {
      if (isOld(catalog, key)) await keep(catalog, key, 'no-cache')
    })
    // With no connection the rest would fail too. The next report goes on from here.
    if (!isDone && (await isCutOff())) return
  }
}
