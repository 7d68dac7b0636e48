import { cpSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { buildClone, shell } from '../../../../test-support/clone.js'
import { makeSite, parboil, writeFiles } from '../../../../test-support/site.js'
import { wxr } from '../../../../test-support/wxr.js'
import { packageRoot } from '../../../common/package.js'
import { packedFiles } from './pack.js'
import { replaceParboil } from './upgrade.js'

const SLOW = { timeout: 600_000 }
const read = (dir, file) => readFileSync(join(dir, file), 'utf8')

/** Another clone of Parboil, which says `version` when asked. */
function otherParboil(version) {
  const dir = makeSite()
  for (const file of packedFiles()) cpSync(join(packageRoot, file), join(dir, file))
  const manifest = { ...JSON.parse(read(dir, 'package.json')), version }
  const lock = JSON.parse(read(dir, 'package-lock.json'))
  lock.packages[''].version = version
  writeFiles(dir, {
    'package.json': JSON.stringify(manifest),
    'package-lock.json': JSON.stringify(lock),
  })
  symlinkSync(join(packageRoot, 'node_modules'), join(dir, 'node_modules'), 'junction')
  return dir
}

test('the copy holds what npm would pack', SLOW, async () => {
  const { stdout } = await shell(packageRoot, 'npm pack --dry-run --json --ignore-scripts')
  const [{ files }] = Object.values<{ files: { path: string }[] }>(JSON.parse(stdout))
  const isSource = (file) => !/^(dist\/|package-lock)/.test(file)
  const theirs = files.map(({ path }) => path).filter(isSource)
  expect(packedFiles().filter(isSource)).toEqual(theirs.sort())
})

test('a clone of a new site builds, starts another, and is upgraded', SLOW, async () => {
  const site = makeSite()
  await parboil(['init', site])
  expect(read(site, 'package-lock.json').match(/"resolved".*/g)).toEqual([
    expect.stringContaining('"file:vendor/parboil-'),
  ])
  expect(read(site, 'tsconfig.json')).not.toContain(packageRoot.replaceAll('\\', '/'))
  // The names that the manual gives to exports and backups.
  const secrets = ['.env', 'feedback.csv', 'export.xml', 'inbox.json', 'feedback-backup.sql']
  writeFiles(site, Object.fromEntries(secrets.map((file) => [file, 'Private'])))
  const clone = await buildClone(site)
  expect(secrets.filter((file) => existsSync(join(clone, file)))).toEqual([])
  expect(read(clone, '_site/tomato-toast/index.html')).toContain('Tomato toast')
  expect((await shell(clone, 'git status --porcelain')).stdout).toBe('')

  const own = 'node node_modules/parboil/bin/parboil.js'
  const second = makeSite()
  await shell(clone, `${own} init "${second}"`)
  await shell(second, 'npm ci --dry-run')
  await expect(shell(clone, `${own} upgrade`)).rejects.toThrow('nothing newer to give')

  // The version stays, as it does between two commits of Parboil.
  const newer = otherParboil(JSON.parse(read(packageRoot, 'package.json')).version)
  writeFiles(newer, { 'docs/new.md': 'New' })
  writeFiles(clone, { 'node_modules/.DS_Store': '' })
  await shell(newer, `node bin/parboil.js upgrade "${clone}"`)
  expect(read(clone, 'node_modules/parboil/docs/new.md')).toBe('New')
  expect(readdirSync(join(clone, 'vendor'))).toHaveLength(1)
  const elsewhere = await buildClone(clone)
  expect(read(elsewhere, 'node_modules/parboil/docs/new.md')).toBe('New')

  // A computer that has built the site gets another copy through Git.
  await shell(elsewhere, 'git checkout -q HEAD~1 && npm install')
  expect(existsSync(join(elsewhere, 'node_modules/parboil/docs/new.md'))).toBe(false)
})

test('upgrade frees a site from the clone beside it, and keeps what is its own', SLOW, async () => {
  const [site, beside] = [makeSite(), otherParboil('0.0.1')]
  writeFiles(site, {
    'content/soup.md': '# Soup',
    '.gitignore': '*.tgz\r\nnode_modules',
    'package.json': JSON.stringify({ scripts: { start: 'mine' }, license: 'MIT' }),
  })
  await shell(site, `npm install --ignore-scripts "${relative(site, beside)}" markdown-it-mark@3`)
  await shell(site, 'node node_modules/parboil/bin/parboil.js upgrade')

  expect(JSON.parse(read(site, 'package.json'))).toEqual({
    scripts: { start: 'mine', build: 'parboil build' },
    license: 'MIT',
    dependencies: {
      'markdown-it-mark': expect.stringMatching(/^\^3/),
      parboil: expect.stringMatching(/^file:vendor\/parboil-0.0.1-/),
    },
  })
  expect(lstatSync(join(site, 'node_modules/parboil')).isDirectory()).toBe(true)
  expect(read(site, 'package-lock.json')).not.toContain('"../')
  expect(existsSync(join(beside, 'node_modules/vue'))).toBe(true)
  expect(existsSync(join(await buildClone(site), '_site/soup/index.html'))).toBe(true)
})

test('a clone with nothing installed says what to run', async () => {
  const dir = makeSite()
  for (const name of ['bin', 'engine/index.ts', 'package.json']) {
    cpSync(join(packageRoot, name), join(dir, name), { recursive: true })
  }
  const { code, stderr } = await shell(dir, 'node bin/parboil.js init blog').catch((it) => it)
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Run "npm ci" in .+\n$/)])
})

test('init leaves a package.json as it is, and says what to run', async () => {
  const site = makeSite({ 'package.json': '{ "name": "mine" }' })
  const { status, stderr } = await parboil(['init', site])
  expect([status, read(site, 'package.json')]).toEqual([0, '{ "name": "mine" }'])
  expect(stderr).toMatch(/^package.json .*parboil upgrade/)
})

test('import gives a package to a new site, but none in a dry run', async () => {
  const cwd = makeSite({ 'old.xml': wxr([{ id: 1 }]) })
  await parboil(['import', 'old.xml', '--dry-run'], { cwd })
  expect(readdirSync(cwd)).toEqual(['old.xml'])
  await parboil(['import', 'old.xml'], { cwd })
  expect(readdirSync(cwd)).toEqual(
    expect.arrayContaining(['.gitignore', 'package.json', 'package-lock.json', 'vendor']),
  )
})

test.each([
  [{ 'package.json': '{ "name": ' }, /^package.json {2}This cannot be read/],
  [{ 'package.json': '[]' }, /^package.json {2}This cannot be read/],
  [{ 'package-lock.json': '<<<<<<< HEAD' }, /^package-lock.json {2}This cannot be read/],
])('upgrade writes nothing beside %j', (files, message) => {
  const site = makeSite({ 'content/a.md': 'A', ...files })
  expect(() => replaceParboil(site)).toThrow(message)
  expect(readdirSync(site)).toEqual(['content', ...Object.keys(files)])
})

test('upgrade refuses a folder that is no site, and Parboil itself', () => {
  expect(() => replaceParboil(makeSite())).toThrow('This folder is missing')
  expect(() => replaceParboil(packageRoot)).toThrow("Parboil's own")
})
