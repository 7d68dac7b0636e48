import { join } from 'node:path'
import type { ZodType } from 'zod'
import { readCached, writeCached } from '../../common/cache-file.js'

export const cacheFolder = (siteDir: string): string => join(siteDir, '.cache/pictures-1')

export interface DiskCache<Value> {
  get(key: string, compute: () => Promise<Value>): Promise<Value>
  /** Keeps what was asked for since it was opened, and forgets the rest. */
  save(): void
}

/** Answers that are kept between runs in one file. */
export function openDiskCache<Value>(file: string, schema: ZodType<Value>): DiskCache<Value> {
  const stored = new Map<string, unknown>(JSON.parse(readCached(file)?.toString() ?? '[]'))
  const used = new Map<string, Value>()
  let isChanged = false
  return {
    async get(key, compute) {
      const known = schema.safeParse(used.has(key) ? used.get(key) : stored.get(key))
      const value = known.success ? known.data : await compute()
      isChanged ||= !known.success
      used.set(key, value)
      return value
    },
    save() {
      if (isChanged || used.size !== stored.size) writeCached(file, JSON.stringify([...used]))
    },
  }
}
