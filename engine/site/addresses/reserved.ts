import type { Settings } from '../../settings/settings.js'
import type { Archive } from './archives.js'
import { SEARCH_PATH, THANKS_PATH } from './urls.js'

/** All that is below these folders belongs to the engine. */
export const ENGINE_FOLDER = /^\/(api|assets)(?=\/)/

const FIXED = new Set(['/feed/', '/404.html', SEARCH_PATH, THANKS_PATH])

export const isEnginePath = (path: string): boolean => FIXED.has(path) || ENGINE_FOLDER.test(path)

/** Whether a post must keep off an address. A page may stand in for a few of the built-in ones. */
export function isReserved(
  path: string,
  isPage: boolean,
  archives: Map<string, Archive>,
  settings: Settings,
): boolean {
  const kind = archives.get(path)?.subject.kind
  if (isPage && (kind === 'type' || path === SEARCH_PATH || path === THANKS_PATH)) return false
  if (kind || isEnginePath(path) || /\/(page\/\d+\/|index\.html)$/.test(path)) return true
  if (path.endsWith('/feed/') && archives.has(path.slice(0, -'feed/'.length))) return true
  // Also a year that has no archive yet, or its first post would move this one.
  return settings.archives.includes('year') && /^\/(19|20)\d\d\/$/.test(path)
}
