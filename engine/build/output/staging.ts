import * as fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { shortHash } from '../../common/hash.js'
import { isRunning } from '../../common/lock.js'
import { type OutputCache, type OutputEntry, stampOf } from './output-cache.js'

/** A file's content, or the file to copy. */
export type FileContent = string | Uint8Array | { from: string }

export const WORK_PREFIX = '.parboil-build-'

/** Removes what builds that were killed left behind. */
function sweep(dir: string): void {
  for (const name of fs.readdirSync(dir)) {
    const pid = name.startsWith(WORK_PREFIX) ? parseInt(name.slice(WORK_PREFIX.length)) : 0
    if (pid && (pid === process.pid || !isRunning(pid)))
      fs.rmSync(join(dir, name), { recursive: true, force: true })
  }
}

/**
 * A new folder to build in. It is on the output's file system, so that finished files can be moved
 * there whole: in the cache if that can be, else beside the output, else in it.
 */
export function makeWorkFolder(siteDir: string, outDir: string): string {
  fs.mkdirSync(dirname(outDir), { recursive: true })
  const { dev } = fs.statSync(fs.existsSync(outDir) ? outDir : dirname(outDir))
  const makeIn = (dir: string): string => {
    fs.mkdirSync(dir, { recursive: true })
    sweep(dir)
    return fs.realpathSync(fs.mkdtempSync(join(dir, `${WORK_PREFIX}${process.pid}-`)))
  }
  for (const dir of [join(siteDir, '.cache'), dirname(outDir)]) {
    try {
      const work = makeIn(dir)
      if (fs.statSync(work).dev === dev) return work
      fs.rmdirSync(work)
    } catch {
      // The next place may be writable.
    }
  }
  return makeIn(outDir)
}

/** Writes a file below a folder, and returns what it can be known by. */
export function writeInto(
  dir: string,
  file: string,
  content: FileContent,
): Pick<OutputEntry, 'stamp' | 'hash'> {
  const path = join(dir, file)
  fs.mkdirSync(dirname(path), { recursive: true })
  if (typeof content === 'object' && 'from' in content) {
    fs.copyFileSync(content.from, path)
    return { stamp: stampOf(fs.statSync(path)) }
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  fs.writeFileSync(path, bytes)
  return { stamp: stampOf(fs.statSync(path)), hash: shortHash(bytes) }
}

function keyOf(content: FileContent): string {
  if (typeof content !== 'object' || !('from' in content)) return shortHash(content)
  const stats = fs.statSync(content.from)
  return `${basename(content.from)} ${stampOf(stats)} ${stats.ctimeMs}`
}

/** Stages each file that the output does not already have. */
export function stageFiles(
  files: Iterable<[string, FileContent]>,
  stagingDir: string,
  cache: OutputCache,
): void {
  for (const [file, content] of files) {
    const key = keyOf(content)
    if (!cache.keep(file, key))
      cache.after.set(file, { key, ...writeInto(stagingDir, file, content) })
  }
}
