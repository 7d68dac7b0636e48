import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { exists, isInside } from '../../common/paths.js'
import { type Problem, SiteError } from '../../common/problems.js'

/** Texts by their path in the site, with forward slashes. */
export type Files = Record<string, string>

function obstacle(siteDir: string, file: string, fix: string): Problem | undefined {
  let path = ''
  for (const name of file.split('/')) {
    path = posix.join(path, name)
    const full = join(siteDir, path)
    if (!exists(full)) return undefined
    const problem = (message: string): Problem => ({ level: 'error', file: path, message })
    if (path === file) return problem(`This exists already, so nothing was written. ${fix}`)
    if (!statSync(full, { throwIfNoEntry: false })?.isDirectory()) {
      return problem('A folder is needed here, so nothing was written. Rename this.')
    }
    if (!isInside(realpathSync(siteDir), realpathSync(full))) {
      return problem('This links outside the site, so nothing was written. Add the file by hand.')
    }
  }
  return undefined
}

/** Writes all the files, or none if one is in the way. `fix` says what to do about that. */
export function createFiles(
  siteDir: string,
  files: Record<string, string | Uint8Array>,
  fix: string,
): void {
  const problems = Object.keys(files).flatMap((file) => obstacle(siteDir, file, fix) ?? [])
  if (problems.length > 0) {
    throw new SiteError([...new Map(problems.map((it) => [it.file, it])).values()])
  }
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(siteDir, file)), { recursive: true })
    writeFileSync(join(siteDir, file), text, { flag: 'wx' })
  }
}

/** What `parboil new` writes, and what it tells the user to do next. */
export interface Scaffold {
  files: Files
  /** Runs once the files are written, and returns what to say of it. */
  finish?(): string
  next: string
}
