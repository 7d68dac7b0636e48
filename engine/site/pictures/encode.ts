import type { Sharp } from 'sharp'
import type { Variant } from './picture.js'
import { MAX_PIXELS, type Pixels } from './pixels.js'

/**
 * The result is in sRGB, without the original's EXIF or XMP. It gets no colour profile: asked for
 * one, sharp takes a 16-bit picture that has none for Display P3.
 */
function compress(image: Sharp, { format }: Variant): Promise<Buffer> {
  return format === 'jpeg'
    ? image.flatten({ background: 'white' }).jpeg({ quality: 80 }).toBuffer()
    : image.webp({ quality: 76, effort: 2 }).toBuffer()
}

/** Makes one variant of a still picture. */
export async function encodePixels({ data, raw }: Pixels, variant: Variant): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const { width, height } = variant
  return compress(sharp(data, { raw }).resize(width, height, { fit: 'fill' }), variant)
}

/** Makes one variant of a drawing or an animation. */
export async function encodeFile(original: Buffer, variant: Variant): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const image = sharp(original, {
    animated: variant.format === 'webp',
    failOn: 'error',
    limitInputPixels: MAX_PIXELS,
  })
  return compress(image.resize({ width: variant.width }), variant)
}
