import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { makeSite, writeFiles } from '../../test-support/site.js'
import { packageRoot } from '../common/package.js'

const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd })

test('the packed package makes, builds and type-checks a site elsewhere', async () => {
  const home = makeSite({ 'package.json': '{}' })
  await run(packageRoot, 'npm', 'pack', '--ignore-scripts', '--pack-destination', home)
  const tarball = readdirSync(home).find((name) => name.endsWith('.tgz'))
  const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']
  await run(home, 'npm', 'install', ...flags, `./${tarball}`)
  const shipped = readdirSync(join(home, 'node_modules/parboil'), { recursive: true })
  expect(shipped.filter((file) => /\.test\.ts$|^(content|e2e|test-support)/.test(file))).toEqual([])

  // The site is apart from the install, as it is when Parboil is installed globally.
  const blog = makeSite()
  const parboil = (...args) => run(blog, join(home, 'node_modules/.bin/parboil'), ...args)
  await parboil('init', '.')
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
  const { stdout } = await run(blog, tsc, '--strict').catch((failure) => failure)
  expect(stdout.match(/^.*error TS.*/gm)).toEqual([expect.stringMatching(/^theme\/wrong.ts\(2,/)])
}, 300_000)
