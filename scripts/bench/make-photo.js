import sharp from 'sharp'
import { seeded } from '../../test-support/random.js'

/** How strong the detail is at each scale, from 8 pixels across to 4,000. The last is grain. */
const DETAIL = [70, 45, 35, 26, 18, 13, 10, 8, 7, 5]

/**
 * A JPEG of 12 megapixels. Like a real photo it has detail at every scale, and less the finer it
 * gets: a flat colour would cost a codec far less, and plain noise far more.
 */
export async function makePhoto(seed) {
  const { between } = seeded(seed)
  let image = sharp({ create: { width: 1, height: 1, channels: 3, background: '#a08060' } })
  for (const [level, strength] of DETAIL.entries()) {
    const shrink = 2 ** (DETAIL.length - 1 - level)
    const [width, height] = [Math.ceil(4000 / shrink), Math.ceil(3000 / shrink)]
    const { buffer, byteOffset, length } = await image
      .resize(width, height, { fit: 'fill' })
      .raw()
      .toBuffer()
    const pixels = new Uint8ClampedArray(buffer, byteOffset, length)
    const tint = strength >> 2
    for (let at = 0; at < length; at += 3) {
      const light = between(-strength, strength)
      pixels[at] += light + between(-tint, tint)
      pixels[at + 1] += light
      pixels[at + 2] += light + between(-tint, tint)
    }
    image = sharp(pixels, { raw: { width, height, channels: 3 } })
  }
  return image.jpeg({ quality: 92 }).toBuffer()
}
