import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeSite, parboil, writeFiles } from '../../../test-support/site.js'
import { wxr } from '../../../test-support/wxr.js'
import { loadSettings } from '../../settings/settings.js'
import { siteFiles } from '../scaffold/site.js'

test('all that init and new write builds with --strict', async () => {
  const cwd = join(makeSite(), 'my blog')
  expect((await parboil(['init', cwd])).stdout).toContain(`cd '${cwd}'\n  npm install\n  npm start`)
  for (const args of [
    ['recipe', 'Crème', 'brûlée'],
    ['recipe', '../Soup: "quick" #1'],
    ['part', 'boxes/Author box'],
  ]) {
    expect((await parboil(['new', ...args], { cwd })).status).toBe(0)
  }
  const { stdout } = await parboil(['new', 'component', 'KitchenTimer'], { cwd })
  expect(stdout).toContain("getTemplatePart('components/kitchen-timer')")
  writeFiles(cwd, {
    'theme/footer.ts': `import { getTemplatePart as part, html } from 'parboil'
      export default () => html\`\${part('components/kitchen-timer')}\${part('template-parts/boxes/author-box')}\``,
  })
  expect(await parboil(['build', '--strict'], { cwd })).toMatchObject({ status: 0, stderr: '' })
  const home = readFileSync(join(cwd, '_site/index.html'), 'utf8')
  for (const text of ['Tomato toast', 'Crème brûlée', '/soup-quick-1/', 'Count: 0', 'A new part']) {
    expect(home).toContain(text)
  }
})

test('a new recipe gets a file name that Windows allows', async () => {
  const cwd = makeSite({ 'content/a.md': 'A' })
  await parboil(['new', 'recipe', 'Con'], { cwd })
  expect(readFileSync(join(cwd, 'content/recipes/con-recipe.md'), 'utf8')).toContain('title: Con\n')
})

test.each([
  [['init', '.'], '.gitignore'],
  [['new', 'recipe', 'Soup'], 'content/soup.md'],
  [['new', 'component', 'timer'], 'components/timer.css'],
  [['new', 'part', 'box'], 'theme/template-parts/box.js'],
])('%j writes nothing when %s exists', async (args, file) => {
  const cwd = makeSite({ 'content/a.md': 'A', [file]: 'Mine' })
  const before = readdirSync(cwd, { recursive: true })
  const { status, stderr } = await parboil(args, { cwd })
  expect(status).toBe(1)
  expect(stderr).toContain(`${file}  This exists already`)
  expect(readdirSync(cwd, { recursive: true })).toEqual(before)
  expect(readFileSync(join(cwd, file), 'utf8')).toBe('Mine')
})

test.each([
  [['init'], 2],
  [['new', 'cake', 'x'], 2],
  [['new', 'component', 'Aux'], 2],
  [['new', 'part', 'nul/box'], 2],
  [['new', 'recipe', '???'], 2],
  [['new', 'part', '../../x'], 2],
  [['new', 'component', 'star-rating'], 1],
])('%j is refused', async (args, status) => {
  const cwd = makeSite({ 'content/a.md': 'A' })
  expect((await parboil(args, { cwd })).status).toBe(status)
  expect(readdirSync(cwd)).toEqual(['content'])
})

test('new writes only inside a site', async () => {
  const [cwd, outside] = [makeSite({ 'content/a.md': 'A' }), makeSite()]
  symlinkSync(outside, join(cwd, 'theme'))
  expect((await parboil(['new', 'component', 'timer'], { cwd })).status).toBe(1)
  expect((await parboil(['new', 'recipe', 'Soup'], { cwd: outside })).status).toBe(1)
  expect(readdirSync(outside)).toEqual([])
  expect(existsSync(join(cwd, 'components'))).toBe(false)
})

test('each setting of a new site works once its # is taken away', () => {
  const text = siteFiles()['content/site.yml'].replace(/^#(?= ?\w+: )/gm, '')
  expect(loadSettings(makeSite({ 'content/site.yml': text }))).toMatchObject({
    settings: { url: 'https://example.com/' },
    problems: [],
  })
})

test('import ends with a command that can be pasted', async () => {
  const cwd = makeSite({ 'old.xml': wxr([{ id: 1 }]) })
  const env = { npm_command: 'exec' }
  const { stdout } = await parboil(['import', 'old.xml', 'blog'], { cwd, env })
  expect(stdout).toMatch(/\n {2}cd blog\n {2}npm install\n {2}npm start\n$/)

  writeFiles(cwd, { 'older/content/a.md': 'A' })
  const older = await parboil(['import', 'old.xml', 'older'], { cwd, env })
  const [, path] = /\n {2}node ['"]?(.+?)['"]? dev older\n$/.exec(older.stdout)
  expect(existsSync(join(cwd, path))).toBe(true)
})
