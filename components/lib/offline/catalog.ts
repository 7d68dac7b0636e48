/** A page that is kept, or a file that a page's script fetched. */
export interface Item {
  /** When it was last fetched. */
  time: number
  /** As HTML. Empty if it is no page. */
  title: string
  /** All that it needs, itself included. Empty if it is gone from the site, or there was no room. */
  files: string[]
  /** For each picture, the sizes that can stand in for each other. */
  pictures: string[][]
  /** When to forget it, if before the room is needed. */
  expires?: number
}

/** What the cache holds, and why. It is stored in the cache, whose name has the format's version. */
export interface Catalog {
  items: Record<string, Item>
  /** In bytes, for each file in the cache. */
  sizes: Record<string, number>
  /** The items that are the last to go, the very last first. */
  pinned: string[]
}

const MAX_UNPINNED = 300

/** Forgets the items that do not fit, those unseen for longest first, and the files that only they need. */
export function trim({ items, sizes, pinned }: Catalog, limit: number, now: number): Catalog {
  const pins = new Set(pinned)
  const recent = Object.entries(items)
    .filter(([key, { expires = Infinity, files }]) => !pins.has(key) && expires > now && files[0])
    .sort(([, a], [, b]) => b.time - a.time)
    .slice(0, MAX_UNPINNED)
  const kept: Catalog = { items: {}, sizes: {}, pinned }
  let total = 0
  for (const key of [...pins, ...recent.map(([key]) => key)]) {
    const item = items[key]
    if (!item) continue
    const added = [...new Set(item.files)].filter((it) => it in sizes && !(it in kept.sizes))
    const size = added.reduce((sum, file) => sum + (sizes[file] ?? 0), 0)
    if (total + size <= limit) {
      total += size
      kept.items[key] = item
      for (const file of added) kept.sizes[file] = sizes[file] ?? 0
    } else if (pins.has(key)) {
      // Its time stays, or it would be fetched again on every page.
      kept.items[key] = { ...item, files: [], pictures: [] }
    }
  }
  return kept
}
