import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { buildSite, makeSite, startParboil, writeFiles } from '../../../test-support/site.js'
import { resolveLinks } from '../links/links.js'
import { applySurvey, surveySite } from './measure.js'
import { Resizer } from './resizer.js'

const GPS = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3/1' } }
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>'

const plain = (width, height, background = 'red', channels = 3) =>
  sharp({ create: { width, height, channels, background } })
const jpeg = (...size) =>
  plain(...size)
    .jpeg()
    .toBuffer()
const noisy = () =>
  sharp(Buffer.from(Array.from({ length: 270_000 }, (_, at) => (at * at) % 251)), {
    raw: { width: 300, height: 300, channels: 3 },
  })
const corner = async (bytes) => [...(await sharp(bytes).raw().toBuffer()).subarray(0, 4)]
const page = (body, matter = '') => `---\ntype: post\n${matter}\n---\n${body}`

async function run(dir, resizer = new Resizer(dir)) {
  const { site, problems } = await loadSite(dir)
  problems.push(...applySurvey(site, await surveySite(site, dir, resizer)))
  const made = await resizer.start(site)
  const files = new Map(
    [...made].map(([file, it]) => [`/${file}`, it.from ? readFileSync(it.from) : it]),
  )
  const post = site.byFile.get('content/a.md')
  const pieces = site.body(post).sections.flatMap(({ blocks }) => blocks.map(({ html }) => html))
  const html = resolveLinks(pieces.join(''), post, site.settings).trim()
  const images = [...html.matchAll(/<img[^>]*>/g)].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/(\w+)="([^"]*)"/g)].map((it) => it.slice(1))),
  )
  const social = [...files].find(([file]) => file.endsWith('.jpg'))?.[1]
  return {
    site,
    post,
    problems,
    made,
    files,
    html,
    images,
    social,
    largest: files.get(images[0]?.src),
  }
}

const show = (name, bytes, body = `![Soup](${name})`) =>
  run(makeSite({ 'content/a.md': page(body), [`content/${name}`]: bytes }))

test.each([
  [2000, 1000, [400, 800, 1400]],
  [850, 400, [400, 850]],
  [120, 90, [120]],
  [20, 20_000, [16]],
])('a photo of %i by %i comes in the widths %j', async (width, height, widths) => {
  const { images, files } = await show('a.jpg', await jpeg(width, height))
  const [{ src, srcset = `${src} ${widths[0]}w`, ...image }] = images
  const choices = srcset.split(', ').map((it) => it.split(' '))
  expect(choices.map(([, size]) => parseInt(size))).toEqual(widths)
  for (const [url, size] of choices) {
    const made = await sharp(files.get(url)).metadata()
    expect(made).toMatchObject({ format: 'webp', width: parseInt(size) })
  }
  expect(image.width / image.height).toBeCloseTo(width / height)
})

test.each([
  [3, 'blue', 200],
  [2, 'blue', 200],
  [6, 'red', 100],
  [8, 'blue', 100],
])('orientation %i is applied', async (orientation, colour, width) => {
  const halves = plain(100, 100).extend({ right: 100, background: 'blue' })
  const bytes = await sharp(await halves.png().toBuffer())
    .withMetadata({ orientation })
    .jpeg()
    .toBuffer()
  const { images, largest } = await show('a.jpg', bytes)
  expect(images[0]).toMatchObject({ width: `${width}`, height: `${300 - width}` })
  expect((await sharp(largest).metadata()).width).toBe(width)
  const [red, , blue] = await corner(largest)
  expect(red > blue ? 'red' : 'blue').toBe(colour)
})

test('no location leaves content/, even by a link, and one in static/ is reported', async () => {
  const located = await plain(900, 600).withExif(GPS).jpeg().toBuffer()
  const dir = makeSite({
    'content/a.md': page('[![](a.jpg)](a.jpg) [More](b.jpg)'),
    'content/a.jpg': located,
    'content/b.jpg': await plain(50, 50).withExif(GPS).jpeg().toBuffer(),
    'static/unused.jpg': located,
    'static/withheld.jpg': await plain(9, 9)
      .withExif({ IFD3: { GPSLatitude: '0/1 0/1 0/1' } })
      .jpeg()
      .toBuffer(),
    'static/clean.jpg': await plain(9, 9)
      .withExif({ IFD0: { Make: 'Box' } })
      .jpeg()
      .toBuffer(),
  })
  const { site, files, html, images, problems } = await run(dir)
  expect(site.media.size).toBe(0)
  const links = [...html.matchAll(/href="([^"]*)"/g)].map((it) => it[1])
  expect(links[0]).toBe(images[0].src)
  expect(files.has(links[1])).toBe(true)
  for (const bytes of files.values()) expect((await sharp(bytes).metadata()).exif).toBeUndefined()
  expect(problems).toMatchObject([{ level: 'warning', file: 'static/unused.jpg' }])
  expect((await run(dir)).problems).toEqual(problems)
})

test('transparency stays, and is white in the JPEG', async () => {
  const { largest, social } = await show('a.png', await plain(40, 40, '#0000', 4).png().toBuffer())
  expect((await corner(largest))[3]).toBe(0)
  expect(await corner(social)).toEqual([255, 255, 255, 255])
})

test('a CMYK photo keeps its colour', async () => {
  const { largest } = await show(
    'a.jpg',
    await plain(40, 40).withIccProfile('cmyk').toColourspace('cmyk').jpeg().toBuffer(),
  )
  const [red, green] = await corner(largest)
  expect(red).toBeGreaterThan(green + 150)
})

const TOMATO = { r: 220, g: 60, b: 30 }
const GREY = { r: 100, g: 100, b: 100 }
const near = (values) => values.map((value) => expect.toSatisfy((it) => Math.abs(it - value) <= 4))
const colourOf = async (bytes) => (await corner(bytes)).slice(0, 3)

test.each([
  ['16 bits', TOMATO, (it) => it.toColourspace('rgb16')],
  ['16 bits and an sRGB profile', TOMATO, (it) => it.toColourspace('rgb16').withIccProfile('srgb')],
  ['16 bits and a P3 profile', TOMATO, (it) => it.toColourspace('rgb16').withIccProfile('p3')],
  ['8 bits and a P3 profile', TOMATO, (it) => it.withIccProfile('p3')],
  ['16 bits of grey', GREY, (it) => it.toColourspace('grey16')],
  ['8 bits of grey', GREY, (it) => it.toColourspace('b-w')],
])('a PNG with %s keeps its colour', async (_, colour, convert) => {
  const { files } = await show(
    'a.png',
    await convert(plain(600, 40, colour))
      .png()
      .toBuffer(),
  )
  expect(files.size).toBe(3)
  for (const bytes of files.values()) {
    expect(await colourOf(bytes)).toEqual(near(Object.values(colour)))
  }
})

test.each([
  ['rgb16', TOMATO, [237, 157, 142]],
  ['grey16', GREY, [177, 177, 177]],
])('a translucent PNG in %s keeps its colour', async (space, colour, onWhite) => {
  const image = plain(40, 40, { ...colour, alpha: 0.5 }, 4).toColourspace(space)
  const { largest, social } = await show('a.png', await image.png().toBuffer())
  expect(await corner(largest)).toEqual(near([...Object.values(colour), 128]))
  expect(await colourOf(social)).toEqual(near(onWhite))
})

/** As a phone stores it: on its side, in Display P3, with a location. Its upper half is TOMATO. */
const HEIC = readFileSync(new URL('../../../test-support/photo.heic', import.meta.url))

test.each(['IMG 1.HEIC', 'a.heif', 'renamed.jpg'])(
  'the HEIC photo %s is published upright, in its colours and without its location',
  async (name) => {
    const body = `![Soup](${name}) [Large](<${name}>)`
    const { problems, site, files, images } = await show(name, HEIC, body)
    expect([problems, site.media.size, files.size]).toEqual([[], 0, 2])
    expect(images[0]).toMatchObject({ width: '64', height: '128' })
    for (const bytes of files.values()) {
      const { width, height, exif } = await sharp(bytes).metadata()
      expect([width, height, exif]).toEqual([64, 128, undefined])
      expect(await colourOf(bytes)).toEqual(near([220, 60, 30]))
    }
  },
)

test('a HEIC photo may name Display P3 in place of a profile', async () => {
  const named = Buffer.from(HEIC)
  named.write('nclx\0\x0c\0\x0d\0\x06\x80', named.indexOf('colrprof') + 4, 'latin1')
  expect(await colourOf((await show('a.heic', named)).largest)).toEqual(near([220, 60, 30]))
})

test('a HEIC photo in static/ is shown as WebP, and its location is reported', async () => {
  const { problems, images } = await run(
    makeSite({ 'content/a.md': page('![](/a.heic)'), 'static/a.heic': HEIC }),
  )
  expect(images[0].src).toMatch(/\.webp$/)
  expect(problems).toMatchObject([{ level: 'warning', file: 'static/a.heic' }])
})

test('an animation stays animated', async () => {
  const frame = (colour) => `21f904000a000000 2c000000000100010000 0202${colour}0100`
  const hex = `474946383961 01000100800000 000000ffffff ${frame('44')} ${frame('4c')} 3b`
  const { images, largest, social } = await show(
    'a.gif',
    Buffer.from(hex.replaceAll(' ', ''), 'hex'),
  )
  expect(images[0]).toMatchObject({ width: '1', height: '1' })
  expect((await sharp(largest).metadata()).pages).toBe(2)
  expect((await sharp(social).metadata()).height).toBe(1)
})

test('an animated PNG keeps its frames and loses its location', async () => {
  const png = await plain(9, 9).withExif(GPS).png().toBuffer()
  const control = Buffer.from('000000086163544c0000000100000000b42de9a0', 'hex')
  const { largest } = await show(
    'a.png',
    Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]),
  )
  expect(largest.includes(control)).toBe(true)
  expect(await sharp(largest).metadata()).toMatchObject({ format: 'png', width: 9 })
  expect((await sharp(largest).metadata()).exif).toBeUndefined()
})

test('an SVG is served as it is, and drawn for previews', async () => {
  const { images, largest, social } = await show('a.svg', SVG)
  expect(images[0]).toMatchObject({ width: '30', height: '20' })
  expect(largest.toString()).toBe(SVG)
  expect(await sharp(social).metadata()).toMatchObject({ width: 1200, height: 800 })
})

test("the author's attributes are kept, and only the main picture is eager", async () => {
  const body = `![One](a.jpg "Title") ![[a.jpg|300]] <img src="a.jpg" height=50 loading=eager>
<img src="./a.jpg" width="50%" srcset="a.jpg 2x"> ![](https://example.org/b.jpg)`
  const { images } = await show('a.jpg', await jpeg(1000, 500), body)
  const { src, srcset } = images[0]
  expect(images[0]).toMatchObject({ alt: 'One', title: 'Title', fetchpriority: 'high' })
  expect(images[0].loading).toBeUndefined()
  expect(images[1]).toMatchObject({ srcset, width: '300', height: '150', loading: 'lazy' })
  expect(images[2]).toMatchObject({ width: '100', height: '50', loading: 'eager' })
  expect(images[3]).toEqual({ src, width: '50%', srcset: `${src} 2x`, loading: 'lazy' })
  expect(images[4]).toEqual({ src: 'https://example.org/b.jpg', alt: '' })
})

const half = (bytes) => bytes.subarray(0, bytes.length / 2)

test.each([
  ['empty.jpg', async () => ''],
  ['text.png', async () => 'Not found'],
  ['cut.svg', async () => SVG.slice(0, 50)],
  ['cut.jpg', async () => half(await noisy().jpeg().toBuffer())],
  ['cut.png', async () => half(await noisy().png().toBuffer())],
  ['cut.webp', async () => half(await noisy().webp().toBuffer())],
  ['cut.heic', async () => half(HEIC)],
  ['blank.heic', async () => Buffer.from(HEIC).fill(0, HEIC.indexOf('mdat') + 4)],
  ['holed.jpg', async () => (await noisy().jpeg().toBuffer()).fill('ffd9', 5000, 5002, 'hex')],
])('%s is reported on every build, and leaves its alt text', async (name, make) => {
  const dir = makeSite({
    'content/a.md': page(`![Soup](${name})`),
    [`content/${name}`]: await make(),
  })
  for (const { problems, html, post, site, files } of [await run(dir), await run(dir)]) {
    expect(problems).toMatchObject([{ level: 'warning', file: 'content/a.md', line: 5 }])
    expect([html, post.thumbnail, site.media.size, files.size]).toEqual(['<p>Soup</p>', null, 0, 0])
  }
})

test('the first sound picture stands in for a broken image', async () => {
  const { post, images } = await run(
    makeSite({
      'content/a.md': page('![](gone.jpg) ![](a.jpg)', 'image: bad.jpg'),
      'content/bad.jpg': '',
      'content/a.jpg': await jpeg(50, 50),
    }),
  )
  expect(images).toMatchObject([{ src: post.thumbnail.url, fetchpriority: 'high' }])
})

test('the cache is used, follows a change, and may be damaged or unwritable', async () => {
  const dir = makeSite({
    'content/a.md': page('![](a.jpg)'),
    'content/a.jpg': await jpeg(600, 400),
  })
  const times = ({ made }) => [...made.values()].map(({ from }) => statSync(from).mtimeMs)
  const first = await run(dir)
  const written = times(first)
  expect(times(await run(dir))).toEqual(written)

  const cache = join(dir, '.cache')
  for (const name of readdirSync(cache, { recursive: true })) {
    if (/\.(json|webp|jpg)$/.test(name)) writeFileSync(join(cache, name), '[1]')
  }
  expect((await run(dir)).files).toEqual(first.files)

  writeFiles(dir, { 'content/a.jpg': await jpeg(600, 400, 'blue') })
  const changed = await run(dir)
  expect(changed.images[0].src).not.toBe(first.images[0].src)

  rmSync(cache, { recursive: true })
  writeFileSync(cache, '')
  expect((await run(dir)).files).toEqual(changed.files)
})

test('a build publishes every variant that it names, and dev makes the same on request', async () => {
  const files = {
    'content/site.yml': 'url: https://example.com/food/',
    'content/a.md': page('![](b.jpg) ![](c.heic)', 'image: /a.jpg\nimageAlt: A "red" soup'),
    'static/a.jpg': await jpeg(1000, 500),
    'content/b.jpg': await jpeg(600, 500),
    'content/c.heic': HEIC,
  }
  const site = await buildSite(files)
  expect(site.stderr).toBe('')
  const html = site.read('a/index.html')
  const [main, other] = html.match(/<img[^>]*>/g)
  expect(main).toMatch(
    /width="1000" height="500" alt="A &quot;red&quot; soup" fetchpriority="high"/,
  )
  expect(other).toContain('loading="lazy"')
  expect(site.exists('media')).toBe(false)
  const named = new Set(html.match(/(?<=\/food\/)assets\/parboil\/[\w-]+\.(webp|jpg)/g))
  expect(named.size).toBe(6)

  const dev = await startParboil('dev', makeSite(files))
  for (const file of named) {
    const response = await fetch(new URL(`/food/${file}`, dev.url))
    expect(Buffer.from(await response.arrayBuffer())).toEqual(
      readFileSync(join(site.dir, '_site', file)),
    )
  }
  await dev.stop()
})
