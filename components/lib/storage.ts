/** Where a reader's choices are kept between visits. No method throws. */
export interface ReaderStorage {
  /** Every entry that can be read. Values are unchecked JSON. */
  read(): Map<string, unknown>
  /** Sets one entry and touches no other. `null` removes it. */
  write(key: string, value: unknown): void
  /** Calls back when entries may have been changed from another page. */
  subscribe(listener: () => void): void
}

const FORMAT_VERSION = 1

/**
 * Keeps each entry under a localStorage key of its own, so a corrupt entry or a write from another
 * tab can destroy no other. What the browser refuses to store lasts as long as the page.
 */
export function openStorage(namespace: string): ReaderStorage {
  const prefix = `parboil:${FORMAT_VERSION}:${encodeURIComponent(namespace)}:`
  const unsaved = new Map<string, unknown>()

  return {
    read() {
      const entries = new Map<string, unknown>()
      for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
        if (!key.startsWith(prefix)) continue
        const value: unknown = attempt(() => JSON.parse(localStorage.getItem(key) ?? ''))
        entries.set(key.slice(prefix.length), value)
      }
      return new Map([...entries, ...unsaved])
    },

    write(key, value) {
      try {
        if (value === null) localStorage.removeItem(prefix + key)
        else localStorage.setItem(prefix + key, JSON.stringify(value))
        unsaved.delete(key)
      } catch {
        unsaved.set(key, value)
      }
    },

    subscribe(listener) {
      addEventListener('storage', ({ key }) => {
        if (key?.startsWith(prefix)) unsaved.delete(key.slice(prefix.length))
        listener()
      })
      // A page in the back/forward cache misses storage events.
      addEventListener('pageshow', listener)
    },
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
