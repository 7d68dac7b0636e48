import { readdirSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { messageOf, siteError } from '../../common/problems.js'
import type { Destination } from '../post.js'
import type { Site } from '../site.js'
import { cacheFolder } from './cache.js'
import { encode } from './encode.js'
import { inParallel } from './in-parallel.js'
import { choicesOf, largestOf, type Picture, socialOf, type Variant } from './picture.js'
import { withoutPngMetadata } from './png.js'
import { pictureHash } from './survey.js'

/** All that it takes to make one variant. */
export interface Order {
  source: string
  picture: Picture
  variant: Variant
}

const variantFolder = (siteDir: string): string => join(cacheFolder(siteDir), 'variants')

/** The variants that a measured site's pages may ask for, by path in the output. */
export function listVariants({ posts, widgets, logo }: Site): Map<string, Order> {
  const orders = new Map<string, Order>()
  function add(destination: Destination | null, wanted: (picture: Picture) => Variant[]): void {
    const { source, picture } = destination ?? {}
    if (!source || !picture) return
    for (const variant of wanted(picture)) orders.set(variant.file, { source, picture, variant })
  }
  for (const { pictures, links, thumbnail } of [...posts, widgets]) {
    for (const shown of Object.values(pictures)) add(shown, choicesOf)
    for (const linked of Object.values(links)) add(linked, (it) => [largestOf(it)])
    add(thumbnail, (it) => [socialOf(it)])
  }
  add(logo, (it) => [largestOf(it)])
  return orders
}

async function make(siteDir: string, { source, picture, variant }: Order): Promise<Buffer> {
  try {
    const original = await readFile(join(siteDir, source))
    // The variant would be cached under the name of the picture that was there before.
    if (pictureHash(original) !== picture.hash) throw new Error('it has just changed')
    if (variant.format !== 'original') return await encode(original, picture, variant)
    return picture.kind === 'png' ? withoutPngMetadata(original) : original
  } catch (error) {
    const fix = 'Build again, or save it anew as JPEG or PNG.'
    throw siteError(source, `This picture could not be resized (${messageOf(error)}). ${fix}`)
  }
}

/** A variant, from the cache if it is there. `from` is its file, unless the cache is unwritable. */
export async function getVariant(
  siteDir: string,
  order: Order,
): Promise<{ bytes: Buffer; from?: string }> {
  const from = join(variantFolder(siteDir), basename(order.variant.file))
  const cached = readCached(from)
  if (cached) return { bytes: cached, from }
  const bytes = await make(siteDir, order)
  return writeCached(from, bytes) ? { bytes, from } : { bytes }
}

/** Removes the variants of pictures that the site no longer has. */
function prune(siteDir: string, orders: Order[]): void {
  const folder = variantFolder(siteDir)
  const hashes = new Set(orders.map(({ picture }) => picture.hash))
  try {
    for (const name of readdirSync(folder)) {
      if (!hashes.has(name.replace(/[-.].*/s, ''))) rmSync(join(folder, name), { force: true })
    }
  } catch {
    // What cannot be tidied only takes up room.
  }
}

/** Makes the variants that the cache lacks. Gives, by path in the output, what to copy or write. */
export async function makeVariants(
  site: Site,
  siteDir: string,
): Promise<Map<string, Uint8Array | { from: string }>> {
  const orders = [...listVariants(site).values()]
  const files = new Map<string, Uint8Array | { from: string }>()
  await inParallel('Resizing pictures', orders, async (order) => {
    const { bytes, from } = await getVariant(siteDir, order)
    files.set(order.variant.file, from ? { from } : bytes)
  })
  prune(siteDir, orders)
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)))
}
