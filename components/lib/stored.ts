import type { Reader } from './reader.js'

/**
 * What is stored under a prefix for each of a recipe's ids. While nothing is stored, as at build
 * time, the ids are not read, so that recipes can share a prerender.
 */
export function storedFor(reader: Reader, prefix: string, ids: () => readonly string[]): unknown[] {
  return reader.stored.size === 0 ? [] : ids().map((id) => reader.stored.get(prefix + id))
}
