import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeEach, expect, test, vi } from 'vitest'
import { loadSite } from '../../../test-support/model.js'
import { buildSite, makeSite, parboil, writeFiles } from '../../../test-support/site.js'
import { applySurvey, surveySite } from './measure.js'
import { decode } from './pixels.js'
import { Resizer } from './resizer.js'
import { variantFolder } from './variants.js'

vi.mock('./pixels.js', { spy: true })
beforeEach(() => vi.clearAllMocks())

const photo = (step) =>
  sharp(Buffer.from(Array.from({ length: 1500 * 100 * 3 }, (_, at) => (at * step) % 251)), {
    raw: { width: 1500, height: 100, channels: 3 },
  })
    .jpeg()
    .toBuffer()
const FILES = {
  'content/a.md': '---\ntype: post\n---\n![](a.jpg) ![](b.jpg) [More](c.jpg)',
  'content/a.jpg': await photo(3),
  'content/b.jpg': await photo(5),
  'content/c.jpg': await photo(7),
}
const ONE_PHOTO = 1400 * 93 * 3

async function measure(dir, resizer) {
  const { site } = await loadSite(dir)
  expect(applySurvey(site, await surveySite(site, dir, resizer))).toEqual([])
  return site
}

async function build(dir, room) {
  const resizer = new Resizer(dir, room)
  const files = await resizer.start(await measure(dir, resizer))
  return [...files].map(([file, { from }]) => [file, readFileSync(from, 'base64')])
}

test('a photo is decoded once, to the same variants, however few may wait in memory', async () => {
  const expected = await build(makeSite(FILES))
  expect(expected).toHaveLength(4 + 3 + 1)
  expect(decode).toHaveBeenCalledTimes(3)
  for (const room of [0, ONE_PHOTO]) {
    vi.clearAllMocks()
    const dir = makeSite(FILES)
    expect(await build(dir, room)).toEqual(expected)
    expect(await build(dir, room)).toEqual(expected)
    expect(decode).toHaveBeenCalledTimes(3)

    rmSync(variantFolder(dir), { recursive: true })
    expect(await build(dir, room)).toEqual(expected)
    expect(decode).toHaveBeenCalledTimes(6)
  }
})

test('the photos that find no room are encoded before the next are read', async () => {
  const dir = makeSite(FILES)
  await measure(dir, new Resizer(dir, ONE_PHOTO))
  const hashes = readdirSync(variantFolder(dir)).map((name) => name.split('-')[0])
  expect(new Set(hashes).size).toBe(2)
})

test('a photo that changes after it was measured is not cached under its old name', async () => {
  const dir = makeSite(FILES)
  const site = await measure(dir)
  writeFiles(dir, { 'content/a.jpg': readFileSync(join(dir, 'content/b.jpg')) })
  await expect(new Resizer(dir).start(site)).rejects.toMatchObject({
    problems: [{ file: 'content/a.jpg', message: expect.stringContaining('just changed') }],
  })
})

test('a preview and a build, which share their findings, both find damage near the end', async () => {
  const pixels = Buffer.from(Array.from({ length: 2900 * 400 }, (_, at) => (at * at) % 251))
  const image = sharp(pixels, { raw: { width: 2900, height: 400, channels: 1 } })
  const bytes = await image.jpeg().toBuffer()
  const at = Math.round(bytes.length * 0.99)
  const files = {
    'content/a.md': '![](a.jpg)',
    'content/a.jpg': bytes.fill('ffd9', at, at + 2, 'hex'),
  }
  for (const isBuild of [false, true]) {
    const dir = makeSite(files)
    const { site } = await loadSite(dir)
    const survey = await surveySite(site, dir, isBuild ? new Resizer(dir) : undefined)
    expect(applySurvey(site, survey)).toMatchObject([
      { message: expect.stringContaining('damaged') },
    ])
  }
})

test('a build that has failed decodes no more', async () => {
  const dir = makeSite(FILES)
  const resizer = new Resizer(dir)
  const site = await measure(dir)
  vi.clearAllMocks()
  const files = resizer.start(site)
  resizer.stop()
  await expect(files).rejects.toThrow('ended')
  expect(decode).not.toHaveBeenCalled()
})

test('variants leave the cache with their photo, but not while its recipe has a mistake', async () => {
  const { dir } = await buildSite(FILES)
  async function photosAfter(text) {
    writeFiles(dir, { 'content/a.md': text })
    const { status } = await parboil(['build', dir])
    return [status, new Set(readdirSync(variantFolder(dir)).map((it) => it.split('-')[0])).size]
  }
  expect(await photosAfter('---\ntags: [a\n---\n![](a.jpg) ![](b.jpg)')).toEqual([1, 3])
  expect(await photosAfter('![](a.jpg)')).toEqual([0, 1])
})
