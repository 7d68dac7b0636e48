import { MAX_PIXELS } from './examine.js'
import type { Picture, Variant } from './picture.js'

/** Makes one variant of the picture at a path. None of the original's EXIF or XMP is kept. */
export async function encode(
  path: string,
  { kind }: Picture,
  { format, width }: Variant,
): Promise<Buffer> {
  const { default: resize } = await import('@11ty/eleventy-img')
  const animated = kind === 'animated' && format === 'webp'
  const made = await resize(path, {
    widths: [width],
    formats: [format],
    formatFiltering: [],
    // Its own cache trusts any file that exists, and holds every original in memory.
    dryRun: true,
    useCache: false,
    // Without this, a photo that is upside down or mirrored stays so.
    fixOrientation: kind === 'still',
    sharpOptions: { animated, failOn: 'error', limitInputPixels: MAX_PIXELS },
    sharpWebpOptions: { quality: 76, effort: 2 },
    sharpJpegOptions: { quality: 80 },
    transform(image) {
      // The original's profile would be kept otherwise, even one for CMYK.
      image.withIccProfile('srgb')
      if (format === 'jpeg') image.flatten({ background: 'white' })
    },
  })
  const bytes = made[format]?.[0]?.buffer
  if (!bytes) throw new Error(`no ${format} was made`)
  return bytes
}
