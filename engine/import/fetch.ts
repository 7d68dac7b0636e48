const MAX_REDIRECTS = 5
/** Many sites turn away a request that names no program. */
const USER_AGENT = 'Mozilla/5.0 (compatible; Parboil)'

export const PICTURE_LIMITS = { bytes: 50e6, seconds: 60 }

export interface Rules {
  /** The most that the body may have, after decompression. */
  bytes: number
  /** For all of it, redirects and the body included. */
  seconds: number
  /** What messages call the server. */
  site: string
  isPage?: boolean
  /** Why an address must not be asked, or nothing. Each redirect comes here too. */
  refuses?(url: URL): string | Promise<string>
}

export type Fetched =
  { bytes: Buffer; url: URL; type: string } | { why: string; isPassing?: boolean }

async function bodyOf(response: Response, url: URL, limit: number): Promise<Fetched> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > limit) return { why: `it is larger than ${limit / 1e6} MB` }
    chunks.push(chunk)
  }
  const type = response.headers.get('content-type') ?? ''
  return size > 0 ? { bytes: Buffer.concat(chunks), url, type } : { why: 'it is empty' }
}

async function follow(start: URL, rules: Rules, signal: AbortSignal): Promise<Fetched> {
  const { site, isPage, refuses } = rules
  const sent = { 'user-agent': USER_AGENT, accept: isPage ? 'text/html, */*;q=0.8' : '*/*' }
  let url = start
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const why = /^https?:$/.test(url.protocol) ? await refuses?.(url) : 'it leads off the web'
    if (why) return { why }
    const response = await fetch(url, { redirect: 'manual', headers: sent, signal })
    const { status, headers } = response
    const isWrong = !isPage && /^text\/html/i.test(headers.get('content-type') ?? '')
    if (status === 200 && !isWrong) return bodyOf(response, url, rules.bytes)
    await response.body?.cancel()
    if (status === 200) return { why: `${site} sent a web page instead` }
    const location = headers.get('location')
    if (status < 300 || status > 399 || !location) {
      return { why: `${site} answered ${status}`, isPassing: status >= 500 || status === 429 }
    }
    url = new URL(location, url)
  }
  return { why: 'it redirects too often' }
}

/** One download, with bounded size, time and redirects. It never throws. */
export function fetchFile(url: URL, rules: Rules): Promise<Fetched> {
  const signal = AbortSignal.timeout(rules.seconds * 1000)
  return follow(url, rules, signal).catch(() => ({
    why: `${rules.site} did not answer${signal.aborted ? ` within ${rules.seconds} seconds` : ''}`,
    isPassing: true,
  }))
}
