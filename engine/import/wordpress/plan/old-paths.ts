import { decodeAddress } from '../../../formats/markdown/targets.js'
import type { Settings } from '../../../settings/settings.js'
import type { ExportIndex } from '../wxr/export-index.js'
import type { Item } from '../wxr/item.js'
import { pathWithin, webAddress } from '../wxr/old-site.js'

/** Where an item was, as a path of the new site. Null for an address like `?p=12`. */
export function oldPathOf(
  { link }: Item,
  { home }: ExportIndex,
  settings: Settings,
): string | null {
  const url = webAddress(link, home)
  if (!url || !link || url.search) return null
  const isBelowBase = `${url.pathname}/`.startsWith(settings.basePath)
  const path = pathWithin(url, isBelowBase ? new URL(settings.basePath, url) : home)
  return /(\/|\.html?)$/i.test(path) ? path : `${path}/`
}

/** The paths that WordPress redirected, after a post's slug or date was changed. */
export function formerPaths({ meta, slug, date }: Item, path: string): string[] {
  const own = decodeAddress(slug)
  const at = path.replace(/\.html$/, '').lastIndexOf(own)
  if (!own || at < 0) return []
  const before = path.slice(0, at)
  const starts = (meta.get('_wp_old_date') ?? []).map((old) => {
    const folders = (day: string, length: number): string =>
      `/${day.split(/\D/, length).join('/')}/`
    const length = [3, 2, 1].find((it) => before.includes(folders(date, it)))
    return length ? before.replace(folders(date, length), folders(old, length)) : before
  })
  const slugs = [own, ...(meta.get('_wp_old_slug') ?? []).filter(Boolean).map(decodeAddress)]
  return [before, ...starts]
    .flatMap((start) => slugs.map((it) => start + it + path.slice(at + own.length)))
    .filter((it) => it !== path)
}

/** The address that an item had if that was like `/?p=12`, or else an empty string. */
export function queryOf({ link }: Item): string {
  const search = webAddress(link)?.search
  return search ? `/${search}` : ''
}
