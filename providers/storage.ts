import type { ReaderStorage } from 'parboil/browser'

const FORMAT_VERSION = 1

/**
 * Keeps each entry under a localStorage key of its own, so a corrupt entry or a write from another
 * tab can destroy no other. What the browser refuses to store lasts as long as the page.
 */
export default function openStorage({ namespace }: { namespace: string }): ReaderStorage {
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
        return true
      } catch {
        unsaved.set(key, value)
        return false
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
