import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { ZodType } from 'zod'
import { shortHash } from '../hash.js'

export const cacheFolder = (siteDir: string): string => join(siteDir, '.cache/pictures-1')

/** A cached file's bytes, unless it is missing or no longer fits the checksum beside it. */
export function readCached(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file)
    return shortHash(bytes) === readFileSync(`${file}.sum`, 'utf8') ? bytes : undefined
  } catch {
    return undefined
  }
}

/** Returns whether the file could be written. Another process never sees a part of it. */
export function writeCached(file: string, content: string | Uint8Array): boolean {
  const draft = `${file}.${randomUUID()}.tmp`
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, content)
    renameSync(draft, file)
    writeFileSync(`${file}.sum`, shortHash(content))
    return true
  } catch {
    return false
  }
}

export interface Memo<Value> {
  get(key: string, compute: () => Promise<Value>): Promise<Value>
  /** Keeps what was asked for since it was opened, and forgets the rest. */
  save(): void
}

/** Answers that are kept between runs in one file. */
export function openMemo<Value>(file: string, schema: ZodType<Value>): Memo<Value> {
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
