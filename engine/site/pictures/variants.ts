import { readFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { readCached, writeCached } from '../../common/cache-file.js'
import { messageOf, siteError } from '../../common/problems.js'
import type { Destination } from '../post.js'
import type { Site } from '../site.js'
import { cacheFolder } from './cache.js'
import { encodeFile, encodePixels } from './encode.js'
import { withoutHeic } from './heic.js'
import { choicesOf, largestOf, type Picture, socialOf, type Variant } from './picture.js'
import { decode, type Pixels } from './pixels.js'
import { withoutPngMetadata } from './png.js'
import { pictureHash } from './survey.js'

/** All that it takes to make one variant. */
export interface Order {
  source: string
  picture: Picture
  variant: Variant
}

/** One place that a picture has on a site, and the variants that this calls for. */
export interface Need {
  source: string
  picture: Picture | undefined
  variantsOf: (picture: Picture) => Variant[]
}

export const variantFolder = (siteDir: string): string => join(cacheFolder(siteDir), 'variants')

export function listNeeds({ posts, widgets, logo }: Site): Need[] {
  const needs: Need[] = []
  function add(destination: Destination | null, variantsOf: Need['variantsOf']): void {
    const { source, picture } = destination ?? {}
    if (source) needs.push({ source, picture, variantsOf })
  }
  for (const { pictures, links, thumbnail } of [...posts, widgets]) {
    for (const shown of Object.values(pictures)) add(shown, choicesOf)
    for (const linked of Object.values(links)) add(linked, (it) => [largestOf(it)])
    add(thumbnail, (it) => [socialOf(it)])
  }
  add(logo, (it) => [largestOf(it)])
  return needs
}

/** By path in the output. A picture that has not been measured has none. */
export function ordersFor(needs: Need[]): Map<string, Order> {
  const orders = new Map<string, Order>()
  for (const { source, picture, variantsOf } of needs) {
    if (!picture) continue
    for (const variant of variantsOf(picture))
      orders.set(variant.file, { source, picture, variant })
  }
  return orders
}

/** The variants that a measured site's pages may ask for, by path in the output. */
export const listVariants = (site: Site): Map<string, Order> => ordersFor(listNeeds(site))

async function readOriginal(siteDir: string, { source, picture }: Order): Promise<Buffer> {
  const original = await readFile(join(siteDir, source))
  // The variant would be cached under the name of the picture that was there before.
  if (pictureHash(original) !== picture.hash) throw new Error('it has just changed')
  return original
}

/** Lets the variants of one picture share a decoding, which the first to need it starts. */
export interface Decoding {
  pixels?: Pixels | Promise<Pixels>
}

async function make(siteDir: string, order: Order, decoding: Decoding): Promise<Buffer> {
  const { source, picture, variant } = order
  try {
    if (picture.kind === 'still') {
      decoding.pixels ??= readOriginal(siteDir, order)
        .then(withoutHeic)
        .then((bytes) => decode(bytes, picture, 'error'))
      return await encodePixels(await decoding.pixels, variant)
    }
    const original = await readOriginal(siteDir, order)
    if (variant.format !== 'original') return await encodeFile(original, variant)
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
  decoding: Decoding = {},
): Promise<{ bytes: Buffer; from?: string }> {
  const from = join(variantFolder(siteDir), basename(order.variant.file))
  const cached = readCached(from)
  if (cached) return { bytes: cached, from }
  const bytes = await make(siteDir, order, decoding)
  return writeCached(from, bytes) ? { bytes, from } : { bytes }
}
