const MINUTE = 60_000

interface RateLimit {
  /** Counts one use. Returns 0 if it is allowed, else the seconds to wait. */
  (address: string, most: number): number
  forget(address: string): void
}

/** A client's minutes start at its first use. Past `maxClients`, the oldest is forgotten. */
export function createRateLimit(maxClients = 10_000, minutes = 1): RateLimit {
  // In order of start, so the expired ones come first.
  const windows = new Map<string, { end: number; count: number }>()

  function count(address: string, most: number): number {
    const now = performance.now()
    const client = clientOf(address)
    for (const [key, { end }] of windows) {
      if (end > now && (windows.size < maxClients || windows.has(client))) break
      windows.delete(key)
    }
    const window = windows.get(client) ?? { end: now + minutes * MINUTE, count: 0 }
    windows.set(client, window)
    return ++window.count > most ? Math.ceil((window.end - now) / 1000) : 0
  }
  return Object.assign(count, { forget: (address: string) => windows.delete(clientOf(address)) })
}

/** One household has a whole IPv6 /64, so its addresses count as one client. */
function clientOf(address: string): string {
  if (address.includes('.') || !address.includes(':')) return address.replace(/^::ffff:/i, '')
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0')
  return [...head, ...zeros, ...tail].slice(0, 4).join(':')
}
