import { readFileSync, type Stats, statSync } from 'node:fs'
import { join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import { memoize } from '../../common/memoize.js'
import { relativePath } from '../../common/paths.js'
import type { Problem } from '../../common/problems.js'

/** What is known of one file in the output. */
export interface OutputEntry {
  /** Stands for all that it was made from. */
  key: string
  /** Shows at once that it is still the file that we wrote. Moving a file changes none of this. */
  stamp: string
  /** Shows the same of a copy, as in an output folder that a host has restored. */
  hash?: string
  /** For a page: what it read, the hashed files that it uses, and its warnings. */
  page?: { dependencies: string[]; assets: string[]; problems: Problem[] }
}

export const stampOf = ({ size, mtimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ino}`

/** Most pages read and link the same things, so each such text is stored once, in `texts`. */
interface Stored {
  texts: string[]
  rows: [file: string, key: string, stamp: string, hash: string, page: StoredPage | null][]
}
type StoredPage = [dependencies: number[], assets: number[], problems: Problem[]]

function encode(entries: Map<string, OutputEntry>): Stored {
  const texts: string[] = []
  const numberOf = memoize((text: string) => texts.push(text) - 1)
  const rows: Stored['rows'] = [...entries].map(([file, { key, stamp, hash = '', page }]) => [
    file,
    key,
    stamp,
    hash,
    page ? [page.dependencies.map(numberOf), page.assets.map(numberOf), page.problems] : null,
  ])
  return { texts, rows }
}

function decode({ texts, rows }: Stored): Map<string, OutputEntry> {
  const textOf = (number: number): string => texts[number] ?? ''
  const pageOf = ([dependencies, assets, problems]: StoredPage): OutputEntry['page'] => ({
    dependencies: dependencies.map(textOf),
    assets: assets.map(textOf),
    problems,
  })
  return new Map(
    rows.map(([file, key, stamp, hash, page]) => [
      file,
      { key, stamp, hash, page: page ? pageOf(page) : undefined },
    ]),
  )
}

/** What the last build wrote to an output folder, and what this one does. */
export class OutputCache {
  readonly before: ReadonlyMap<string, OutputEntry>
  readonly after = new Map<string, OutputEntry>()
  /** False when every file must be written again. */
  mayKeep = true
  readonly #outDir: string
  readonly #file: string

  constructor(siteDir: string, outDir: string) {
    this.#outDir = outDir
    this.#file = join(siteDir, `.cache/output/3-${shortHash(relativePath(siteDir, outDir))}.json`)
    const stored = readCached(this.#file)
    this.before = stored ? decode(JSON.parse(stored.toString())) : new Map()
  }

  /** Whether the output has this file as the last build left it. */
  isIntact(file: string): boolean {
    const entry = this.before.get(file)
    if (!entry || !this.mayKeep) return false
    try {
      const path = join(this.#outDir, file)
      const stamp = stampOf(statSync(path))
      if (entry.hash && entry.stamp !== stamp && entry.hash === shortHash(readFileSync(path)))
        entry.stamp = stamp
      return entry.stamp === stamp
    } catch {
      return false
    }
  }

  /** Carries a file over from the last build if it has this key, and says whether it could. */
  keep(file: string, key?: string): boolean {
    const entry = this.before.get(file)
    if (!entry || (key !== undefined && entry.key !== key) || !this.isIntact(file)) return false
    this.after.set(file, entry)
    return true
  }

  save(): void {
    writeCached(this.#file, JSON.stringify(encode(this.after)))
  }
}
