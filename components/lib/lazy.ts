/**
 * Wraps an `import()` so that it gives undefined if it fails, and can be tried again. Chromium
 * remembers a failed import, but its error names the address, which can be varied.
 */
export function lazy<Module>(load: () => Promise<Module>): () => Promise<Module | undefined> {
  let loading: Promise<Module | undefined> | undefined
  function retry(error: unknown): Promise<Module> {
    const [url] = /http\S+\.js$/.exec(String(error)) ?? []
    return url ? import(`${url}?${Date.now()}`) : Promise.reject(error)
  }
  return () =>
    (loading ??= load()
      .catch(retry)
      .catch(() => (loading = undefined)))
}

/** Fetches a tool's code once the page has settled, so that it is there if the connection drops. */
export function preload(load: () => unknown): void {
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load, { timeout: 2000 })
  else setTimeout(load, 200)
  addEventListener('online', load)
}
