import { type Stats, statSync } from 'node:fs'
import { join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import type { Problem } from '../../common/problems.js'

/** What is known of one file in the output. */
export interface Written {
  /** Stands for its content. */
  key: string
  /** Shows whether it is still the file that we wrote. Moving a file changes none of this. */
  stamp: string
  /** For a page: what it asked of the site, the hashed files that it uses, and its warnings. */
  page?: { reads: string[]; assets: string[]; problems: Problem[] }
}

export const stampOf = ({ size, mtimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ino}`

/** What the last build wrote to an output folder, and what this one does. */
export class Ledger {
  readonly before: ReadonlyMap<string, Written>
  readonly after = new Map<string, Written>()
  readonly #outDir: string
  readonly #file: string

  constructor(siteDir: string, outDir: string) {
    this.#outDir = outDir
    this.#file = join(siteDir, `.cache/output/1-${shortHash(outDir)}.json`)
    this.before = new Map(JSON.parse(readCached(this.#file)?.toString() ?? '[]'))
  }

  /** Whether the output has this file as the last build left it. */
  isIntact(file: string): boolean {
    const written = this.before.get(file)
    try {
      return written !== undefined && written.stamp === stampOf(statSync(join(this.#outDir, file)))
    } catch {
      return false
    }
  }

  /** Carries a file over from the last build if it has this key, and says whether it could. */
  keep(file: string, key?: string): boolean {
    const written = this.before.get(file)
    if (!written || (key !== undefined && written.key !== key) || !this.isIntact(file)) return false
    this.after.set(file, written)
    return true
  }

  save(): void {
    writeCached(this.#file, JSON.stringify([...this.after]))
  }
}
