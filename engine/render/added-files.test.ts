import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { buildSite, makeSite, parboil, startParboil, writeFiles } from '../../test-support/site.js'

const withFunctions = (code: string, more = {}) =>
  makeSite({
    'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Cook it.\n',
    'theme/functions.ts': `import { addFile, getPosts, getTheTitle } from 'parboil'\n${code}`,
    ...more,
  })

const TITLES = "addFile('/data/all.txt', () => getPosts().map((it) => it.title).sort().join())"

async function indexOf(files: Record<string, string>) {
  return (await buildSite(files)).read('search-index.json')
}

test('a build and dev both publish what the callback returns', async () => {
  const dir = withFunctions(TITLES)
  await parboil(['build', dir])
  expect(readFileSync(join(dir, '_site/data/all.txt'), 'utf8')).toBe('Soup')
  const dev = await startParboil('dev', dir)
  const read = async () => (await fetch(`${dev.url}data/all.txt`)).text()
  try {
    expect(await read()).toBe('Soup')
    writeFiles(dir, { 'content/stew.md': '# Stew\n' })
    await expect.poll(read, { timeout: 20_000 }).toBe('Soup,Stew')
  } finally {
    await dev.stop()
  }
}, 60_000)

test.each([
  ["addFile('../a.txt', () => '')", 'within the site'],
  ["addFile('a/', () => '')", 'within the site'],
  ["addFile('assets/a.js', () => '')", 'belong to Parboil'],
  ["addFile('Soup', () => '')", 'the site has soup/index.html'],
  ["addFile('mine.txt', () => '')", 'the site has mine.txt'],
  ["addFile('search-index.json', () => '')", 'the site has search-index.json'],
  ["addFile('a.txt', async () => '')", 'must return a string'],
  ["addFile('a.txt', () => getTheTitle())", 'no current post'],
])(
  '%s is a mistake in the theme',
  async (code, message) => {
    const { stderr } = await parboil(['build', withFunctions(code, { 'static/mine.txt': '' })])
    expect(stderr).toMatch(/^theme\/functions.ts:2 .*\n\nStopped, with 1 problem/)
    expect(stderr).toContain(message)
  },
  30_000,
)

test('without a home list, the index points to the archives', async () => {
  const index = await indexOf({
    'content/site.yml': 'frontPage: welcome\narchives: []\n',
    'content/pages/welcome.md': '# Welcome\n',
    'content/a.md': '---\ntitle: A\ntags: [warm]\n---\n',
    'content/b.md': '# B\n',
  })
  const { lists, recipes } = JSON.parse(index)
  expect(recipes.map((row: number[]) => lists[Number(row[3])])).toEqual(['/tag/warm/', undefined])
}, 30_000)

test('the index of 1,000 recipes stays under 150 kB gzipped', async () => {
  let seed = 1
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  const vocabulary = Array.from({ length: 4000 }, () =>
    Array.from({ length: 7 }, () => String.fromCharCode(97 + random() * 26)).join(''),
  )
  // As in real text, a few words are common and most are rare.
  const words = (count: number) =>
    Array.from({ length: count }, () => vocabulary[Math.floor(4000 ** random()) - 1]).join(' ')
  const files = Array.from({ length: 1000 }, (_, n) => [
    `content/${words(2).replace(' ', '-')}-${n}.md`,
    `---\ntitle: ${words(3)}\ntags: [t${n % 40}]\n---\n## Ingredients\n\n` +
      Array.from({ length: 10 }, () => `- ${n} g ${words(3)}\n`).join(''),
  ])
  const index = await indexOf({
    ...Object.fromEntries(files),
    'content/site.yml': 'postsPerPage: 100\n',
    ...Object.fromEntries(
      ['index', 'single', 'archive'].map((name) => [
        `theme/${name}.ts`,
        "import { html } from 'parboil'\nexport default () => html`<main></main>`",
      ]),
    ),
  })
  expect(JSON.parse(index).recipes).toHaveLength(1000)
  expect(gzipSync(index).length).toBeLessThan(150_000)
}, 120_000)
