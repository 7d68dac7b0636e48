/** The number that this browser keeps under a key, or 0. */
export function read(key: string): number {
  try {
    return Number(JSON.parse(localStorage.getItem(key) ?? '0')) || 0
  } catch {
    return 0
  }
}

export function write(key: string, value: number): void {
  try {
    if (value) localStorage.setItem(key, JSON.stringify(value))
    else localStorage.removeItem(key)
  } catch {
    // Storage is blocked or full, so the value lasts as long as the page.
  }
}

/** Calls `load` now, after a change in another tab, and when Back returns to this page. */
export function follow(load: () => void): void {
  load()
  addEventListener('storage', load)
  addEventListener('pageshow', (event) => event.persisted && load())
}
