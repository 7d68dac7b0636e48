import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parboil } from '../test-support/site.js'
import { copySite, fixture, read, readJson, root, run } from './fixtures.js'
import { missing } from './missing.js'

const { commands } = readJson(fixture('names.json'))
const wordsOf = (text) => text.match(/[\w-]+/g)

test('--help lists each command, and --version gives the version', async () => {
  expect(missing(Object.keys(commands), wordsOf(await run(['--help'])))).toEqual([])
  expect(await run(['--version'])).toContain(readJson(root, 'package.json').version)
})

test.each(Object.entries(commands))('%s --help lists its flags', async (command, words) => {
  const help = await run([command, '--help'])
  expect(missing([command, ...words], wordsOf(help))).toEqual([])
})

test.each([
  ['init blog', 'blog/content/site.yml'],
  ['new recipe Leek pie', 'content/recipes/leek-pie.md'],
  ['new component like-button', 'components/like-button.ts'],
  ['new part author-box', 'theme/template-parts/author-box.ts'],
  ['build . --out public --strict', 'public/2024/soup/index.html'],
])('parboil %s writes %s', async (line, file) => {
  const cwd = copySite()
  await run(line.split(' '), { cwd })
  expect(existsSync(join(cwd, file))).toBe(true)
})

test('inspect takes --scale and --json', async () => {
  const args = ['inspect', 'content/recipes/soup.md', '--scale', '2', '--json']
  expect(JSON.parse(await run(args, { cwd: copySite() }))).toMatchObject([
    {
      title: 'Soup',
      url: '/food/2024/soup/',
      totalMinutes: 35,
      ingredients: [{ text: '6 leeks' }, { text: '2 lb potatoes' }],
    },
  ])
})

test('import takes --uploads, --download and --dry-run', async () => {
  const cwd = copySite('site', { 'export.xml': read(fixture('imported/export.xml')) })
  const line = 'import export.xml blog --uploads static --download --dry-run'
  expect(await run(line.split(' '), { cwd })).toContain('content/recipes/bread.md')
  expect(existsSync(join(cwd, 'blog'))).toBe(false)
})

// Status 1 says that the flags were understood, without starting a server. Wrong usage is 2.
test.each([
  ['serve nowhere --port 0 --host 127.0.0.1', 1],
  ['serve nowhere --no-such-flag', 2],
])('parboil %s ends with status %i', async (line, status) => {
  expect(await parboil(line.split(' '), { cwd: copySite() })).toMatchObject({ status })
})
