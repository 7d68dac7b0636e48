import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { siteError } from '../../common/problems.js'
import { walk } from '../../common/walk.js'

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

function remove(outDir: string, file: string): void {
  try {
    fs.rmSync(join(outDir, file), { force: true })
    for (let dir = dirname(file); dir !== '.'; dir = dirname(dir)) {
      if (fs.existsSync(join(outDir, dir))) fs.rmdirSync(join(outDir, dir))
    }
  } catch {
    // A folder that is not ours, or that still holds something, ends the tidying.
  }
}

/** Removes what earlier builds wrote and this one does not. */
function removeStale(
  outDir: string,
  files: string[],
  alsoWritten: string[],
  others: Set<string>,
): void {
  const current = new Set([...files, ...others])
  for (const file of new Set([...readManifest(outDir), ...alsoWritten])) {
    if (!current.has(file) && file !== MANIFEST) remove(outDir, file)
  }
}

function writeManifest(outDir: string, files: string[]): void {
  fs.mkdirSync(dirname(join(outDir, MANIFEST)), { recursive: true })
  fs.writeFileSync(join(outDir, MANIFEST), JSON.stringify({ version: 1, files: files.toSorted() }))
}

/** The manifest goes first, so that a killed build's files are known; then what pages refer to. */
const rank = (name: string): number => ['assets', '.parboil'].indexOf(name)

/** Moves each file whole, and each folder that is new in one step. */
export function moveInto(from: string, to: string): void {
  if (!fs.statSync(to, { throwIfNoEntry: false })) return fs.renameSync(from, to)
  const entries = fs.readdirSync(from, { withFileTypes: true })
  for (const entry of entries.sort((a, b) => rank(b.name) - rank(a.name))) {
    const move = entry.isDirectory() ? moveInto : fs.renameSync
    move(join(from, entry.name), join(to, entry.name))
  }
}

/** Throws if a file of someone else's lies where a folder must go, or a folder where a file must. */
function checkRoom(from: string, to: string, isStale: (path: string) => boolean): void {
  const target = fs.statSync(to, { throwIfNoEntry: false })
  if (!target) return
  const isFolder = fs.statSync(from).isDirectory()
  if (isFolder !== target.isDirectory()) {
    if (isStale(to)) return
    throw siteError(
      to,
      'This is in the way of the site, and Parboil did not write it. Move it away.',
    )
  }
  if (isFolder)
    for (const name of fs.readdirSync(from)) checkRoom(join(from, name), join(to, name), isStale)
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
  writeManifest(stagingDir, files)
  checkRoom(stagingDir, outDir, (path) => {
    const ours = new Set(
      [...readManifest(outDir), ...alsoWritten].map((file) => join(outDir, file)),
    )
    return (
      ours.has(path) ||
      (fs.statSync(path).isDirectory() &&
        walk(path, () => false).every((it) => ours.has(join(path, it))))
    )
  })
  removeStale(outDir, files, alsoWritten, others)
  moveInto(stagingDir, outDir)
}
