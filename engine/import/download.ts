import { setTimeout as sleep } from 'node:timers/promises'

const LIMITS = { bytes: 50_000_000, seconds: 60, tries: 3, redirects: 5, failuresInARow: 8 }

export type Fetched = { bytes: Buffer } | { why: string; isPassing?: boolean }

async function bodyOf(response: Response): Promise<Fetched> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > LIMITS.bytes) return { why: `it is larger than ${LIMITS.bytes / 1e6} MB` }
    chunks.push(chunk)
  }
  return size > 0 ? { bytes: Buffer.concat(chunks) } : { why: 'it is empty' }
}

async function request(start: URL, hosts: Set<string>): Promise<Fetched> {
  const signal = AbortSignal.timeout(LIMITS.seconds * 1000)
  let url = start
  for (let hop = 0; hop <= LIMITS.redirects; hop++) {
    if (!/^https?:$/.test(url.protocol) || !hosts.has(url.host)) {
      return { why: 'it leads away from the old site' }
    }
    const response = await fetch(url, { redirect: 'manual', signal })
    const { status, headers } = response
    const isPage = /^text\/html/i.test(headers.get('content-type') ?? '')
    if (status === 200 && !isPage) return bodyOf(response)
    await response.body?.cancel()
    if (status === 200) return { why: 'the old site sent a web page instead' }
    const location = headers.get('location')
    if (status < 300 || status > 399 || !location) {
      return { why: `the old site answered ${status}`, isPassing: status >= 500 || status === 429 }
    }
    url = new URL(location, url)
  }
  return { why: 'it redirects too often' }
}

/** Makes a function that fetches from these hosts alone, and gives up on one that is down. */
export function downloader(hosts: Set<string>): (url: URL) => Promise<Fetched> {
  const failures = new Map<string, number>()
  return async (url) => {
    const noAnswer = { why: 'the old site did not answer', isPassing: true }
    if ((failures.get(url.host) ?? 0) >= LIMITS.failuresInARow) return noAnswer
    for (let tries = 1; ; tries++) {
      const fetched: Fetched = await request(url, hosts).catch(() => noAnswer)
      const hasFailed = 'why' in fetched && fetched.isPassing
      if (!hasFailed || tries === LIMITS.tries) {
        failures.set(url.host, hasFailed ? (failures.get(url.host) ?? 0) + 1 : 0)
        return fetched
      }
      await sleep(400 * tries)
    }
  }
}
