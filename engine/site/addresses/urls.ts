import { shortHash } from '../../common/hash.js'
import { decodeAddress } from '../../formats/markdown/targets.js'
import type { Settings } from '../../settings/settings.js'
import { buildableName } from './windows.js'

/** The link to a path of the site, such as `/tag/辣/`. */
export function urlOf(path: string, { basePath }: Settings): string {
  const encoded = /^[\w/.-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/')
  return basePath + encoded.slice(1)
}

/** The file, relative to the output folder, that a static host serves for a path. */
export function fileOf(path: string): string {
  return path.slice(1) + (path.endsWith('/') ? 'index.html' : '')
}

export function pagedPath(base: string, page: number): string {
  return page > 1 ? `${base}page/${page}/` : base
}

export const THANKS_PATH = '/thank-you/'
export const SEARCH_PATH = '/search/'

/** File systems take 255 bytes in a name, and some only 1,024 in a whole path. */
const MAX_NAME = 240
const MAX_PATH = 600

function fit(text: string, limit: number): string {
  if (Buffer.byteLength(text) <= limit) return text
  return `${[...text].slice(0, 50).join('')}-${shortHash(text)}`
}

/** The path of some folders. What is too long for a file system is cut, and kept apart by a hash. */
export function folderPath(names: string[]): string {
  const kept = names.filter(Boolean).map((name) => fit(buildableName(name), MAX_NAME))
  return `/${fit(kept.join('/'), MAX_PATH)}/`
}

export const FEED_FILE = 'feed/index.xml'
export const SITEMAP_FILE = 'sitemap.xml'
export const ROBOTS_FILE = 'robots.txt'

/** A decoded path without the site's prefix, if it has that. */
export function withoutPrefix(path: string, { basePath }: Settings): string {
  const prefix = decodeAddress(basePath)
  return `${path}/`.startsWith(prefix) ? `/${path.slice(prefix.length)}` : path
}

/** The decoded path, without the site's host and prefix, and the query of an address. */
export function readAddress(
  written: string,
  settings: Settings,
): { path: string; query: URLSearchParams } {
  const [, path = '', query] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)([^#]*)/i.exec(written.trim()) ?? []
  const decoded = `/${decodeAddress(path).normalize('NFC')}`.replace(/\/+/g, '/')
  return { path: withoutPrefix(decoded, settings), query: new URLSearchParams(query) }
}
