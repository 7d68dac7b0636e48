import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { relativePath } from '../../common/paths.js'
import { SiteError, siteError } from '../../common/problems.js'
import { rename } from '../../common/rename.js'
import { walk } from '../../common/walk.js'
import { fold } from '../../site/source/site-files.js'

/** The files that a build wrote. It lives in the output, so it outlasts a deleted cache. */
const MANIFEST = '.parboil/files.json'

function readManifest(outDir: string): string[] {
  try {
    const { files } = JSON.parse(fs.readFileSync(join(outDir, MANIFEST), 'utf8'))
    return files.filter(
      (file: unknown) => typeof file === 'string' && !/(^|[/\\])\.\.([/\\]|$)/.test(file),
    )
  } catch {
    return []
  }
}

/** Removes a file and the folders that it leaves empty. Returns false if the file stays. */
function remove(outDir: string, file: string): boolean {
  const path = join(outDir, file)
  const isThere = (): boolean => fs.existsSync(path) && !fs.statSync(path).isDirectory()
  try {
    // Only a recursive removal is tried again.
    if (isThere()) fs.rmSync(path, { recursive: true, maxRetries: 5 })
    for (let dir = dirname(file); dir !== '.'; dir = dirname(dir)) {
      if (fs.existsSync(join(outDir, dir))) fs.rmdirSync(join(outDir, dir))
    }
  } catch {
    // A folder that is not ours, or that still holds something, ends the tidying.
  }
  return !isThere()
}

function writeManifest(outDir: string, files: string[]): void {
  fs.mkdirSync(dirname(join(outDir, MANIFEST)), { recursive: true })
  fs.writeFileSync(join(outDir, MANIFEST), JSON.stringify({ version: 1, files: files.toSorted() }))
}

/** The manifest goes first, so that a killed build's files are known; then what pages refer to. */
const rank = (name: string): number => ['assets', '.parboil'].indexOf(name)

/** Moves each file whole, and each folder that is new in one step. */
export function moveInto(from: string, to: string): void {
  if (!fs.statSync(to, { throwIfNoEntry: false })) return rename(from, to)
  const entries = fs.readdirSync(from, { withFileTypes: true })
  for (const entry of entries.sort((a, b) => rank(b.name) - rank(a.name))) {
    const move = entry.isDirectory() ? moveInto : rename
    move(join(from, entry.name), join(to, entry.name))
  }
}

/** The paths at which a file lies where a folder must go, or a folder where a file must. */
function obstacles(from: string, to: string): string[] {
  const target = fs.statSync(to, { throwIfNoEntry: false })
  if (!target) return []
  const isFolder = fs.statSync(from).isDirectory()
  if (isFolder !== target.isDirectory()) return [to]
  if (!isFolder) return []
  return fs.readdirSync(from).flatMap((name) => obstacles(join(from, name), join(to, name)))
}

/**
 * Moves the staged files into the output, which is to have `files`: those and the ones that it
 * keeps. Only files that a build wrote are removed, and none that `others` now have.
 */
export function publish(
  stagingDir: string,
  outDir: string,
  files: string[],
  alsoWritten: string[],
  others = new Set<string>(),
): void {
  const current = new Set([...files, ...others, MANIFEST])
  const stale = new Set([...readManifest(outDir), ...alsoWritten].filter((it) => !current.has(it)))
  const inTheWay = obstacles(stagingDir, outDir).flatMap((path) => {
    const inside = fs.statSync(path).isDirectory() ? walk(path, () => false) : ['']
    const found = inside.map((file) => relativePath(outDir, join(path, file)))
    if (found.every((file) => stale.has(file))) return path
    throw siteError(
      path,
      'This is in the way of the site, and Parboil did not write it. Move it away.',
    )
  })
  for (const path of inTheWay) fs.rmSync(path, { recursive: true })
  // Where case does not count, removing one of these later would remove its successor.
  const folded = new Set(stale.size > 0 ? files.map(fold) : [])
  for (const file of stale) if (folded.has(fold(file)) && stale.delete(file)) remove(outDir, file)

  // Stale files go last, and are listed until then, so that a build that stops here leaves no dead link.
  writeManifest(stagingDir, [...files, ...stale])
  moveInto(stagingDir, outDir)
  const left = [...stale].filter((file) => !remove(outDir, file))
  if (stale.size === 0) return
  writeManifest(stagingDir, [...files, ...left])
  rename(join(stagingDir, MANIFEST), join(outDir, MANIFEST))
  const message =
    'This is no longer part of the site, but could not be removed. Close what has it open, and build again.'
  if (left.length > 0)
    throw new SiteError(left.map((file) => ({ level: 'error', file: join(outDir, file), message })))
}
