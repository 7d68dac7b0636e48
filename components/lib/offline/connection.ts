/**
 * Whether the site itself is out of reach. `navigator.onLine` is true on any Wi-Fi, and one request
 * may fail or be slow for reasons of its own. The worker lets HEAD through, and may ask too.
 */
export function isCutOff(timeoutMs = 15_000): Promise<boolean> {
  return fetch(location.pathname, {
    method: 'HEAD',
    cache: 'no-store',
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutMs),
  }).then(
    () => false,
    () => true,
  )
}
