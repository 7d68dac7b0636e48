import { execFile, spawn } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { buildSite, makeSite, parboil, writeFiles } from '../../../test-support/site.js'
import { packageRoot } from '../../common/package.js'

const ELEVENTY = join(packageRoot, 'node_modules/@11ty/eleventy/cmd.cjs')
const recipe = (title, date = '2024-03-05') =>
  `---\ntitle: ${title}\ndate: ${date}\n---\nStir {{ well }} {% now %}.\n\n\n## Ingredients\n\n- 1 egg`
const ONLY_THE_TAG = /^content.soup.md:5 .*now.* as typed.*\n$/
const FEED = `config.addPlugin(feedPlugin, {
  outputPath: '/feed.xml',
  collection: { name: 'parboil' },
  metadata: { title: 'Feed', base: 'https://example.com/', author: { name: 'Cook' } },
})`

function project(files) {
  const dir = makeSite(files)
  mkdirSync(join(dir, 'node_modules'))
  symlinkSync(packageRoot, join(dir, 'node_modules/parboil'))
  symlinkSync(join(packageRoot, 'node_modules/@11ty'), join(dir, 'node_modules/@11ty'))
  return {
    dir,
    eleventy: (...args) => promisify(execFile)(process.execPath, [ELEVENTY, ...args], { cwd: dir }),
    exists: (file) => existsSync(join(dir, '_site', file)),
    read: (file) => readFileSync(join(dir, '_site', file), 'utf8'),
  }
}

test("our pages stand beside a project's own, under its prefix and in its feed", async () => {
  const { dir, eleventy, read, exists } = project({
    'eleventy.config.mjs': `import parboil from 'parboil/eleventy'
      import { feedPlugin } from '@11ty/eleventy-plugin-rss'
      export default (config) => {
        config.addPlugin(parboil)
        ${FEED}
        config.addGlobalData('layout', 'base.njk')
        return { pathPrefix: '/food/', templateFormats: ['njk', 'md'] }
      }`,
    '_includes/base.njk': 'THEIRS {{ content | safe }}',
    'index.njk': `Welcome{% for it in collections.all %}
      [{{ it.data.title }} {{ it.url }} {{ it.date.toISOString() }}]{% endfor %}`,
    'content/site.yml': 'url: https://example.com/food/',
    'content/soup.md': recipe('Soup'),
    'content/stew.md': recipe('Stew', '2023-01-02'),
    'static/note.md': '{% broken',
  })
  await eleventy()
  expect(read('index.html')).toContain('THEIRS Welcome')
  expect(read('index.html')).toContain('[Soup /soup/ 2024-03-05T')
  expect(read('index.html')).toContain('[Stew /stew/ 2023-01-02T')
  expect(read('index.html').match(/ \/ /g)).toHaveLength(1)
  expect(read('soup/index.html')).toContain('Stir {{ well }}')
  expect(read('soup/index.html')).toContain('href="/food/"')
  expect(read('soup/index.html')).not.toMatch(/THEIRS|food\/food/)
  expect(read('feed.xml')).toContain('https://example.com/food/soup/')
  expect(read('feed.xml')).not.toContain('food/food')
  expect(read('note.md')).toBe('{% broken')
  expect(exists('content')).toBe(false)
  expect(exists('index.html.parboil-unused')).toBe(false)

  rmSync(join(dir, 'content/stew.md'))
  await eleventy()
  expect([exists('stew'), exists('index.html')]).toEqual([false, true])
  await expect(eleventy('--pathprefix=/other/')).rejects.toThrow('url: https://example.com/other/')
})

const COMMON_JS = `module.exports = (config) => {
  config.addPlugin(require('parboil/eleventy'), { site: 'src/my (blog)' })
  return { dir: { input: 'src' } }
}`

test('a problem names the file by its path in the project', async () => {
  const { eleventy } = project({
    '.eleventy.js': COMMON_JS,
    'src/my (blog)/content/soup.md': recipe('Soup', 'soon'),
  })
  const { stderr } = await eleventy().catch((failure) => failure)
  expect(stderr).toContain('src/my (blog)/content/soup.md:3  ')
})

test.each([[[]], [['--incremental']]])('--watch %j follows content and theme', async (flags) => {
  const { dir, read, exists } = project({
    '.eleventy.js': COMMON_JS.replace('my (blog)', 'blog'),
    'src/blog/content/soup.md': recipe('Soup'),
  })
  const child = spawn(process.execPath, [ELEVENTY, '--watch', ...flags], { cwd: dir })
  onTestFinished(() => child.kill())
  let printed = ''
  child.stdout.on('data', (text) => (printed += text))
  const eventually = (get) => expect.poll(get, { timeout: 20_000 })
  await eventually(() => printed).toContain('Watching')
  // Eleventy says so before its watcher is ready, so the file is saved until it is noticed.
  await expect
    .poll(
      () => {
        if (!printed.includes('File '))
          writeFiles(dir, { 'src/blog/content/stew.md': recipe('Stew') })
        return read('stew/index.html')
      },
      { timeout: 20_000, interval: 1000 },
    )
    .toContain('Stew')
  writeFiles(dir, { 'src/blog/theme/footer.ts': `export default () => 'New footer'` })
  await eventually(() => read('soup/index.html')).toContain('New footer')
  rmSync(join(dir, 'src/blog/content/stew.md'))
  // Eleventy starts no build for a deleted file, so another is saved.
  writeFiles(dir, { 'src/blog/content/soup.md': recipe('Broth') })
  await eventually(() => exists('stew')).toBe(false)
  expect(printed).not.toContain('.cache')
})

const SETUP = `config.addTransform('mark', (html) => html.replace('Stir', 'Whisk'))
  config.addPassthroughCopy('extra')
  return { dir: { output: 'dist' } }`

test.each([
  [
    '.eleventy.ts',
    `import parboil from 'parboil/eleventy'
    import { HtmlBasePlugin } from '@11ty/eleventy'
    export default (config: Config) => {
      config.addPlugin(parboil); config.addPlugin(HtmlBasePlugin); ${SETUP} }`,
  ],
  [
    '.eleventy.js',
    `module.exports = (config) => { config.addPlugin(require('parboil/eleventy')); ${SETUP} }`,
  ],
  ['eleventy.config.mjs', `export default (config) => { ${SETUP} }`],
])("parboil build uses the site's %s, with no node_modules", async (name, source) => {
  const files = { 'content/soup.md': recipe('Soup'), 'extra/a.txt': 'A', 'README.md': '{% x' }
  const { dir, read, stderr } = await buildSite({ ...files, [name]: source })
  expect(stderr).toMatch(ONLY_THE_TAG)
  expect(read('soup/index.html')).toContain('Whisk {{ well }} {% now %}')
  expect(read('extra/a.txt')).toBe('A')
  const left = readdirSync(dir).filter((file) => file !== '.cache')
  expect(left.sort()).toEqual([name, 'README.md', '_site', 'content', 'extra'].sort())
})

test('parboil build runs a plugin from npm', async () => {
  const { dir, read } = project({
    'eleventy.config.js': `import { feedPlugin } from '@11ty/eleventy-plugin-rss'
      export default (config) => { ${FEED} }`,
    'content/soup.md': recipe('Soup'),
  })
  expect((await parboil(['build', dir])).stderr).toMatch(ONLY_THE_TAG)
  expect(read('feed.xml')).toContain('<title>Soup</title>')
})

test.each([
  ['\nexport default (', /^eleventy.config.js:2 {2}/],
  [`import 'not-installed'`, /^eleventy.config.js {2}.*not-installed.*npm install/],
])('a broken configuration is a problem in the site: %s', async (source, message) => {
  const files = { 'content/soup.md': recipe('Soup'), 'eleventy.config.js': source }
  expect(await buildSite(files)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  })
})

test('a program gets our pages from toJSON, and a dry run writes nothing', async () => {
  const { dir, eleventy, exists } = project({
    '.eleventy.js': `module.exports = (config) => { config.addPlugin(require('parboil/eleventy')) }`,
    'content/soup.md': recipe('Soup'),
  })
  const pages = JSON.parse((await eleventy('--to=json', '--quiet')).stdout)
  expect(pages.find(({ url }) => url === '/soup/').content).toContain('Stir {{ well }}')
  await eleventy('--dryrun')
  expect(exists('')).toBe(false)
  expect(readdirSync(join(dir, '.cache')).join()).not.toContain('build-')
})
