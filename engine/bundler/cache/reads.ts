import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Metafile } from 'esbuild'

/** What decided the output of some runs of the bundler, by absolute paths. */
export interface Reads {
  files: Set<string>
  /** A new file in one of these could take the place of one that was read. */
  folders: Set<string>
  /** The names of the packages that were looked for, by the folder that looked. */
  packages: Map<string, Set<string>>
  /** False if anything else may have been read. */
  isComplete: boolean
}

const PACKAGE_NAME = /^(@[^/]+\/)?[^./][^/]*/
/** An alias from package.json, or a pattern, can lead anywhere. */
const OPEN_ENDED = /^#|\*/

const watching = new Set<Reads>()

/** Runs some work, and gives with its result what the bundler read meanwhile. */
export async function watchReads<T>(work: () => Promise<T>): Promise<[T, Reads]> {
  const reads: Reads = {
    files: new Set(),
    folders: new Set(),
    packages: new Map(),
    isComplete: true,
  }
  watching.add(reads)
  try {
    return [await work(), reads]
  } finally {
    watching.delete(reads)
  }
}

/** For a tool whose reads cannot all be seen, such as a PostCSS plugin. Its work is never reused. */
export function noteUnknownRead(): void {
  for (const reads of watching) reads.isComplete = false
}

export function noteReads(siteDir: string, { inputs }: Metafile): void {
  for (const { files, folders, packages } of watching) {
    for (const [input, { imports }] of Object.entries(inputs)) {
      // A stylesheet may name a font as `a.woff2?v=1`.
      const file = [input, input.replace(/[?#][^/]*$/, '')]
        .map((it) => resolve(siteDir, it))
        .find((it) => existsSync(it))
      // The others are our own text, which names only the theme's files and ours.
      if (!file) continue
      const folder = dirname(file)
      files.add(file)
      folders.add(folder)
      for (const { path, kind, external, original = path } of imports) {
        if (external && (kind === 'url-token' || kind === 'import-rule')) continue
        if (OPEN_ENDED.test(original)) noteUnknownRead()
        const target = resolve(folder, original)
        folders.add(dirname(target))
        if (existsSync(`${target}/`)) folders.add(target)
        const name = PACKAGE_NAME.exec(original)?.[0]
        if (name) packages.set(folder, (packages.get(folder) ?? new Set<string>()).add(name))
      }
    }
  }
}
