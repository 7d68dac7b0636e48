import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { shortHash } from '../../common/hash.js'
import { codeOf } from '../../common/problems.js'
import { cacheFolder, openDiskCache } from './cache.js'
import { examine } from './examine.js'
import { inParallel } from './in-parallel.js'
import { hasLocation } from './location.js'
import { type Picture, VARIANTS_VERSION } from './picture.js'
import type { Pixels } from './pixels.js'

const SHAPE = z.object({
  kind: z.enum(['still', 'animated', 'svg', 'bmp', 'png']),
  width: z.number(),
  height: z.number(),
})

export const pictureHash = (bytes: Uint8Array): string =>
  shortHash(`${VARIANTS_VERSION} ${shortHash(bytes)}`).slice(0, 12)

export interface Survey {
  /** Without those that are damaged or cannot be opened. */
  pictures: Map<string, Picture>
  located: Set<string>
}

/** Gets each still picture that had to be decoded, so that it need not be decoded again. */
export type OnDecoded = (source: string, picture: Picture, pixels: Pixels) => Promise<void>

/**
 * Measures some files, and looks for a location in others. All are paths in the site's folder.
 * Findings are kept by content, so a fresh checkout with an old cache only has to hash its files.
 */
export async function survey(
  siteDir: string,
  toMeasure: Set<string>,
  toLocate: Set<string>,
  onDecoded?: OnDecoded,
): Promise<Survey> {
  const folder = cacheFolder(siteDir)
  const hashes = openDiskCache(join(folder, 'hashes.json'), z.string())
  const shapes = openDiskCache(join(folder, 'shapes.json'), SHAPE.nullable())
  const locations = openDiskCache(join(folder, 'locations.json'), z.boolean())
  const found: Survey = { pictures: new Map(), located: new Set() }

  async function look(source: string): Promise<void> {
    const path = join(siteDir, source)
    let bytes: Buffer | undefined
    const read = async (): Promise<Buffer> => (bytes ??= await readFile(path))
    const { size, mtimeMs, ctimeMs } = statSync(path)
    const stamp = [VARIANTS_VERSION, size, mtimeMs, ctimeMs, source].join(' ')
    const hash = await hashes.get(stamp, async () => pictureHash(await read()))
    if (toMeasure.has(source)) {
      const shape = await shapes.get(hash, async () => {
        const { shape, pixels } = (await examine(await read())) ?? {}
        if (shape && pixels) await onDecoded?.(source, { hash, ...shape }, pixels)
        return shape ?? null
      })
      if (shape) found.pictures.set(source, { hash, ...shape })
    }
    if (
      toLocate.has(source) &&
      (await locations.get(hash, async () => hasLocation(await read())))
    ) {
      found.located.add(source)
    }
  }

  await inParallel('Reading pictures', [...new Set([...toMeasure, ...toLocate])], (source) =>
    look(source).catch((error: unknown) => {
      const isUnreadable = /^E[A-Z]+$/.test(codeOf(error) ?? '')
      if (!isUnreadable) throw error
    }),
  )
  for (const memo of [hashes, shapes, locations]) memo.save()
  return found
}
