import { isRecord } from '../../common/is-record.js'
import { type Data, lineOf, listOf } from '../read/values.js'

const MAX_DEPTH = 30

/** `Recipe`, `schema:Recipe` and `https://schema.org/Recipe` are all the same. */
export const isA = (thing: Data, type: string): boolean =>
  listOf(thing['@type'] ?? thing.type).some(
    (it) => lineOf(it).split(/[/:#]/).findLast(Boolean)?.toLowerCase() === type.toLowerCase(),
  )

/** Every object in some JSON, each before those within it. */
export function thingsIn(value: unknown, found: Data[] = [], depth = 0): Data[] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return found
  if (isRecord(value)) found.push(value)
  for (const each of Object.values(value)) thingsIn(each, found, depth + 1)
  return found
}

/** Gives the things that a property holds, whether in place or by reference to an `@id`. */
export type Resolve = (value: unknown) => unknown[]

export function resolverOf(things: Data[]): Resolve {
  const size = (thing: Data = {}) => Object.keys(thing).length
  const byId = new Map<unknown, Data>()
  for (const thing of things) {
    const id = thing['@id']
    if (id && size(thing) > Math.max(1, size(byId.get(id)))) byId.set(id, thing)
  }
  return (value) =>
    listOf(value).map((it) => (isRecord(it) && size(it) <= 2 && byId.get(it['@id'])) || it)
}

/** A property, however the site capitalised or prefixed its name. */
export function property(thing: Data, ...names: string[]): unknown {
  const keys = Object.keys(thing)
  const valueOf = (name: string) =>
    thing[keys.find((key) => key.split(/[/:]/).pop()?.toLowerCase() === name.toLowerCase()) ?? '']
  return names.map(valueOf).find((value) => listOf(value).length > 0)
}
