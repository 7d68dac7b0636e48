import { chmodSync, mkdirSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { makeSite, startParboil, writeFiles } from '../../../../test-support/site.js'
import { shortHash } from '../../../common/hash.js'

const SOUP = '---\r\n# My note\r\ntitle: Soup\r\n---\r\n\r\n- 1 leek\r\n'
const SETTINGS = '# Mine\r\ntitle: Kitchen # short\r\naccent: #1d6b4f\r\n#url: x\r\nown: [a]\r\n'

let dir, outside, server
beforeAll(async () => {
  outside = makeSite({ 'secret.md': '# Secret\n' })
  dir = makeSite({ 'content/soup.md': SOUP, 'content/site.yml': SETTINGS, 'README.md': '# Mine\n' })
  symlinkSync(join(outside, 'secret.md'), join(dir, 'content/linked.md'))
  mkdirSync(join(dir, 'static'))
  symlinkSync(join(dir, 'static'), join(dir, 'content/recipes'), 'junction')
  server = await startParboil('dev', dir)
})
afterAll(() => server?.stop())

const read = (file) => readFileSync(join(dir, file), 'utf8')
const ask = (path, init) => fetch(new URL(`/_admin/${path}`, server.url), init)
const post = (path, form, headers) =>
  ask(path, { method: 'POST', body: new URLSearchParams(form), headers })
const save = (file, text, version = shortHash(read(file)), headers = {}) =>
  post(`edit/?file=${file}`, { text, version }, { accept: 'application/json', ...headers })

test('a save keeps comments and line ends, and never replaces a change on disk', async () => {
  const typed = `${SOUP.replaceAll('\r', '')}- 2 eggs\n`
  chmodSync(join(dir, 'content/soup.md'), 0o600)
  const { mode } = statSync(join(dir, 'content/soup.md'))
  const { opened } = await (await save('content/soup.md', typed)).json()
  expect(statSync(join(dir, 'content/soup.md')).mode).toBe(mode)
  expect(read('content/soup.md')).toBe(`${SOUP}- 2 eggs\r\n`)

  writeFiles(dir, { 'content/soup.md': '# Theirs\n' })
  const answer = await save('content/soup.md', '# Mine\n', opened.version)
  expect(answer.status).toBe(409)
  expect((await answer.json()).conflict.text).toBe('# Theirs\n')
  expect(read('content/soup.md')).toBe('# Theirs\n')
})

test('nothing is written outside content/, by a name or through a link', async () => {
  for (const file of ['README.md', 'content/../README.md', 'content/linked.md']) {
    const before = read(file)
    expect((await save(file, 'x')).status, file).toBe(400)
    expect(read(file)).toBe(before)
  }
  for (const file of ['content/recipes/new.md', 'content/a.js', `${outside}/new.md`, '../new.md']) {
    expect((await save(file, 'x', '')).status, file).toBe(400)
  }
  for (const title of ['Pie', `${server.url}soup/`]) {
    expect(await (await post('recipes/', { title })).text()).toContain('outside content/')
  }
  expect([readdirSync(join(dir, 'static')), readdirSync(outside)]).toEqual([[], ['secret.md']])
})

test('what is no picture is not taken as a photo', async () => {
  for (const name of ['a.jpg', 'a.md', '../a.js']) {
    const path = `photo/?file=content/soup.md&name=${name}`
    expect((await ask(path, { method: 'POST', body: 'text' })).status).toBe(400)
  }
  expect(readdirSync(join(dir, 'content'))).toEqual(['linked.md', 'recipes', 'site.yml', 'soup.md'])
})

test('a photo for Cooklang comes with the names that show it', async () => {
  writeFiles(dir, { 'content/Dal.cook': 'Boil @lentils{1%cup}.\n', 'content/Dal.heic': '' })
  const body = readFileSync(new URL('../../../../test-support/photo.heic', import.meta.url))
  const answer = await ask('photo/?file=content/Dal.cook&name=a.heic', { method: 'POST', body })
  expect(await answer.text()).toMatch(/Added content\/Dal-2\.heic.*Dal\.3\.heic for its third step/)
})

test('another page can neither read nor post, even from another port', async () => {
  const before = read('content/soup.md')
  for (const headers of [
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' },
  ]) {
    expect((await save('content/soup.md', 'x', undefined, headers)).status).toBe(403)
    expect((await ask('recipes/', { headers })).status).toBe(403)
  }
  expect(read('content/soup.md')).toBe(before)
})

test('settings change their own lines alone, and a wrong one changes nothing', async () => {
  const version = shortHash(SETTINGS)
  const refused = await post('settings/', { version, title: 'Typed', postsPerPage: 'many' })
  expect(await refused.text()).toMatch(/must be a whole number[^]*value="Typed"/)
  expect((await post('settings/', { version: 'old', title: 'Late' })).status).toBe(400)
  expect(read('content/site.yml')).toBe(SETTINGS)

  const values = { title: 'Soup: daily', accent: 'teal', url: 'https://example.com/food/' }
  expect(await (await post('settings/', { version, ...values })).text()).toContain('Saved.')
  expect(read('content/site.yml')).toBe(
    '# Mine\r\ntitle: "Soup: daily" # short\r\naccent: teal\r\n#url: x\r\n' +
      'url: https://example.com/food/\r\nown: [a]\r\n',
  )
  const prefixed = await fetch(new URL('/food/_admin/recipes/', server.url))
  expect(await prefixed.text()).toContain('href="/food/_admin/edit/?file=content%2Fsoup.md"')
})

test('settings that cannot be read are explained, and lose no line', async () => {
  const broken = 'title: Soup: daily\n  description: Mine\n'
  writeFiles(dir, { 'content/site.yml': broken })
  expect(await (await ask('settings/')).text()).toContain('needs quotes')
  expect((await post('settings/', { version: shortHash(broken), title: 'New' })).status).toBe(400)
  expect(read('content/site.yml')).toBe(broken)
})
