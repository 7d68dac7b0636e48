import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import { engineVersion } from '../../common/package.js'
import type { Settings } from '../../settings/settings.js'
import type { ParsedFile } from './parsed-file.js'
import type { Syntax } from './syntax.js'

/** An edit rewrites one shard, and not the whole cache. */
const SHARDS = 16

/** The first line of a shard. The heads and bodies follow in its order. */
interface Index {
  key: string
  files: [file: string, hash: string, headSize: number, bodySize: number][]
}

const shardFile = (siteDir: string, shard: number): string =>
  join(siteDir, `.cache/content/${shard}`)

/** Files parse the same while this stays the same. */
export const parseKey = (settings: Settings, syntax: Syntax): string =>
  shortHash(engineVersion() + JSON.stringify(settings) + syntax.key)

/** Reads straight into memory that threads share. */
function readShared(path: string): Buffer {
  const file = openSync(path, 'r')
  try {
    const bytes = Buffer.from(new SharedArrayBuffer(fstatSync(file).size))
    return bytes.subarray(0, readSync(file, bytes))
  } finally {
    closeSync(file)
  }
}

function readShard(path: string, key: string): ParsedFile[] {
  const bytes = readCached(path, readShared)
  if (!bytes) return []
  const start = bytes.indexOf('\n') + 1
  const index: Index = JSON.parse(bytes.toString('utf8', 0, start))
  if (index.key !== key) return []
  let at = start
  const take = (size: number): Uint8Array => bytes.subarray(at, (at += size))
  return index.files.map(([file, hash, head, body]) => ({
    file,
    hash,
    head: take(head),
    body: take(body),
  }))
}

export function readParseCache(siteDir: string, key: string): ParsedFile[] {
  return Array.from({ length: SHARDS }, (_, n) => readShard(shardFile(siteDir, n), key)).flat()
}

/** Saves the shards in which `files` differ from `cached`. */
export function writeParseCache(
  siteDir: string,
  key: string,
  files: ParsedFile[],
  cached: ParsedFile[],
): void {
  const shardOf = ({ file }: ParsedFile): number => crc32(file) % SHARDS
  const [now, before] = [new Set(files), new Set(cached)]
  const changed = [...files.filter((it) => !before.has(it)), ...cached.filter((it) => !now.has(it))]
  for (const shard of new Set(changed.map(shardOf))) {
    const own = files.filter((it) => shardOf(it) === shard)
    const index: Index = {
      key,
      files: own.map(({ file, hash, head, body }) => [file, hash, head.length, body.length]),
    }
    const pieces = own.flatMap(({ head, body }) => [head, body])
    writeCached(
      shardFile(siteDir, shard),
      Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...pieces]),
    )
  }
}
