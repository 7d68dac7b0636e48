import { mkdirSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf } from '../../common/problems.js'

/** A lock this old was left by a command that was killed. */
const ABANDONED_MS = 30_000

function take(lock: string): boolean {
  try {
    mkdirSync(lock)
    return true
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
    if (Math.abs(Date.now() - since) > ABANDONED_MS) rmSync(lock, { recursive: true, force: true })
    return false
  }
}

/** Makes commands take turns with a site's review files, so that none undoes another's change. */
export async function withReviewsLocked<T>(siteDir: string, change: () => T): Promise<T> {
  const lock = join(siteDir, '.cache/reviews.lock')
  mkdirSync(dirname(lock), { recursive: true })
  while (!take(lock)) await setTimeout(25)
  try {
    return change()
  } finally {
    rmSync(lock, { recursive: true, force: true })
  }
}
