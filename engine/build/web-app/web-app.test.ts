import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test, vi } from 'vitest'
import { buildSite, parboil, writeFiles } from '../../../test-support/site.js'

vi.setConfig({ testTimeout: 120_000 })

const SOUP = '# Soup\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Cook it.\n'
const manifestLinks = (html: string) => html.match(/<link rel="manifest"[^>]*>/g)

test('icons come from the logo, and the app outlasts a build that makes no page', async () => {
  const logo = sharp({ create: { width: 300, height: 100, channels: 3, background: 'blue' } })
  const { dir, read, exists } = await buildSite({
    'content/soup.md': SOUP,
    'content/site.yml': 'title: A "B" </c>\nlogo: logo.png\nurl: https://example.com/food/\n',
    'content/logo.png': await logo.png().toBuffer(),
  })
  expect(manifestLinks(read('soup/index.html'))).toEqual([
    '<link rel="manifest" href="/food/manifest.webmanifest">',
  ])
  const manifest = JSON.parse(read('manifest.webmanifest'))
  expect(manifest).toMatchObject({ name: 'A "B" </c>', start_url: '/food/', scope: '/food/' })
  expect(manifest.icons.map((it) => it.sizes)).toEqual(['192x192', '512x512', '512x512'])
  for (const { src, sizes } of manifest.icons) {
    const png = sharp(readFileSync(join(dir, '_site', src.replace('/food/', ''))))
    const { data, info } = await png.raw().toBuffer({ resolveWithObject: true })
    expect(`${info.width}x${info.height}`).toBe(sizes)
    const middle = (info.width + 1) * (info.height / 2) * info.channels
    expect([...data.subarray(middle, middle + 3)]).toEqual([0, 0, 255])
  }

  const worker = read('parboil-worker.js')
  await parboil(['build', dir])
  expect(JSON.parse(read('manifest.webmanifest'))).toEqual(manifest)
  writeFiles(dir, { 'content/soup.md': `${SOUP}2. Eat it.\n` })
  await parboil(['build', dir])
  expect(read('parboil-worker.js')).toBe(worker)

  writeFiles(dir, { 'theme/components/offline-support.ts': 'export default () => null' })
  await parboil(['build', dir])
  expect(['parboil-worker.js', 'manifest.webmanifest'].filter(exists)).toEqual([])
  expect(manifestLinks(read('soup/index.html'))).toBeNull()
})

test('a site’s own manifest, link and sw.js stay', async () => {
  const { status, read } = await buildSite(
    {
      'content/soup.md': SOUP,
      'static/manifest.webmanifest': '{"name":"Mine"}',
      'static/sw.js': '// mine',
      'theme/functions.ts': `import { addAction, html } from 'parboil'
        addAction('head', () => html\`<link rel="manifest" href="/app.json">\`)`,
    },
    '--strict',
  )
  expect(status).toBe(0)
  expect([read('manifest.webmanifest'), read('sw.js')]).toEqual(['{"name":"Mine"}', '// mine'])
  expect(manifestLinks(read('index.html'))).toEqual(['<link rel="manifest" href="/app.json">'])
})

test.each([
  ['export default () => ({})', 'This must describe the app'],
  ["export default () => ({ manifest: {}, worker: 'nope.ts' })", 'There is no worker "nope.ts"'],
])('%s is a mistake in the theme', async (code, message) => {
  const { stderr } = await buildSite({ 'content/soup.md': SOUP, 'theme/offline/app.ts': code })
  expect(stderr).toMatch(/^theme\/offline\/app\.ts/)
  expect(stderr).toContain(message)
})
