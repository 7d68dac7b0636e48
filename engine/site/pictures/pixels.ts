import type { FailOnOptions, Raw } from 'sharp'
import { largestOf, type Shape } from './picture.js'

/** A still picture at the size of its largest variant: upright, in sRGB, and with no metadata. */
export interface Pixels {
  data: Buffer
  raw: Raw
}

/** Above sharp's own limit, which a long animation passes since all its frames count. */
export const MAX_PIXELS = 2 ** 30

/** Takes any format that sharp reads, so not HEIC. */
export async function decode(bytes: Buffer, shape: Shape, failOn: FailOnOptions): Promise<Pixels> {
  const { default: sharp } = await import('sharp')
  const { width, height } = largestOf({ ...shape, hash: '' })
  const options = { autoOrient: true, failOn, limitInputPixels: MAX_PIXELS }
  const { data, info } = await sharp(bytes, options)
    .resize(width, height, { fit: 'fill' })
    .raw()
    .toBuffer({ resolveWithObject: true })
  return { data, raw: { width, height, channels: info.channels } }
}
