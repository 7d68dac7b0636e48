import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { shortHash } from './hash.js'
import { rename } from './rename.js'

/** A cached file's bytes, unless it is missing or no longer fits the checksum beside it. */
export function readCached(
  file: string,
  read: (file: string) => Buffer = readFileSync,
): Buffer | undefined {
  try {
    const bytes = read(file)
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
    try {
      writeFileSync(draft, content)
      rename(draft, file)
    } finally {
      rmSync(draft, { force: true })
    }
    writeFileSync(`${file}.sum`, shortHash(content))
    return true
  } catch {
    return false
  }
}
