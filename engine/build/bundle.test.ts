import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { snapshot } from '../../test-support/output.js'
import { buildSite, makeSite, parboil, writeFiles } from '../../test-support/site.js'
import { packageRoot } from '../common/package.js'

test('threads run from the bundle too', { timeout: 300_000 }, async () => {
  const pages = Array.from({ length: 500 }, (_, n) => [`content/pages/p${n}.md`, `Page ${n}`])
  const site = await buildSite({
    ...Object.fromEntries(pages),
    'content/site.yml': 'parentTheme: none',
    'theme/index.ts': `import { html, isSingular, theContent } from 'parboil'
      export default () => html\`<main>\${isSingular() && theContent()}</main>\``,
  })
  expect(site.status, site.stderr).toBe(0)
  for (const n of [0, 250, 499]) expect(site.read(`p${n}/index.html`)).toContain(`Page ${n}`)
})

test('a build runs from a bundle that follows its sources, or without one', async () => {
  const from = makeSite()
  for (const name of ['bin', 'components', 'engine', 'providers', 'theme', 'package.json'])
    cpSync(join(packageRoot, name), join(from, name), { recursive: true })
  symlinkSync(join(packageRoot, 'node_modules'), join(from, 'node_modules'), 'junction')
  const dir = makeSite({
    'content/crêpes.md': '# Crêpes\n\n## Ingredients\n\n- ½ cup milk\n- 2–3 鸡蛋\n',
    '_data/late.mjs': 'export default await Promise.resolve("from a module")',
    'theme/footer.ts': `import { getGlobalData, html } from 'parboil'
      export default () => html\`<p>\${getGlobalData('late')}</p>\``,
  })
  async function build() {
    const { stdout, stderr, status } = await parboil(['build', dir], { from })
    expect([status, stderr]).toEqual([0, ''])
    return stdout
  }
  const [script, compiled] = ['cjs', 'cjs.v8'].map((it) => join(from, `dist/bundle-1.${it}`))
  const times = () => [script, compiled].map((file) => statSync(file).mtimeMs)

  await build()
  const [output, first] = [snapshot(join(dir, '_site')), times()]
  expect(readFileSync(join(dir, '_site/index.html'), 'utf8')).toContain('from a module')
  await build()
  expect(times()).toEqual(first)

  for (const file of [compiled, script]) {
    const spoilt = readFileSync(file).fill(1, 200_000, 900_000)
    writeFileSync(file, spoilt)
    await build()
    expect(readFileSync(file).equals(spoilt)).toBe(false)
  }

  const source = join(from, 'engine/cli/commands/build.ts')
  const edited = readFileSync(source, 'utf8').replace('`Built ', '`${word} ')
  writeFileSync(source, `import word from '../../../word/index.js'\n${edited}`)
  const words = ['Baked', 'Fried']
  for (const it of words) writeFiles(from, { [`.pnpm/${it}/index.js`]: `export default '${it}'` })
  // The second is an update as pnpm makes it.
  for (const word of words) {
    rmSync(join(from, 'word'), { force: true })
    symlinkSync(join(from, '.pnpm', word), join(from, 'word'), 'junction')
    writeFiles(from, { '.pnpm/lock.yaml': word })
    expect(await build()).toContain(word)
  }

  // A folder in its place cannot be replaced, whoever runs this.
  rmSync(script)
  mkdirSync(script)
  rmSync(join(dir, '_site'), { recursive: true })
  await build()
  expect(existsSync(join(from, 'dist/cli.mjs'))).toBe(true)
  expect(snapshot(join(dir, '_site'))).toEqual(output)
})
