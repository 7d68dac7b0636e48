import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, makeSite, parboil } from '../../test-support/site.js'

const SOUP = '---\ntags: [warm]\n---\n# Soup\n\n## Ingredients\n- 1 leek\n\n## Steps\n1. Boil.\n'
const part = (markup) =>
  `import { getTemplatePart, getTheTitle, html, theLoop } from 'parboil'\nexport default () => html\`${markup}\``
const adds = (text) =>
  `import { addAction, html } from 'parboil'\naddAction('footer', () => html\`<i>${text}</i>\`)`

test('with no parent, one index.ts serves every page, and no page has a script', async () => {
  const site = await buildSite(
    {
      'content/site.yml': 'parentTheme: none',
      'content/soup.md': SOUP,
      'theme/index.ts': part(
        '<main class="${"all"}">${theLoop(() => html`<h1>${getTheTitle()}</h1>`)}</main>',
      ),
    },
    '--strict',
  )
  expect([site.stderr, site.status]).toEqual(['', 0])
  for (const page of ['index.html', 'soup/index.html', 'tag/warm/index.html']) {
    expect(site.read(page)).toContain('<main class="all"><h1>Soup</h1></main>')
    expect(site.read(page)).not.toMatch(/<script|<link|<!--/)
  }
  expect(site.read('404.html')).toContain('<main class="all"></main>')
})

test('a site with no template at all is told what to write', async () => {
  const site = await buildSite({ 'content/site.yml': 'parentTheme: none', 'content/soup.md': SOUP })
  expect(site.stderr).toMatch(/^theme\/index\.ts .*Create it/)
  expect(site.status).toBe(1)
})

test('a standalone theme can borrow a component, which keeps its own helpers', async () => {
  const site = await buildSite({
    'content/site.yml': 'parentTheme: none',
    'content/soup.md': SOUP,
    'components/star-rating.ts': "export { default } from 'parboil/components/star-rating'",
    'components/lib/rating.ts': 'export const unrelated = 1',
    'theme/404.ts': part('<p>Gone</p>'),
    'theme/index.ts': part('<p is="star-rating" inline-template :model-value="9">{{ rating }}</p>'),
  })
  expect(site.stderr).toBe('')
  expect(site.read('index.html')).toMatch(/<p class="star-rating">5<\/p>[^]*<script type="module"/)
  expect(site.read('404.html')).not.toContain('<script')
})

test('a site overrides a chain of parents file by file, and every functions.ts runs', async () => {
  const site = await buildSite({
    'content/site.yml': 'parentTheme: middle',
    'content/soup.md': SOUP,
    'eleventy.config.js': '',
    'themes/base/README.md': '# Not a page',
    'themes/base/theme/index.ts': part(
      ['a', 'b', 'c'].map((it) => `\${getTemplatePart('${it}')}`).join(''),
    ),
    'themes/base/theme/a.ts': "import { word } from './lib/word.js'\nexport default () => word",
    'themes/base/theme/a.css': '.a { color: red }',
    'themes/base/theme/b.ts': part('<p>base b</p>'),
    'themes/base/theme/c.ts': part('<p>base c</p>'),
    'themes/base/theme/lib/word.ts': "export const word = 'base word'",
    'themes/base/theme/functions.ts': adds('base'),
    'node_modules/middle/package.json': '{ "parboil": { "parentTheme": "../../themes/base" } }',
    'node_modules/middle/theme/b.ts': `import b from '../../../themes/base/theme/b.js'\n${part('<p>middle b</p>${b()}')}`,
    'node_modules/middle/theme/functions.ts': adds('middle'),
    'theme/b.ts': `import b from 'middle/theme/b'\n${part('<p>site b</p>${b()}')}`,
    'theme/lib/word.ts': "export const word = 'site word'",
    'theme/functions.ts': adds('site'),
  })
  expect(site.stderr).toBe('')
  const page = site.read('index.html')
  expect(page).toContain(
    'site word<p>site b</p><p>middle b</p><p>base b</p><p>base c</p><i>site</i><i>middle</i><i>base</i>',
  )
  expect(site.read(/href="\/(assets[^"]*css)"/.exec(page)[1])).toContain('.a{color:red}')
  expect(site.exists('themes')).toBe(false)
})

test.each(['', 'parentTheme: none'])('a plain copy of our theme builds (%s)', async (setting) => {
  const dir = makeSite({ 'content/site.yml': `accent: teal\n${setting}`, 'content/soup.md': SOUP })
  for (const folder of setting ? ['theme', 'components', 'providers'] : ['theme']) {
    cpSync(folder, join(dir, folder), { recursive: true })
  }
  const { stderr, status } = await parboil(['build', dir, '--strict'])
  expect([stderr, status]).toEqual(['', 0])
})
