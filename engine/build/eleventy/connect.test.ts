import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { snapshot } from '../../../test-support/output.js'
import {
  buildSite,
  makeSite,
  parboil,
  startParboil,
  writeFiles,
} from '../../../test-support/site.js'

const recipe = (title, body = 'Stir.') =>
  `---\ntitle: ${title}\ndate: 2024-03-05\n---\n${body}\n\n## Ingredients\n\n- 1 egg`
const config = (code) => `export default (config) => { ${code} }`
const footer = (expression) =>
  `import { getGlobalData, html } from 'parboil'\nexport default () => html\`<footer>\${${expression}}</footer>\``

test('an empty configuration changes no byte, and keeps rebuilds partial', async () => {
  const { dir, stderr, exists } = await buildSite({
    'content/soup.md': recipe('Soup', 'See [this](/nowhere/).'),
    'README.md': '# Private',
  })
  expect([stderr.includes('leads nowhere'), exists('robots.txt')]).toEqual([true, true])
  const before = snapshot(join(dir, '_site'))
  for (const source of ['', config('')]) {
    writeFiles(dir, { 'eleventy.config.js': source })
    rmSync(join(dir, '_site'), { recursive: true })
    expect((await parboil(['build', dir])).stderr).toBe(stderr)
    expect(snapshot(join(dir, '_site'))).toEqual(before)
    expect((await parboil(['build', dir])).stdout).toMatch(/Built (\d+) pages \(\1 unchanged/)
  }
})

test('without a configuration, _data is read and no other file is published', async () => {
  const { dir, read, exists } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'notes.md': 'Private',
    'tool.11ty.js': 'throw new Error("run")',
    '_data/shop.mjs': 'export default async () => ({ opens: new Date(0) })',
    'theme/footer.ts': footer(`getGlobalData('shop').opens.getUTCFullYear()`),
  })
  expect(read('soup/index.html')).toContain('<footer>1970</footer>')
  expect(exists('notes')).toBe(false)
  writeFiles(dir, { '_data/shop.mjs': 'export default { opens: new Date(2001, 5) }' })
  await parboil(['build', dir])
  expect(read('soup/index.html')).toContain('<footer>2001</footer>')
})

test.each([
  [{ '_data/shop.json': '{' }, /^theme\/footer.ts:2 .*_data\/shop\.json/],
  [
    { '_data/shop.mjs': 'export default { open() {} }' },
    /^theme\/footer.ts:2 .*"shop" holds a function/,
  ],
  [
    { 'eleventy.config.js': config(`config.addPassthroughCopy('content')`), 'a.njk': '{% no' },
    /^eleventy.config.js .*a\.njk/,
  ],
  [
    { 'eleventy.config.js': '', '.eleventy.js': '' },
    /^eleventy.config.js .*not read, because .eleventy.js/,
  ],
])('a mistake is named: %j', async (files, message) => {
  const site = {
    'content/soup.md': recipe('Soup'),
    'theme/footer.ts': footer(`getGlobalData('shop')`),
    ...files,
  }
  expect(await buildSite(site, '--strict')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  })
})

test("another tool's _data folder is no obstacle", async () => {
  const { status, stderr } = await buildSite({
    'content/soup.md': recipe('Soup'),
    '_data/tags.json': '{ "soup": {} }',
    '_data/layout.json': '{ "columns": 2 }',
    '_data/site.mjs': `import 'not-installed'`,
  })
  expect([status, stderr]).toEqual([0, ''])
})

test('dev settles when the configuration writes a file in each run', async () => {
  const dir = makeSite({
    'content/soup.md': recipe('Soup'),
    'static/runs.txt': '',
    'eleventy.config.js': `import { appendFileSync } from 'node:fs'
      ${config(`config.on('eleventy.before', () => appendFileSync('static/runs.txt', 'x'))`)}`,
  })
  const dev = await startParboil('dev', dir)
  onTestFinished(dev.stop)
  const read = async (path) => (await fetch(dev.url + path)).text()
  writeFiles(dir, { 'content/soup.md': recipe('Broth') })
  await expect.poll(() => read('soup/'), { timeout: 20_000 }).toContain('Broth')
  // Each request waits for the run that is under way, so a loop would add a run for each.
  for (let n = 0; n < 30; n++) await read('soup/').then(() => setTimeout(50))
  expect((await read('runs.txt')).length).toBeLessThan(10)
})

const PROJECT = {
  'content/soup.md': recipe('Soup', 'Stir. See [the list](/list/).'),
  'eleventy.config.js': config(`
    config.addTransform('mark', (text) => text.replaceAll('Stir', 'Whisk'))
    config.addPassthroughCopy('extra')
    config.addCollection('titled', (api) => api.getAll().filter((it) => it.data.title))`),
  'extra/a.txt': 'A',
  'lib/owner.mjs': 'export default "Ann"',
  '_data/owner.mjs': `export { default } from '../lib/owner.mjs'`,
  '_includes/base.njk': '<body>First {{ content | safe }}</body>',
  'list.njk': `---\nlayout: base.njk\n---\n{% for it in collections.titled %}{{ it.data.title }} {{ 'Stir' in it.content }};{% endfor %}`,
  'cards.liquid': `---\npagination: { data: collections.titled, size: 1, alias: it }\npermalink: /card{{ it.url }}\n---\n{{ it.content | size | at_most: 9 }}`,
  'theme/footer.ts': footer(`getGlobalData('owner')`),
}

async function expectProject(read) {
  expect(await read('soup/index.html')).toMatch(/Whisk\. See <a href="\/list\/">[^]*<footer>Ann</)
  expect(await read('list/index.html')).toContain('First Soup true;')
  expect(await read('card/soup/index.html')).toMatch(/^9/)
  expect(await read('extra/a.txt')).toBe('A')
}

test("a build has the site's transforms, copies, templates, collections and data", async () => {
  const site = await buildSite(PROJECT, '--strict')
  await expectProject(site.read)
  writeFiles(site.dir, {
    'eleventy.config.js': PROJECT['eleventy.config.js'].replace(/.*addTransform.*/, ''),
  })
  for (const summary of [/Built \d+ pages into/, /unchanged/]) {
    expect((await parboil(['build', site.dir])).stdout).toMatch(summary)
    expect(site.read('soup/index.html')).toContain('Stir. See')
    expect(site.read('list/index.html')).toContain('First Soup true;')
  }
})

test('so has dev, which follows a change to each', async () => {
  const dir = makeSite(PROJECT)
  const dev = await startParboil('dev', dir)
  onTestFinished(dev.stop)
  const read = async (path) => (await fetch(dev.url + path)).text()
  await expectProject(read)
  expect(await read('list/')).toContain('reload.js')
  for (const [file, from, to, path] of [
    ['eleventy.config.js', 'Whisk', 'Beat', 'soup/'],
    ['extra/a.txt', 'A', 'Bee', 'extra/a.txt'],
    ['lib/owner.mjs', 'Ann', 'Bo Peep', 'soup/'],
    ['_includes/base.njk', 'First', 'Second', 'list/'],
    ['list.njk', ';', 'Ended', 'list/'],
    ['content/soup.md', 'Soup', 'Broth', 'list/'],
    ['list.njk', 'endfor', 'nonsense', 'soup/'],
  ]) {
    writeFiles(dir, { [file]: PROJECT[file].replace(from, to) })
    await expect.poll(() => read(path), { timeout: 20_000, message: file }).toContain(to)
  }
})

test('a listener for the end of a build finds every page, and its files are published', async () => {
  const { dir, read } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'eleventy.config.js': `import { readFileSync, writeFileSync } from 'node:fs'
      ${config(`config.on('eleventy.after', ({ directories: { output }, results }) => {
        const soup = results.find((it) => it.url === '/soup/').content
        writeFileSync(output + 'same.txt', String(soup === readFileSync(output + 'soup/index.html', 'utf8')))
      })`)}`,
  })
  expect((await parboil(['build', dir])).stderr).toBe('')
  expect(read('same.txt')).toBe('true')
})

test('a copied file takes the place of ours, and a hidden recipe gets a warning', async () => {
  const { read, stderr } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'public/robots.txt': 'Mine',
    'public/soup/index.html': 'Mine',
    'eleventy.config.js': config(
      `config.addPassthroughCopy({ public: '/' }); config.ignores.add('public')`,
    ),
  })
  expect([read('robots.txt'), read('soup/index.html')]).toEqual(['Mine', 'Mine'])
  expect(stderr).toMatch(/^content\/soup.md .*hides this/)
})

test.each([
  ['comments', String.raw`/<!--.*?-->/g, ''`],
  ['white space', String.raw`/>\s+</g, '><'`],
])('a transform that removes %s gets one warning, with the setting', async (what, change) => {
  const { stderr } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'eleventy.config.js': config(
      `config.addTransform('minify', (text) => text.replace(${change}))`,
    ),
  })
  expect(stderr).toMatch(
    new RegExp(`^eleventy.config.js  Warning: .*removes ${what}.*removeComments: false.*\\n$`),
  )
})

test.each([
  [`'Very hot', 'Cold'`, true],
  [`'title="a"', 'title=a'`, false],
])("a transform that replaces %s in a slot's content warns: %s", async (change, warns) => {
  const { stderr } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'components/in-box.ts': `import { h } from 'vue'; export default { render: (it) => h('div', it.$slots.default()) }`,
    'theme/footer.ts': footer('html`<in-box><p title="a">Very hot</p></in-box>`'),
    'eleventy.config.js': config(`config.addTransform('edit', (text) => text.replace(${change}))`),
  })
  expect(stderr).toMatch(warns ? /Vue will undo that/ : /^$/)
})

test("a _redirects of Eleventy's does not replace the setting in silence", async () => {
  const { stderr } = await buildSite({
    'content/soup.md': recipe('Soup'),
    'content/site.yml': 'redirects:\n  /broth/: /soup/\n',
    'eleventy.config.js': config(''),
    'moved.njk': '---\npermalink: /_redirects\n---\n/a /b',
  })
  expect(stderr).toContain('Move its lines to static/_redirects')
})
