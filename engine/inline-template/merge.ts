import { isRecord } from '../common/is-record.js'
import type { Data } from './page-data.js'

/** Objects merge key by key into a new object, and anything else replaces. */
export function merge(base: unknown, added: unknown): unknown {
  return isRecord(base) && isRecord(added) ? mergeData(base, added) : added
}

export function mergeData(base: Data, added: Data): Data {
  // fromEntries defines properties, so a key called __proto__ is only a key.
  const merged = Object.entries(added).map(([key, value]) => [
    key,
    Object.hasOwn(base, key) ? merge(base[key], value) : value,
  ])
  return { ...base, ...Object.fromEntries(merged) }
}
