import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { importFiles, jpeg, readImported } from '../../../test-support/import.js'
import { makeSite } from '../../../test-support/site.js'
import { fetchFile } from '../fetch.js'
import { importPage } from './import-page.js'

const page = (image) => {
  const recipe = { '@type': 'Recipe', name: '\xd9\xe8', image, recipeIngredient: ['1 cabbage'] }
  return Buffer.from(
    `<script type="application/ld+json">${JSON.stringify(recipe)}</script>`,
    'latin1',
  )
}
const HTML = { 'content-type': 'text/html; charset=windows-1251' }
const ROUTES = {
  '/soup/': (it) => it.writeHead(200, HTML).end(page('soup.jpg')),
  '/soup/soup.jpg': (it) => it.end(jpeg()),
  '/no-photo': (it) => it.writeHead(200, HTML).end(page('/missing.jpg')),
  '/old': (it) => it.writeHead(301, { location: '/soup/' }).end(),
  '/loop': (it) => it.writeHead(302, { location: '/loop' }).end(),
  '/file': (it) => it.writeHead(302, { location: 'file:///recipe.html' }).end(),
  '/inward': (it) => it.writeHead(302, { location: `http://localhost:${port}/soup/` }).end(),
  '/bomb': (it) =>
    it.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(11e6))),
  '/slow': (it) => it.write('<p>'),
}
const asked = []
const server = createServer(({ url }, response) => {
  asked.push(url)
  if (ROUTES[url]) ROUTES[url](response)
  else response.writeHead(404).end()
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const { port } = server.address()
const origin = `http://127.0.0.1:${port}`
beforeEach(() => void asked.splice(0))
afterAll(() => void server.close().closeAllConnections())

test('a page is written once, with its photo and source, and again once deleted', async () => {
  const dir = makeSite()
  const { recipe } = await readImported(dir, await importPage(`${origin}/old`, dir))
  expect(recipe.title).toBe('Щи')
  expect(recipe.text).toMatch(/draft: true\nimage: \/uploads\/.*\.jpg\n/)
  expect(recipe.text).toContain(`sourceUrl: ${origin}/soup/\n`)
  const again = async () => [...(await importPage(`${origin}/soup/`, dir)).files]
  expect(await again()).toEqual([
    ['content/uploads/щи.jpg', 'same'],
    [recipe.file, 'same'],
  ])
  rmSync(join(dir, recipe.file))
  expect(await again()).toContainEqual([recipe.file, 'new'])
  expect(asked).toEqual(['/old', '/soup/', '/soup/soup.jpg', '/soup/', '/soup/'])
})

test('a photo that fails is listed', async () => {
  const { notes } = await importPage(`${origin}/no-photo`, makeSite())
  expect(notes.lines().join()).toContain('not downloaded: its site answered 404')
})

test('a dry run asks for the page alone, and a saved page for nothing unless told to', async () => {
  const dir = makeSite()
  await importPage(`${origin}/soup/`, dir, { dryRun: true })
  expect(readdirSync(dir)).toEqual([])
  const saved = { 'a.html': page(`${origin}/soup/soup.jpg`) }
  await importFiles(saved, { dir })
  expect(asked).toEqual(['/soup/'])
  const { recipe } = await importFiles(saved, { dir, download: true })
  expect(recipe.text).toContain('image: /uploads/')
})

test.each([
  ['/missing', 'answered 404'],
  ['/loop', 'redirects too often'],
  ['/file', 'leads off the web'],
  ['/inward', 'in your own network'],
  ['/bomb', 'larger than 10 MB'],
  ['/soup/soup.jpg', 'holds no recipe'],
])('%s is refused', async (path, message) => {
  await expect(importPage(origin + path, makeSite())).rejects.toThrow(message)
})

test('a body that never ends is given up', async () => {
  const rules = { bytes: 100, seconds: 0.2, site: 'it' }
  expect((await fetchFile(new URL(`${origin}/slow`), rules)).why).toBe(
    'it did not answer within 0.2 seconds',
  )
})
