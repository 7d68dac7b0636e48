import { isRecord } from '../../../common/is-record.js'
import { htmlToText } from '../../markdown/text.js'
import type { Item } from '../wxr/item.js'
import { type PhpValue, unserialize } from '../wxr/unserialize.js'

export const metaOf = (item: Item, key: string): string => item.meta.get(key)?.[0]?.trim() ?? ''

/** A custom field that holds an array. Undefined if it is damaged. */
export function arrayMetaOf(item: Item, key: string): PhpValue | undefined {
  const written = metaOf(item, key)
  const value = written ? unserialize(written) : null
  // A migration can serialise a value a second time.
  return typeof value === 'string' && value.startsWith('a:') ? unserialize(value) : value
}

export const termsOf = (item: Item, ...taxonomies: string[]): string[] =>
  item.terms.filter(({ taxonomy }) => taxonomies.includes(taxonomy)).map(({ name }) => name)

/** The entries of a PHP array or of JSON, whichever shape a plugin's version gave it. */
export function entriesOf(value: unknown): [string, unknown][] {
  if (value instanceof Map) return [...value]
  return Array.isArray(value) || isRecord(value) ? Object.entries(value) : []
}

export const fieldOf = (value: unknown, key: string): unknown =>
  entriesOf(value).find(([name]) => name === key)?.[1]

export const listOf = (value: unknown, key?: string): unknown[] =>
  entriesOf(key === undefined ? value : fieldOf(value, key)).map(([, each]) => each)

export function textOf(value: unknown, key?: string): string {
  const field = key === undefined ? value : fieldOf(value, key)
  return typeof field === 'string' || typeof field === 'number' ? String(field).trim() : ''
}

/** Plain names, from a list or from HTML with commas. */
export const namesOf = (value: unknown): string[] =>
  [value, ...listOf(value)]
    .flatMap((each) => htmlToText(textOf(each)).split(','))
    .map((name) => name.trim())
    .filter(Boolean)
