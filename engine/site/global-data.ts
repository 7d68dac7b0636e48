import { deserialize, serialize } from 'node:v8'

/**
 * Eleventy's global data by name, each serialized so that threads can share it, or null if it cannot
 * be. A text in its place says why the data did not load.
 */
export type GlobalData = Map<string, string | null> | string

export function serializeData(data: object): GlobalData {
  return new Map(
    Object.entries(data).map(([name, value]) => {
      try {
        return [name, serialize(value).toString('latin1')]
      } catch {
        return [name, null]
      }
    }),
  )
}

export const deserializeValue = <Value>(text: string): Value =>
  deserialize(Buffer.from(text, 'latin1'))
