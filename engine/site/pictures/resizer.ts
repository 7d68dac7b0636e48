import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { groupBy } from '../order.js'
import type { Site } from '../site.js'
import { inParallel } from './in-parallel.js'
import type { Pixels } from './pixels.js'
import type { OnDecoded } from './survey.js'
import { getVariant, listNeeds, listVariants, ordersFor, variantFolder } from './variants.js'

/** What to copy or write, by path in the output. */
type Files = Map<string, Uint8Array | { from: string }>

/** About 25 photos, whatever the size of their files. */
const WAITING_BYTES = 128 * 2 ** 20

/** Removes the variants of pictures that the site no longer has. */
export function pruneVariants(site: Site, siteDir: string): void {
  const hashes = new Set(listNeeds(site).map(({ picture }) => picture?.hash))
  const folder = variantFolder(siteDir)
  try {
    for (const name of readdirSync(folder)) {
      if (!hashes.has(name.replace(/[-.].*/s, ''))) rmSync(join(folder, name), { force: true })
    }
  } catch {
    // What cannot be tidied only takes up room.
  }
}

/**
 * Makes one build's variants. No page can be made until every picture has been decoded, since a
 * damaged one is left out. Encoding can wait, and is then done beside the pages.
 */
export class Resizer {
  readonly #siteDir: string
  /** By the picture's hash. */
  readonly #waiting = new Map<string, Pixels>()
  #room: number
  #isStopped = false

  /** `room` is how many bytes of pixels may wait. */
  constructor(siteDir: string, room = WAITING_BYTES) {
    this.#siteDir = siteDir
    this.#room = room
  }

  /** Takes the pixels of a site's survey. Those that find no room are encoded at once. */
  receiverFor(site: Site): OnDecoded {
    const bySource = groupBy(listNeeds(site), ({ source }) => [source])
    return async (source, picture, pixels) => {
      if (pixels.data.length <= this.#room) {
        this.#room -= pixels.data.length
        this.#waiting.set(picture.hash, pixels)
        return
      }
      const needs = (bySource.get(source) ?? []).map((need) => ({ ...need, picture }))
      for (const order of ordersFor(needs).values()) {
        await getVariant(this.#siteDir, order, { pixels })
      }
    }
  }

  /** Starts on the variants that the cache lacks. The result may be awaited later, or never. */
  start(site: Site): Promise<Files> {
    const files = this.#makeAll(site)
    files.catch(() => {})
    return files
  }

  /** Starts on no more pictures. */
  stop(): void {
    this.#isStopped = true
  }

  async #makeAll(site: Site): Promise<Files> {
    const all = [...listVariants(site).values()]
    const byHash = groupBy(all, ({ picture }) => [picture.hash])
    const files: Files = new Map()
    const make = async (hash: string): Promise<void> => {
      if (this.#isStopped) throw new Error('The build has ended.')
      const decoding = { pixels: this.#waiting.get(hash) }
      this.#waiting.delete(hash)
      await Promise.all(
        (byHash.get(hash) ?? []).map(async (order) => {
          const { bytes, from } = await getVariant(this.#siteDir, order, decoding)
          files.set(order.variant.file, from ? { from } : bytes)
        }),
      )
    }
    const others = [...byHash.keys()].filter((hash) => !this.#waiting.has(hash))
    // These go to sharp's threads all at once, as this thread will be too busy to hand them out.
    await Promise.all([...this.#waiting.keys()].map(make))
    await inParallel('Resizing pictures', others, make)
    return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)))
  }
}
