import { MAX_PIXELS } from './examine.js'
import { withoutHeic } from './heic.js'
import type { Picture, Variant } from './picture.js'

/**
 * Makes one variant of a picture, in sRGB and without the original's EXIF or XMP. It gets no colour
 * profile: asked for one, sharp takes a 16-bit picture that has none for Display P3.
 */
export async function encode(
  original: Buffer,
  { kind }: Picture,
  { format, width }: Variant,
): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const image = sharp(await withoutHeic(original), {
    animated: kind === 'animated' && format === 'webp',
    autoOrient: kind === 'still',
    failOn: 'error',
    limitInputPixels: MAX_PIXELS,
  }).resize({ width })
  return format === 'jpeg'
    ? image.flatten({ background: 'white' }).jpeg({ quality: 80 }).toBuffer()
    : image.webp({ quality: 76, effort: 2 }).toBuffer()
}
