import { decodeAddress } from '../../../formats/markdown/targets.js'

export const bareHost = (url: URL): string => url.host.replace(/^www\./, '')

/** An http(s) address, made absolute against another. */
export function webAddress(written: string, base?: string | URL | null): URL | null {
  const against = base && URL.canParse(String(base)) ? String(base) : undefined
  const url = URL.canParse(written, against) ? new URL(written, against) : null
  return url && /^https?:$/.test(url.protocol) ? url : null
}

/** The decoded path of an address, from the root of the old site. */
export function pathWithin(url: URL, home: URL | null): string {
  const base = decodeAddress(home?.pathname ?? '').replace(/\/$/, '')
  const path = decodeAddress(url.pathname).normalize('NFC')
  return `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) || '/' : path
}

/** Equal for the spellings of a path that WordPress takes for the same. */
export const pathKey = (path: string): string =>
  path
    .toLowerCase()
    .replace(/^\/index\.php/, '')
    .replace(/\/$/, '')

export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'))
    .join('/')
