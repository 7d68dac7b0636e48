import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { makeSite, startParboil, writeFiles } from '../test-support/site.js'
import {
  copySite,
  fixture,
  formRequest,
  linkPackage,
  read,
  readJson,
  root,
  run,
} from './fixtures.js'
import { missing } from './missing.js'
import { probe } from './probe.js'

const names = readJson(fixture('names.json'))
const settings = readJson(fixture('settings.json'))

const absentFrom = (dir, files) => files.filter((file) => !existsSync(join(dir, file)))
const runTool = (cwd, tool, ...args) =>
  promisify(execFile)(process.execPath, [join(root, 'node_modules', tool), ...args], { cwd })

test('the package keeps its subpaths and its theme files', () => {
  expect(missing(names.subpaths, Object.keys(readJson(root, 'package.json').exports))).toEqual([])
  expect(absentFrom(root, names.files)).toEqual([])
})

describe('a site that uses every setting and imports every module', () => {
  let dir, seen
  beforeAll(async () => {
    dir = copySite()
    seen = await probe(dir, {
      modules: Object.keys(names.exports),
      settings: Object.keys(settings.site),
    })
  })

  test.each(['exports', 'components'])('finds all the %s', (kind) => {
    expect(missing(names[kind], seen[kind])).toEqual([])
  })

  test('gets each setting from getOption', () => {
    expect(missing(settings.site, seen.settings)).toEqual([])
  })

  test('can reword each phrase', () => {
    expect(missing(names.phrases, Object.keys(seen.settings.text))).toEqual([])
  })

  test('is built to the same files', () => {
    expect(absentFrom(join(dir, '_site'), names.output)).toEqual([])
  })

  test.each(['serve', 'dev'])('has the same routes under %s', async (command) => {
    const server = await startParboil(command, dir)
    onTestFinished(() => server.stop())
    for (const [path, status, text] of [
      ['/food/', 200, 'Come in.'],
      ['/food/2024/soup/', 200, 'Slice the leeks.'],
      ['/food/feed/', 200, '<link>https://example.com/food/2024/soup/</link>'],
      ['/food/search-index.json', 200, 'Stew'],
      ['/food/nothing/', 404, 'Test Kitchen'],
    ]) {
      const response = await fetch(new URL(path, server.url))
      expect([path, response.status]).toEqual([path, status])
      expect(await response.text()).toContain(text)
    }
    for (const path of ['/api/feedback', '/food/api/feedback']) {
      const request = formRequest(new URL(path, server.url), { recipe: 'soup', rating: 4 })
      expect(await (await fetch(request)).json(), path).toMatchObject({ ok: true })
    }
  })
})

test('a site with no settings gets the same defaults', async () => {
  const dir = makeSite({ 'content/pages/about.md': '# About' })
  const seen = await probe(dir, { settings: Object.keys(settings.defaults) })
  expect(missing(settings.defaults, seen.settings)).toEqual([])
})

test.each([
  ['a new site, with Parboil installed', (dir) => linkPackage(dir, 'parboil')],
  [
    'a site that has the tsconfig.json of the first release, and no node_modules',
    (dir) => {
      const config = read(fixture('init-tsconfig.json'))
      const path = resolve(root).replaceAll('\\', '/')
      writeFiles(dir, { 'tsconfig.json': config.replaceAll('PARBOIL', path) })
    },
  ],
])('every type can be imported in %s', async (_, prepare) => {
  const dir = makeSite()
  await run(['init', dir])
  prepare(dir)
  // Node's resolution alone finds `parboil/feedback`, so it needs the package installed.
  const types = Object.entries(names.types).filter(
    ([module]) => module !== 'parboil/feedback' || existsSync(join(dir, 'node_modules')),
  )
  for (const [index, [module, list]] of types.entries()) {
    writeFiles(dir, { [`theme/types-${index}.ts`]: `export type { ${list} } from '${module}'` })
  }
  const { stdout, code = 0 } = await runTool(dir, 'typescript/bin/tsc').catch((error) => error)
  expect({ stdout, code }).toEqual({ stdout: '', code: 0 })
})

test('parboil/eleventy adds a site to an Eleventy project', async () => {
  const dir = makeSite({
    'eleventy.config.mjs': `import parboil from 'parboil/eleventy'
      export default (config) => { config.addPlugin(parboil, { site: 'recipes' }) }`,
    'list.njk': '{% for it in collections.parboil %}{{ it.data.title }} {{ it.url }}{% endfor %}',
    'recipes/content/tart.md': read(fixture('site/content/recipes/tart.md')),
  })
  linkPackage(dir, 'parboil')
  await runTool(dir, '@11ty/eleventy/cmd.cjs')
  expect(read(dir, '_site/list/index.html')).toBe('Tart /tart/')
  expect(read(dir, '_site/tart/index.html')).toContain('Bake the plums.')
})
