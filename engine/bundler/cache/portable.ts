import { resolve } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { isRecord } from '../../common/is-record.js'
import { packageRoot } from '../../common/package.js'
import { relativePath } from '../../common/paths.js'

const FROM_SITE = '\0site\0'
/** Bundles name our files by the way to them from the site. */
const WAY = '\0way\0'

/** A copy of some data, with each of its strings changed. */
function mapStrings<T>(value: T, change: (text: string) => string): T
function mapStrings(value: unknown, change: (text: string) => string): unknown {
  const map = (it: unknown): unknown => mapStrings(it, change)
  if (typeof value === 'string') return change(value)
  if (value instanceof Uint8Array) return value
  if (value instanceof Set) return new Set([...value].map(map))
  if (value instanceof Map) return new Map([...value].map(([key, it]) => [map(key), map(it)]))
  if (Array.isArray(value)) return value.map(map)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, map(it)]))
}

/** Plain data, maps and sets as bytes. Its strings that are among `paths` are stored as relative. */
export function pack(value: unknown, siteDir: string, paths: Set<string>): Buffer {
  const way = relativePath(siteDir, packageRoot)
  return serialize(
    mapStrings(value, (text) => {
      const short = paths.has(text) ? FROM_SITE + relativePath(siteDir, text) : text
      return way.startsWith('..') ? short.replaceAll(way, WAY) : short
    }),
  )
}

export function unpack<T>(bytes: Buffer, siteDir: string): T {
  const way = relativePath(siteDir, packageRoot)
  return mapStrings(deserialize(bytes), (short) => {
    const text = short.replaceAll(WAY, () => way)
    return text.startsWith(FROM_SITE) ? resolve(siteDir, text.slice(FROM_SITE.length)) : text
  })
}
