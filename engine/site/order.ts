import type { Entry } from '../content/entry.js'

type Dated = Pick<Entry, 'time' | 'file'>

export const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** Undated posts follow the dated ones, in the order of their file names. */
export const newestFirst = (a: Dated, b: Dated): number =>
  (b.time ?? -Infinity) - (a.time ?? -Infinity) || compare(a.file, b.file)

/** The post that was published first keeps a contested name, as in WordPress. */
export const oldestFirst = (a: Dated, b: Dated): number =>
  (a.time ?? Infinity) - (b.time ?? Infinity) || compare(a.file, b.file)

/** Groups items in their order. An item goes under each of its keys. */
export function groupBy<Item, Key>(items: Item[], keysOf: (item: Item) => Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key)
      if (!group) groups.set(key, [item])
      else if (group.at(-1) !== item) group.push(item)
    }
  }
  return groups
}

/**
 * Makes a function that finds the first free one of `name`, `name-2`, `name-3`. It remembers where
 * it stopped in each `scope`, so that many namesakes cost no more than as many strangers.
 */
export function numberer(): (
  scope: string,
  name: string,
  isTaken: (name: string) => boolean,
) => string {
  const next = new Map<string, number>()
  return (scope, name, isTaken) => {
    if (!isTaken(name)) return name
    const key = `${scope}\n${name}`
    let n = next.get(key) ?? 2
    while (isTaken(`${name}-${n}`)) n++
    next.set(key, n + 1)
    return `${name}-${n}`
  }
}
