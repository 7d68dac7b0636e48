import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { LRUCache } from 'lru-cache'
import { shortHash } from '../../common/hash.js'
import { withPngProfile } from './png.js'

/** Upright, with four bytes to a pixel. */
interface Pixels {
  width: number
  height: number
  data: Uint8ClampedArray
}

const DECODER = `
const { parentPort, workerData: { decoder, buffer, page } } = require('node:worker_threads')
require(decoder).all({ buffer })
  .then((images) => images[page].decode())
  .then((pixels) => parentPort.postMessage(pixels, [pixels.data.buffer]))`
/** The box by which a photo without a profile says that it is in Display P3. */
const P3_BOX = 'colrnclx\0\x0c'

/** The variants of a photo are made at about the same time, and share one decoding. */
const recent = new LRUCache<string, Promise<Buffer>>({ max: 4, ttl: 20_000, ttlAutopurge: true })

/** The decoder gets a thread of its own, since it blocks for seconds and prints its errors. */
async function decode(buffer: Buffer, page: number): Promise<Pixels> {
  const decoder = createRequire(import.meta.url).resolve('heic-decode')
  const workerData = { decoder, buffer, page }
  const worker = new Worker(DECODER, { eval: true, execArgv: [], stdout: true, workerData })
  const [pixels] = await once(worker, 'message').finally(() => worker.terminate())
  return pixels
}

async function p3Profile(): Promise<Buffer | undefined> {
  const { default: sharp } = await import('sharp')
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } })
  return (await sharp(await dot.withIccProfile('p3').png().toBuffer()).metadata()).icc
}

async function toPng(heic: Buffer, page: number, icc: Buffer | undefined): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const { width, height, data } = await decode(heic, page)
  const image = sharp(data, { raw: { width, height, channels: 4 } })
  const png = await image.png({ compressionLevel: 0 }).toBuffer()
  const profile = icc ?? (heic.includes(P3_BOX) ? await p3Profile() : undefined)
  return profile ? withPngProfile(png, profile) : png
}

/** A HEIC photo, of which sharp reads only the header, as a PNG. Any other picture as it is. */
export async function withoutHeic(bytes: Buffer): Promise<Buffer> {
  if (bytes.toString('latin1', 4, 8) !== 'ftyp') return bytes
  const { default: sharp } = await import('sharp')
  // A phone stores a photo as dozens of tiles, which sharp's limits count as separate items.
  const { compression, pagePrimary = 0, icc } = await sharp(bytes, { unlimited: true }).metadata()
  if (compression !== 'hevc') return bytes
  const key = shortHash(bytes)
  const png = recent.get(key) ?? toPng(bytes, pagePrimary, icc)
  recent.set(key, png)
  return png
}
