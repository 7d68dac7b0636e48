import { isOwnPath } from './own-path.js'
import type { Reader } from './reader.js'
import { storedFor } from './stored.js'

export const SAVED_PREFIX = 'saved:'
export const NOTE_PREFIX = 'note:'

export interface Saved {
  version: 1
  url: string
  title: string
  /** In milliseconds since 1970. */
  savedAt: number
}

export function isSaved(value: unknown): value is Saved {
  const { url, title }: Record<string, unknown> = Object(value)
  return isOwnPath(url) && typeof title === 'string'
}

/** The reader's note on a recipe, given its id and then those that it had before. */
export function noteOf(reader: Reader, ids: () => readonly string[]): string {
  const values = storedFor(reader, NOTE_PREFIX, ids)
  return values.filter((it) => typeof it === 'string').join('\n\n')
}

/** Stores a value under a recipe's present id alone. Returns whether the browser has kept it. */
export function keep(reader: Reader, prefix: string, ids: string[], value: unknown): boolean {
  const [id, ...former] = ids
  if (reader.store(prefix + id, value) === false) return false
  for (const old of former) reader.store(prefix + old, null)
  return true
}
