import {
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { shortHash } from '../common/hash.js'
import { exists, isInside, relativePath } from '../common/paths.js'
import { siteError } from '../common/problems.js'
import { rename } from '../common/rename.js'

/** Null if there is no plain file. */
export function hashOfFile(path: string): string | null {
  const isFile = lstatSync(path, { throwIfNoEntry: false })?.isFile()
  return isFile ? shortHash(readFileSync(path)) : null
}

/** Refuses a file whose folder lies outside the site, by its name or through a link. */
export function checkInside(siteDir: string, file: string): void {
  const path = resolve(siteDir, file)
  let above = dirname(path)
  if (isInside(siteDir, above)) {
    while (above !== siteDir && !exists(above)) above = dirname(above)
    if (above === siteDir) return
    const isFolder = statSync(above, { throwIfNoEntry: false })?.isDirectory()
    if (isFolder && isInside(realpathSync(siteDir), realpathSync(above))) return
  }
  throw siteError(
    relativePath(siteDir, above),
    'This is no folder inside the site, and the import writes nowhere else. Move it aside, or make it a real folder.',
  )
}

/** Writes a file whole or not at all. */
export function writeInside(siteDir: string, file: string, content: string | Uint8Array): void {
  checkInside(siteDir, file)
  const path = join(siteDir, file)
  const temporary = join(dirname(path), `.${shortHash(basename(path))}.part`)
  mkdirSync(dirname(path), { recursive: true })
  rmSync(temporary, { force: true })
  writeFileSync(temporary, content, { flag: 'wx' })
  rename(temporary, path)
}
