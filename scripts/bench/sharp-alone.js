// Makes the sizes that Parboil makes of each photo, in the same quality, and does nothing else.
// With `--decode-once`, the smaller sizes are made from the largest.
import { mkdirSync, readdirSync } from 'node:fs'
import sharp from 'sharp'

async function resize(name) {
  let image = sharp(`content/recipes/${name}`, { autoOrient: true })
  if (process.argv.includes('--decode-once')) {
    const { data, info } = await image.resize(1400).raw().toBuffer({ resolveWithObject: true })
    image = sharp(data, { raw: info })
  }
  const sized = (width) => image.clone().resize(width)
  await Promise.all([
    ...[400, 800, 1400].map((width) =>
      sized(width).webp({ quality: 76, effort: 2 }).toFile(`_site/${name}-${width}.webp`),
    ),
    sized(1200).jpeg({ quality: 80 }).toFile(`_site/${name}-1200.jpg`),
  ])
}

mkdirSync('_site')
const photos = readdirSync('content/recipes').filter((name) => name.endsWith('.jpg'))
await Promise.all(photos.map(resize))
