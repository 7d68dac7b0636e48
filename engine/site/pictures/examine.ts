import type { FailOnOptions, Metadata } from 'sharp'
import { messageOf } from '../../common/problems.js'
import { withoutHeic } from './heic.js'
import type { Shape } from './picture.js'
import { decode, MAX_PIXELS, type Pixels } from './pixels.js'
import { isAnimatedPng } from './png.js'

interface Examined {
  shape: Shape
  /** Of a still picture. */
  pixels?: Pixels
}

/** An SVG that states no size fills the room that it is given. */
const FLUID_WIDTH = 1200
/** libjpeg only warns of lost pixels, as it does of the harmless quirks of some cameras. */
const LOST_PIXELS = /premature end|bad huffman|bad arithmetic|instead of RST/i

function bmpShape(bytes: Buffer): Shape | null {
  if (bytes.length < 26 || bytes.readUInt32LE(2) > bytes.length) return null
  const [width, height] = [bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22))]
  return width > 0 && height > 0 ? { kind: 'bmp', width, height } : null
}

function shapeOf(metadata: Metadata, bytes: Buffer): Shape {
  const { format, width = 1, height = 1, pages = 1, orientation = 1 } = metadata
  if (format === 'svg') {
    const root = /<svg\s[^>]*>/.exec(bytes.toString())?.[0] ?? ''
    const scale = /\s(width|height)\s*=\s*["'][^"'%]+["']/.test(root) ? 1 : FLUID_WIDTH / width
    return { kind: 'svg', width: Math.round(width * scale), height: Math.ceil(height * scale) }
  }
  if (format === 'png' && isAnimatedPng(bytes)) return { kind: 'png', width, height }
  if (pages > 1 && (format === 'gif' || format === 'webp')) {
    return { kind: 'animated', width, height }
  }
  const isSideways = orientation >= 5
  return { kind: 'still', width: isSideways ? height : width, height: isSideways ? width : height }
}

async function read(original: Buffer, failOn: FailOnOptions): Promise<Examined | string> {
  const { default: sharp } = await import('sharp')
  try {
    const bytes = await withoutHeic(original)
    const options = { failOn, limitInputPixels: MAX_PIXELS }
    const shape = shapeOf(await sharp(bytes, options).metadata(), bytes)
    // A sound header says nothing of the rest, so every pixel is read.
    if (shape.kind === 'still') return { shape, pixels: await decode(bytes, shape, failOn) }
    await sharp(bytes, { ...options, animated: shape.kind === 'animated' })
      .resize(32, 32, { fit: 'fill' })
      .raw()
      .toBuffer()
    return { shape }
  } catch (error) {
    return messageOf(error)
  }
}

/** A picture's kind and size, or null if it is damaged or is no picture. */
export async function examine(bytes: Buffer): Promise<Examined | null> {
  if (bytes.toString('latin1', 0, 2) === 'BM') {
    const shape = bmpShape(bytes)
    return shape && { shape }
  }
  const strict = await read(bytes, 'warning')
  if (typeof strict !== 'string') return strict
  if (LOST_PIXELS.test(strict)) return null
  const lenient = await read(bytes, 'error')
  return typeof lenient === 'string' ? null : lenient
}
