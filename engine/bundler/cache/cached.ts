import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import { memoize } from '../../common/memoize.js'
import { engineVersion, findPackage, packageRoot } from '../../common/package.js'
import { relativePath } from '../../common/paths.js'
import type { ThemeFiles } from '../theme-files.js'
import { pack, unpack } from './portable.js'
import { type Reads, watchReads } from './reads.js'

/** Gives the result of some bundling. `given` is all that it depends on besides what it reads. */
export type Cached = <T>(
  theme: ThemeFiles,
  name: string,
  given: unknown,
  work: () => Promise<T>,
) => Promise<T>

export const uncached: Cached = (_theme, _name, _given, work) => work()

const realRelativePath = (siteDir: string, path: string): string =>
  relativePath(siteDir, realpathSync.native(path))

/** A hash of what the same reads would give now, and when the latest of it changed. */
function readAgain(siteDir: string, reads: Reads): { seen: string; changedAt: number } {
  let changedAt = 0
  const place = (path = siteDir): string => realRelativePath(siteDir, path)
  function ifThere<T>(path: string, read: (path: string) => T): T | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false })
      changedAt = Math.max(changedAt, stats?.ctimeMs ?? 0)
      return stats && read(path)
    } catch {
      return undefined
    }
  }
  const content = (path: string) => ifThere(path, () => shortHash(readFileSync(path)))
  const listing = (folder: string): unknown[] =>
    readdirSync(folder, { withFileTypes: true }).map((it) =>
      it.isSymbolicLink() ? [it.name, ifThere(join(folder, it.name), place)] : it.name,
    )
  // Each package.json above a file has a say in how it is found and read.
  const manifests = memoize((folder: string): string =>
    folder === dirname(folder)
      ? ''
      : (content(join(folder, 'package.json')) ?? '') + manifests(dirname(folder)),
  )
  const seen = [
    [...reads.files].map(content),
    [...reads.folders].map((it) => ifThere(it, () => [place(it), listing(it), manifests(it)])),
    [...reads.packages].map(([from, names]) =>
      [...names].map((it) => place(findPackage(it, from))),
    ),
  ]
  return { seen: shortHash(JSON.stringify(seen)), changedAt }
}

interface Stored<T> {
  value: T
  reads: Reads
  seen: string
}

/** Keeps results in the site's .cache/, and reuses one while all that it read is the same. */
export const cachedOnDisk: Cached = async (theme, name, given, work) => {
  const { siteDir, roots, files, functions, appPlugins } = theme
  const file = join(siteDir, `.cache/theme-1/${name}`)
  const places = [[packageRoot], roots, [...files.values()], functions, appPlugins].map((paths) =>
    paths.map((path) => realRelativePath(siteDir, path)),
  )
  const key = shortHash(JSON.stringify([engineVersion(), [...files.keys()], places, given]))
  const bytes = readCached(file)
  if (bytes?.toString('latin1', 0, key.length) === key) {
    const stored = unpack<Stored<Awaited<ReturnType<typeof work>>>>(
      bytes.subarray(key.length),
      siteDir,
    )
    if (readAgain(siteDir, stored.reads).seen === stored.seen) return stored.value
  }

  const [value, reads] = await watchReads(work)
  if (!reads.isComplete) return value
  const { seen, changedAt } = readAgain(siteDir, reads)
  // The bundler may have seen an earlier state of a file that has changed since the start.
  if (changedAt < performance.timeOrigin) {
    const paths = new Set([siteDir, ...reads.files, ...reads.folders])
    writeCached(
      file,
      Buffer.concat([Buffer.from(key), pack({ value, reads, seen }, siteDir, paths)]),
    )
  }
  return value
}
