import { isIP } from 'node:net'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'

export interface Sender {
  allowed: boolean
  /** The sending page's origin, if it is on the site's list. */
  listed?: string
  /** What goes before a path to link to the site's pages: an origin of the site's, or nothing. */
  pagesOrigin: string
}

/** Judges the page that sent a request. One with no `Origin` did not come from a browser. */
export function senderOf({ headers, url }: Request, site: FeedbackSite): Sender {
  const origin = headers.get('origin')
  const listed = site.origins.find((it) => it === origin)
  // The scheme is left out, since a proxy may have ended HTTPS.
  const host = origin && URL.canParse(origin) ? new URL(origin).host : undefined
  const ownHosts = [
    new URL(url).host,
    ...(site.trustProxy > 0 ? valuesOf(headers, 'x-forwarded-host') : []),
  ]
  // A browser's own word holds behind any proxy, and when a referrer policy makes `Origin` null.
  const isOwn =
    headers.get('sec-fetch-site') === 'same-origin' || ownHosts.some((own) => own === host)
  return {
    allowed: origin === null || isOwn || listed !== undefined,
    listed,
    pagesOrigin: listed && !isOwn ? listed : site.pagesOrigin,
  }
}

/** Each trusted proxy adds one address on the right. Any further left, the client wrote itself. */
export function addressOf({ headers }: Request, trustProxy: number, peer = ''): string {
  if (trustProxy === 0) return peer
  const [entry = ''] = valuesOf(headers, 'x-forwarded-for').slice(-trustProxy)
  // Some proxies add a port.
  const address = entry.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2').replace(/%.*/, '')
  return isIP(address) ? address : peer
}

function valuesOf(headers: Headers, name: string): string[] {
  return (headers.get(name)?.split(',') ?? []).map((value) => value.trim())
}
