import { expect, test } from 'vitest'
import { buildSite, makeSite, parboil, startParboil, writeFiles } from '../../test-support/site.js'

const content = {
  'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 egg',
  'content/goulash.md': '# Goulash\n\n## Ingredients\n\n- 1 egg',
}
const part = (markup, imports = '') =>
  `import { html } from 'parboil'\n${imports}\nexport default () => html\`${markup}\``

test("a child's part can compute with a prop that the default theme only prints", async () => {
  const site = await buildSite({
    ...content,
    'theme/components/star-rating.ts': part(
      `<b>{{ recipeId.toUpperCase() }} {{ recipeId === 'soup' }}</b>`,
    ),
  })
  expect(site.read('soup/index.html')).toContain('<b>SOUP true</b>')
  expect(site.read('goulash/index.html')).toContain('<b>GOULASH false</b>')
})

test('a rebuild follows the environment that a helper outside the theme reads', async () => {
  const site = await buildSite({
    ...content,
    'lib/banner.mjs': 'const { env } = process; export default env.BANNER',
    'theme/footer.ts': part('<p>${banner}</p>', `import banner from '../lib/banner.mjs'`),
  })
  await parboil(['build', site.dir], { env: { BANNER: 'Closed in May' } })
  expect(site.read('soup/index.html')).toContain('Closed in May')
})

test("a site's tsconfig.json does not change its scripts", async () => {
  const files = {
    ...content,
    'theme/functions.ts': `import { enqueueScript } from 'parboil'; enqueueScript('a', 'share.ts')`,
    'theme/share.ts': 'document.title = "Shared"',
  }
  const script = async (extra) =>
    /share-\w+\.js/.exec((await buildSite({ ...files, ...extra })).read('soup/index.html'))[0]
  expect(await script({ 'tsconfig.json': '{"compilerOptions":{"strict":true}}' })).toBe(
    await script(),
  )
})

test('importing a picture says how to link to one', async () => {
  const { stderr } = await buildSite({
    ...content,
    'theme/logo.png': '',
    'theme/footer.ts': part('<img src="${logo}">', `import logo from './logo.png'`),
  })
  expect(stderr).toMatch(/theme\/footer\.ts:2.*getThemeFileUri/)
})

test('dev follows the files that a theme imports from other folders', async () => {
  const dir = makeSite({
    ...content,
    'lib/a.ts': 'export default (',
    'content/b.json': '"b1"',
    'theme/footer.ts': part(
      '<p>${a} ${b}</p>',
      `import a from '../lib/a.js'; import b from '../content/b.json'`,
    ),
  })
  const dev = await startParboil('dev', dir)
  const page = expect.poll(async () => (await fetch(`${dev.url}soup/`)).text(), { timeout: 20_000 })
  try {
    writeFiles(dir, { 'lib/a.ts': 'export default "a1"' })
    await page.toContain('a1 b1')
    writeFiles(dir, { 'content/b.json': '"b2"' })
    await page.toContain('a1 b2')
  } finally {
    await dev.stop()
  }
})
