import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeBenchSite } from '../../../scripts/bench/make-site.js'
import { cleanBuild, snapshot } from '../../../test-support/output.js'
import { buildSite, makeSite, parboil, preloaded, writeFiles } from '../../../test-support/site.js'

const recipe = (title) => `# ${title}\n\n## Ingredients\n\n- 1 egg\n`
const output = (dir) => snapshot(join(dir, '_site'))

test.each(['.', '..', 'content', 'content/out', 'theme', 'static/x', 'data', '.git', 'link/out'])(
  '--out %s is refused',
  async (out) => {
    const dir = makeSite({ 'content/a.md': recipe('A') })
    symlinkSync('content', join(dir, 'link'))
    const { status, stderr } = await parboil(['build', '--out', out], { cwd: dir })
    expect([status, /could overwrite the sources/.test(stderr)]).toEqual([2, true])
    expect(readdirSync(dir).sort()).toEqual(['content', 'link'])
  },
)

test('a build that fails leaves the last good site', async () => {
  const { dir } = await buildSite({ 'content/a.md': recipe('A'), 'content/b.md': recipe('B') })
  const before = output(dir)
  rmSync(join(dir, 'content/b.md'))
  writeFiles(dir, { 'content/a.md': recipe('New'), 'theme/404.ts': 'export default () => nothing' })
  expect((await parboil(['build', dir])).status).toBe(1)
  expect(output(dir)).toEqual(before)

  rmSync(join(dir, 'theme'), { recursive: true })
  writeFiles(dir, { 'content/c.md': recipe('C'), '_site/c': 'mine' })
  const withMine = output(dir)
  expect((await parboil(['build', dir])).stderr).toMatch(/_site\/c +This is in the way/)
  expect(output(dir)).toEqual(withMine)
})

test('a cache that is corrupt, gone or unwritable costs only time', async () => {
  const names = ['a', 'b', 'c', 'd']
  const { dir } = await buildSite(
    Object.fromEntries(names.map((it) => [`content/${it}.md`, recipe(it)])),
  )
  writeFiles(dir, { '_site/CNAME': 'mine', '_site/.git/HEAD': 'mine' })
  const cache = join(dir, '.cache')
  const harms = [
    () => {
      for (const [file, hash] of Object.entries(snapshot(cache))) {
        const path = join(cache, file)
        if (hash !== 'folder')
          writeFileSync(
            path,
            readFileSync(path, 'latin1').replace('egg', 'ham').slice(0, -1),
            'latin1',
          )
      }
    },
    () => rmSync(cache, { recursive: true }),
    () => (rmSync(cache, { recursive: true }), writeFileSync(cache, 'not a folder')),
  ]
  for (const harm of harms) {
    harm()
    rmSync(join(dir, `content/${names.pop()}.md`))
    expect((await parboil(['build', dir])).status).toBe(0)
    const mine = { CNAME: expect.any(String), '.git': 'folder', '.git/HEAD': expect.any(String) }
    expect(output(dir)).toEqual({ ...(await cleanBuild(dir)).output, ...mine })
  }
})

test(
  'a site large enough for threads builds the same each time, also after a kill',
  { timeout: 600_000 },
  async () => {
    const dir = makeSite({})
    makeBenchSite(dir, 520)
    await parboil(['build', dir])
    const before = output(dir)
    writeFiles(dir, { 'content/site.yml': 'title: Renamed' })
    rmSync(join(dir, 'content/recipes/dish-9.md'))
    const clean = (await cleanBuild(dir)).output

    const kill = async (call) => {
      const { status } = await parboil(['build', dir], { env: preloaded({ TEST_KILL: call }) })
      expect(status).toBeNull()
      return output(dir)
    }
    expect(await kill('writeFileSync')).toEqual(before)

    const halfway = Object.entries(await kill('renameSync'))
    const pages = halfway.filter(([file]) => file.endsWith('.html'))
    expect(pages.some(([file, hash]) => hash === before[file])).toBe(true)
    expect(pages.some(([file, hash]) => hash === clean[file])).toBe(true)
    expect(halfway.filter(([file, hash]) => hash !== before[file] && hash !== clean[file])).toEqual(
      [],
    )

    await parboil(['build', dir])
    expect(output(dir)).toEqual(clean)
    expect(readdirSync(join(dir, '.cache')).filter((it) => it.includes('build-'))).toEqual([])
  },
)

test('a second build waits for the first, so the output is one whole site', async () => {
  const dir = makeSite({
    'content/a.md': recipe('A'),
    'content/b.md': recipe('B'),
    // The first build stops here, after it has read the recipes, until the test lets it go on.
    '_data/gate.mjs': `import fs from 'node:fs'
      if (process.env.GATE) {
        fs.writeFileSync('reached', '')
        while (!fs.existsSync('open')) await new Promise((resolve) => setTimeout(resolve, 20))
      }`,
  })
  const first = parboil(['build', dir], { env: { GATE: '1' } })
  await expect.poll(() => existsSync(join(dir, 'reached')), { timeout: 60_000 }).toBe(true)
  rmSync(join(dir, 'content/b.md'))
  const second = await parboil(['build', dir], {
    onOutput: (text) => text.includes('Waiting for another build') && writeFiles(dir, { open: '' }),
  })
  writeFiles(dir, { open: '' })
  expect([(await first).status, second.status]).toEqual([0, 0])
  expect(output(dir)).toEqual((await cleanBuild(dir)).output)
})

test('a busy file is tried again, and old pages stay until the new ones are in place', async () => {
  const { dir, exists } = await buildSite({
    'content/a.md': recipe('A'),
    'content/b.md': recipe('B'),
  })
  rmSync(join(dir, 'content/b.md'))
  const build = (times) =>
    parboil(['build', dir], { env: preloaded({ TEST_BUSY: `_site/index.html ${times}` }) })
  expect([(await build(99)).status, exists('b/index.html')]).toEqual([1, true])
  rmSync(join(dir, '.cache'), { recursive: true })
  expect((await build(2)).status).toBe(0)
  expect(output(dir)).toEqual((await cleanBuild(dir)).output)
})
