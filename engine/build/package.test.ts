import { execFile } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, test } from 'vitest'
import { snapshot } from '../../test-support/output.js'
import { makeSite, writeFiles } from '../../test-support/site.js'
import * as browserApi from '../browser.js'
import { packageRoot } from '../common/package.js'
import * as api from '../index.js'

const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd })
const NPM_FLAGS = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']
const SOURCES = 'bin components engine providers scripts starter theme'.split(' ')
const MANIFESTS = 'package.json package-lock.json tsconfig.json .gitignore'.split(' ')

/** Packing makes dist/ afresh, which must not happen under the other tests. */
const clone = makeSite()
const specs = { git: `git+file://${clone}` }

beforeAll(async () => {
  for (const name of [...SOURCES, ...MANIFESTS])
    cpSync(join(packageRoot, name), join(clone, name), { recursive: true })
  const git = (...args) =>
    run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '-m', 'Test')
  symlinkSync(join(packageRoot, 'node_modules'), join(clone, 'node_modules'))
  await run(clone, 'npm', 'pack')
  specs.packed = join(
    clone,
    readdirSync(clone).find((name) => name.endsWith('.tgz')),
  )
}, 300_000)

test.each(['packed', 'git'])(
  'a %s install makes, builds and type-checks a site, and writes only its bundle into itself',
  { timeout: 600_000 },
  async (kind) => {
    const home = makeSite({ 'package.json': '{}' })
    await run(home, 'npm', 'install', ...NPM_FLAGS, specs[kind])
    const installed = join(home, 'node_modules/parboil')
    const shipped = snapshot(installed)
    expect(Object.keys(shipped).filter((file) => file.endsWith('.test.ts'))).toEqual([])
    if (kind === 'packed') {
      expect(existsSync(join(installed, 'dist/types/engine/index.d.ts'))).toBe(true)
      // With another hash, it would compile itself at each start.
      const code = `import('./bin/build-engine.js').then((it) => console.log(it.sourceHash()))`
      expect((await run(installed, process.execPath, '-e', code)).stdout.trim()).toBe(
        readFileSync(join(installed, 'dist/source-hash.txt'), 'utf8'),
      )
    }

    for (const [name, source] of [
      ['parboil', api],
      ['parboil/browser', browserApi],
    ]) {
      const code = `import('${name}').then((it) => console.log(Object.keys(it).filter((key) => it[key]).join()))`
      expect((await run(home, process.execPath, '-e', code)).stdout.trim()).toBe(
        Object.keys(source).sort().join(),
      )
    }

    // The site is apart from the install, as it is when Parboil is installed globally.
    const blog = makeSite()
    const parboil = (...args) => run(blog, join(home, 'node_modules/.bin/parboil'), ...args)
    await parboil('init', '.')
    expect(readdirSync(join(blog, 'vendor'))).toEqual([expect.stringMatching(/^parboil-.+tgz$/)])
    if (kind === 'packed') await run(blog, 'npm', 'ci', '--dry-run', ...NPM_FLAGS)
    await parboil('new', 'component', 'timer')
    await parboil('new', 'part', 'box')
    writeFiles(blog, {
      'theme/footer.ts': `import { getTemplatePart, html } from 'parboil'
      import parent from 'parboil/theme/footer'
      export default () => html\`\${getTemplatePart('components/timer')}\${parent()}\``,
      'components/my-stars.ts': `import { defineComponent } from 'vue'
      import { loadFragment } from 'parboil/browser'
      import stars from 'parboil/components/star-rating'
      export default defineComponent({ extends: stars, methods: { loadFragment } })`,
    })
    await parboil('build', '--strict')
    expect(readFileSync(join(blog, '_site/tomato-toast/index.html'), 'utf8')).toContain('Count: 0')

    writeFiles(blog, { 'theme/wrong.ts': `import { getHeader } from 'parboil'\ngetHeader({})` })
    const tsc = join(packageRoot, 'node_modules/.bin/tsc')
    // Types come from the site's own node_modules.
    symlinkSync(join(home, 'node_modules'), join(blog, 'node_modules'), 'junction')
    const { stdout } = await run(blog, tsc, '--strict').catch((failure) => failure)
    rmSync(join(blog, 'node_modules'))
    expect(stdout.match(/^.*error TS.*/gm)).toEqual([expect.stringMatching(/^theme\/wrong.ts\(2,/)])

    // The cache outlasts a fresh install, but not a new version of a dependency.
    rmSync(join(blog, 'theme/wrong.ts'))
    await run(home, 'npm', 'ci', ...NPM_FLAGS)
    expect((await parboil('build')).stdout).toContain('unchanged')
    const manifest = JSON.parse(
      readFileSync(join(home, 'node_modules/markdown-it/package.json'), 'utf8'),
    )
    writeFiles(home, {
      'node_modules/markdown-it/package.json': JSON.stringify({ ...manifest, version: '99.0.0' }),
    })
    expect((await parboil('build')).stdout).not.toContain('unchanged')

    const other = makeSite({ 'content/a.md': 'A' })
    await run(other, join(home, 'node_modules/.bin/parboil'), 'new', 'theme', 'mine')
    expect(existsSync(join(other, 'themes/mine/theme/index.ts'))).toBe(true)
    const withoutBundle = (files) =>
      Object.entries(files).filter(([file]) => !/^dist($|\/\.cache($|\/))/.test(file))
    expect(withoutBundle(snapshot(installed))).toEqual(withoutBundle(shipped))
  },
)
