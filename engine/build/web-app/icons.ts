import { join } from 'node:path'
import { addAsset, type Assets } from '../../bundler/asset.js'
import { readCached, writeCached } from '../../common/cache-file.js'
import { shortHash } from '../../common/hash.js'
import { MAX_PIXELS } from '../../site/pictures/pixels.js'
import { withoutHeic } from '../../site/pictures/heic.js'
import { cacheFolder } from '../../site/pictures/cache.js'

/** Phones crop a maskable icon to their own shape, so its picture fills only the middle. */
const ICONS = [
  { size: 192, inner: 192, purpose: 'any' },
  { size: 512, inner: 512, purpose: 'any' },
  { size: 512, inner: 308, purpose: 'maskable' },
]

type Icon = (typeof ICONS)[number]

async function draw(picture: Buffer, { size, inner }: Icon, background: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const edge = (size - inner) / 2
  return sharp(await withoutHeic(picture), { autoOrient: true, limitInputPixels: MAX_PIXELS })
    .resize(inner, inner, { fit: 'contain', background })
    .extend({ top: edge, right: edge, bottom: edge, left: edge, background })
    .flatten({ background })
    .png()
    .toBuffer()
}

/** Adds square PNGs of a picture to `assets`, and describes them as a manifest does. */
export function makeIcons(
  siteDir: string,
  picture: Buffer,
  background: string,
  assets: Assets,
): Promise<{ src: string; sizes: string; type: string; purpose: string }[]> {
  return Promise.all(
    ICONS.map(async (icon) => {
      const key = shortHash(JSON.stringify([shortHash(picture), icon, background]))
      const file = join(cacheFolder(siteDir), 'icons', `${key}.png`)
      let png = readCached(file)
      if (!png) writeCached(file, (png = await draw(picture, icon, background)))
      const { size, purpose } = icon
      const src = addAsset(assets, `icon-${size}.png`, png)
      return { src, sizes: `${size}x${size}`, type: 'image/png', purpose }
    }),
  )
}
