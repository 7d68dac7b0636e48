import { renameSync } from 'node:fs'
import { codeOf } from './problems.js'

const WAITS_MS = [10, 30, 100, 300, 600, 1000, 2000]

/** Renames a file or folder. On Windows, a virus scanner or an indexer may hold it for a moment. */
export function rename(from: string, to: string): void {
  for (const wait of WAITS_MS) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!/^E(PERM|BUSY|ACCES)$/.test(codeOf(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
  renameSync(from, to)
}
