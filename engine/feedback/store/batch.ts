import { setImmediate } from 'node:timers/promises'

/**
 * Lets items that arrive together share one `commit`, and so one wait for the disk. Each promise
 * settles as the commit that held its item does. One commit runs at a time.
 */
export function batched<Item>(commit: (items: Item[]) => Promise<void>): {
  add(item: Item): Promise<void>
  idle(): Promise<void>
} {
  let open: { items: Item[]; done: Promise<void> } | undefined
  let last = Promise.resolve()

  return {
    add(item) {
      if (!open) {
        const items: Item[] = []
        const done = last.then(async () => {
          await setImmediate()
          open = undefined
          await commit(items)
        })
        open = { items, done }
        last = done.catch(() => {})
      }
      open.items.push(item)
      return open.done
    },
    idle: () => last,
  }
}
