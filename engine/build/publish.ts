import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { walk } from '../walk.js'

/** The files that a build wrote. It lives in the output, so it outlasts a deleted cache. */
const MANIFEST = '.parboil/files.json'

function readManifest(outDir: string): string[] {
  try {
    const { files } = JSON.parse(readFileSync(join(outDir, MANIFEST), 'utf8'))
    return files.filter(
      (file: unknown) => typeof file === 'string' && !file.split(/[/\\]/).includes('..'),
    )
  } catch {
    return []
  }
}

function remove(outDir: string, file: string): void {
  rmSync(join(outDir, file), { force: true })
  try {
    for (let dir = dirname(file); dir !== '.'; dir = dirname(dir)) rmdirSync(join(outDir, dir))
  } catch {
    // The first folder that still holds something ends the tidying.
  }
}

/** Removes what the last build wrote and this one does not. */
export function removeStale(outDir: string, files: string[]): void {
  const current = new Set(files)
  for (const file of readManifest(outDir)) if (!current.has(file)) remove(outDir, file)
}

export function writeManifest(outDir: string, files: string[]): void {
  mkdirSync(dirname(join(outDir, MANIFEST)), { recursive: true })
  writeFileSync(join(outDir, MANIFEST), JSON.stringify({ version: 1, files }))
}

/** Moves a finished build into the output folder. Only files that a build wrote are removed. */
export function publish(stagingDir: string, outDir: string): void {
  const files = walk(stagingDir, () => false)
  removeStale(outDir, files)
  writeManifest(stagingDir, files)
  if (!existsSync(outDir)) return renameSync(stagingDir, outDir)
  for (const file of [MANIFEST, ...files]) {
    mkdirSync(dirname(join(outDir, file)), { recursive: true })
    renameSync(join(stagingDir, file), join(outDir, file))
  }
}
