import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, makeSite, parboil, writeFiles } from '../../../test-support/site.js'

const recipe = (title, more = '') =>
  `---\ntitle: ${title}\n${more}\n---\n## Ingredients\n\n- 1 egg\n\n## Instructions\n\n1. Boil.\n`

test('builds the home pages, recipes, tag archives, pages and a 404 page', async () => {
  const site = await buildSite({
    'content/site.yml': 'postsPerPage: 1',
    'content/old.md': recipe('Old soup', 'date: 2020-01-01\ntags: [Quick]'),
    'content/deep/new.md': recipe('New soup', 'date: 2021-01-01\ntags: [quick]'),
    'content/pages/about.md': '# About us\n\nHello.',
    'static/CNAME': 'example.com',
  })
  expect(site.stderr).toBe('')
  expect(site.read('index.html')).toContain('New soup')
  expect(site.read('page/2/index.html')).toContain('Old soup')
  expect(site.exists('page/3/index.html')).toBe(false)
  expect(site.read('tag/quick/page/2/index.html')).toContain('Old soup')
  expect(site.read('new/index.html')).toContain('Boil.')
  expect(site.read('about/index.html')).toContain('Hello.')
  expect(site.read('404.html')).toContain('Page not found')
  expect(site.read('CNAME')).toBe('example.com')
})

test('reports every bad file at once, with its line and no stack trace', async () => {
  const site = await buildSite({
    'content/a.md': recipe('"Soup'),
    'content/b.md': recipe('Stew', 'maxRating: lots'),
    'content/c.md': '---js\n{ title: process.exit(7) }\n---\n',
  })
  expect(site.status).toBe(1)
  expect(site.stderr).toMatch(
    /content\/a\.md:2 .*quote mark[^]*content\/b\.md:3 [^]*content\/c\.md:1 /,
  )
  expect(site.stderr).not.toMatch(/^\s+at /m)
  expect(site.exists('')).toBe(false)
})

test('a second build removes the pages that are gone, and keeps files of others', async () => {
  const site = await buildSite({ 'content/a.md': recipe('A'), 'content/b.md': recipe('B') })
  rmSync(join(site.dir, 'content/b.md'))
  writeFiles(site.dir, { '_site/mine.txt': 'mine' })
  expect((await parboil(['build', site.dir])).status).toBe(0)
  expect(['a', 'b', 'mine.txt'].map((path) => site.exists(path))).toEqual([true, false, true])
})

test('two files with one name get two addresses, and --strict makes that fail', async () => {
  const site = await buildSite({
    'content/a/soup.md': recipe('Second', 'date: 2021-01-01'),
    'content/b/soup.md': recipe('First', 'date: 2020-01-01'),
  })
  expect(site.read('soup/index.html')).toContain('<title>First')
  expect(site.read('soup-2/index.html')).toContain('<title>Second')
  expect(site.stderr).toMatch(/content\/a\/soup\.md +Warning/)
  expect((await parboil(['build', site.dir, '--strict'])).status).toBe(1)
})

test.each([
  [['--help'], 0, /Usage: parboil/],
  [['--version'], 0, /^\d+\.\d+\.\d+/],
  [['dev', '--help'], 0, /--port/],
  [[], 2, /Give a command/],
  [['bake'], 2, /no command "bake"/],
  [['build', '--fast'], 2, /--fast/],
  [['build', 'a', 'b'], 2, /too many/],
  [['serve', '--port', 'x'], 2, /--port takes a number/],
  [['build', 'nowhere'], 1, /no such folder/],
  [['build'], 1, /content/],
])('parboil %j exits with %i', async (args, status, said) => {
  const result = await parboil(args, { cwd: makeSite({}) })
  expect(result.status).toBe(status)
  expect(result.stdout + result.stderr).toMatch(said)
})

test.each([
  ['title: A', 1],
  ['feedback: false', 0],
  ['feedback:\n  service: netlify', 0],
])('with %j, says %i times that forms need an endpoint', async (settings, count) => {
  const { stdout } = await buildSite({ 'content/site.yml': settings, 'content/a.md': '# A' })
  expect(stdout).toContain('Built')
  expect(stdout.split('\n').filter((line) => line.includes('need an endpoint'))).toHaveLength(count)
})
