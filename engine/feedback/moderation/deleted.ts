import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** A service's next export still has what was deleted here, so its id is kept, one to a line. */
const FILE = 'data/deleted-feedback.v1.txt'

export function noteDeleted(siteDir: string, id: string): void {
  const file = join(siteDir, FILE)
  mkdirSync(dirname(file), { recursive: true })
  appendFileSync(file, `${id}\n`)
}

export function deletedIds(siteDir: string): Set<string> {
  const file = join(siteDir, FILE)
  return new Set(existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [])
}
