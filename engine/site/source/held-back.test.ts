import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildSite, makeSite, parboil, preloaded, writeFiles } from '../../../test-support/site.js'

const recipe = (title, matter = '', body = '') =>
  `---\ntitle: ${title}\n${matter}\n---\n${body}\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Boil.\n`
const svg = (text) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><text>${text}</text></svg>`

function outputOf(dir) {
  const files = readdirSync(join(dir, '_site'), { recursive: true, withFileTypes: true })
  const paths = files.filter((it) => it.isFile()).map((it) => join(it.parentPath, it.name))
  return paths
    .map((path) => path + readFileSync(path, 'latin1'))
    .join()
    .toLowerCase()
}

const PRIVATE_MATTER = [
  ...['draft', 'Private', 'hidden', 'unlisted', 'headless', 'eleventyExcludeFromCollections'].map(
    (it) => `${it}: true`,
  ),
  ...['published', 'publish', 'dg-publish', 'is_published', 'permalink'].map(
    (it) => `${it}: false`,
  ),
  ...[
    'status: draft',
    'Status: [Private]',
    'post_status: pending',
    'visibility: private',
    'password: 50%%off',
  ],
  ...['build: { render: never }', '_build: { list: never }', 'params: { private: yes }'],
  'meta: { draft: true }',
  'date: 2001-01-01\npublishDate: 2999-01-01',
  'expiryDate: 2001-01-01',
  'date: 2999-01-01',
  'date: 03/04/2999',
  'recipe: { private: true }',
]
const PRIVATE_PATHS = [
  '_drafts/a.md',
  'blog/Drafts/old/b.md',
  'private/c.md',
  '_d.md',
  '.trash/e.md',
  'f/g.md',
  'h/deep/i.md',
  'j/k.md',
  'l.md',
]
const FOLDER_MARKS = {
  'content/f/_index.md': '---\ncascade: { draft: true }\n---',
  'content/h/h.11tydata.json': '{ "permalink": false }',
  'content/j/index.md': recipe('J', 'draft: true'),
  'content/l.json': '{ "draft": true }',
}
const REMARKS = [
  (it) => `%% ${it} %%`,
  (it) => `%%${it}\n\n${it}%%`,
  (it) => `<!-- ${it} -->`,
  (it) => `{% comment %}${it}{% endcomment %}`,
  (it) => `{# ${it} #}`,
  (it) => `{/* ${it} */}`,
]

function privateSite(marker, remarkAt) {
  const secret = (n, matter = '') =>
    recipe(
      `${marker}${n}`,
      `tags: [${marker}]\nauthor: ${marker}\naliases: [/${marker}-${n}/]\n${matter}`,
      `${marker} ![](cover.svg)`,
    )
  const remark = (n, isOneLine) => {
    const text = REMARKS[remarkAt[n]](marker)
    return isOneLine ? text.replace('\n\n', ' ') : text
  }
  return {
    ...FOLDER_MARKS,
    ...Object.fromEntries(
      PRIVATE_MATTER.map((matter, n) => [`content/m${n}/index.md`, secret(n, matter)]),
    ),
    ...Object.fromEntries(PRIVATE_PATHS.map((path, n) => [`content/${path}`, secret(`p${n}`)])),
    'content/site.yml': 'url: https://example.com/\nmenus: { primary: [m0, soup] }',
    'content/m0/cover.svg': svg(marker),
    'content/m1/images/dish.svg': svg(marker),
    'content/_drafts/plate.svg': svg(marker),
    'content/reviews/m0.yml': `version: 1\npost: m0\nreviews: [{ id: a, date: 2022-01-01, name: ${marker} }]`,
    'content/noted.md': `${remark(0)}\n${secret('n', 'draft: true')}`,
    'content/cake/index.md': secret('c', 'date: 2999-01-01'),
    'content/cake/notes.md': secret('d'),
    'static/.env.local': marker,
    'content/soup/index.md': `---\ndate: 2020-01-01\nimage: cover.svg\ntags: ["warm ${remark(1, true)}"]\ncomponents: [m0]\ndescription: "Hot ${remark(0, true)}"\n---\n
# Soup ${remark(1, true)}\n\nWarming ${remark(2)} food. [One](../m0/) ![](dish.svg) ![[plate.svg]]\n\n${remark(3)}\n
## Ingredients\n\n- 1 leek ${remark(4, true)}\n\n## Steps\n\n1. Simmer ${remark(5, true)} well.\n`,
  }
}

test(
  'a marker in every kind of private place is nowhere in the output',
  { timeout: 600_000 },
  async () => {
    // Each remark stands once in each place.
    let turn = 0
    await fc.assert(
      fc.asyncProperty(fc.stringMatching(/^zq[a-z]{8}$/), async (marker) => {
        turn++
        const site = await buildSite(
          privateSite(
            marker,
            REMARKS.map((_, n) => (n + turn) % REMARKS.length),
          ),
        )
        const output = outputOf(site.dir)
        expect(output).toMatch(/warming[^]*1 leek/)
        expect(output.match(new RegExp(`.{0,80}${marker}`))?.[0]).toBeUndefined()
      }),
      { numRuns: REMARKS.length, endOnFailure: true },
    )
  },
)

test('what only looks private is published', async () => {
  const { exists, stdout } = await buildSite({
    'content/site.yml': 'keys: { hidden: none }',
    'content/_recipes/a.md': recipe(
      'A',
      'status: tested\nprivate: false\npassword:\npermalink: /x/',
    ),
    'content/b/_index.md': recipe('B', 'hidden: true\nexpiryDate: 2999-01-01'),
    'content/recipes/index.md': recipe('List', 'draft: true'),
    'content/recipes/c.md': recipe('C'),
    'content/soups/_index.md': recipe('Soups', 'build: { render: never }'),
    'content/soups/e.md': recipe('E'),
    'content/pages/d.md': '---\neleventyExcludeFromCollections: true\n---\nHello',
  })
  expect(['a', 'b', 'c', 'd', 'e'].filter((it) => !exists(it))).toEqual([])
  expect(stdout).toContain('Held back 2 posts: 1 marked as a draft, 1 marked with "render".\n')
})

test("a recipe is not given another's cover, but finds a shared picture by name", async () => {
  const { stderr } = await buildSite({
    'content/soup/index.md': recipe('Soup', 'image: cover.svg', '![[pan.svg]]'),
    'content/stew/index.md': recipe('Stew'),
    'content/stew/cover.svg': svg('Stew'),
    'content/pie.md': recipe('Pie', 'draft: true', '![[pan.svg]]'),
    'content/files/pan.svg': svg('Pan'),
  })
  expect(stderr).toMatch(/^content\/soup\/index.md:3 .*"cover.svg" is missing.*\n$/)
})

test.each([
  ['Australia/Sydney', '2030-03-09T22:00Z', true],
  ['America/Los_Angeles', '2030-03-10T04:00Z', false],
])('in %s at %s, the recipe of 10 March is published: %s', async (zone, TEST_NOW, isOut) => {
  for (const [settings, TZ] of [
    [`timezone: ${zone}`, 'UTC'],
    ['', zone],
  ]) {
    const dir = makeSite({
      'content/site.yml': settings,
      'content/2030-03-10-a.md': recipe('A'),
      'content/b.md': recipe('B', 'date: 2030-03-10'),
    })
    const { stdout } = await parboil(['build', dir], { env: preloaded({ TEST_NOW, TZ }) })
    expect(readdirSync(join(dir, '_site')).filter((it) => /^[ab]$/.test(it))).toEqual(
      isOut ? ['a', 'b'] : [],
    )
    expect(
      stdout.includes(
        `Held back 2 posts: 2 scheduled. The next, content/2030-03-10-a.md, is due on 2030-03-10 00:00 (${zone}).`,
      ),
    ).toBe(!isOut)
  }
})

test("a new site has this computer's zone, and a new recipe appears from any other", async () => {
  const cwd = makeSite()
  const at = (TZ) => ({ cwd, env: preloaded({ TEST_NOW: '2030-03-09T22:00Z', TZ }) })
  await parboil(['init', '.'], at('America/Los_Angeles'))
  expect(readFileSync(join(cwd, 'content/site.yml'), 'utf8')).toContain(
    '\ntimezone: America/Los_Angeles\n',
  )
  await parboil(['new', 'recipe', 'Soup'], at('Australia/Sydney'))
  await parboil(['build'], at('UTC'))
  expect(readdirSync(join(cwd, '_site'))).toEqual(expect.arrayContaining(['soup', 'tomato-toast']))
})

test('each file that is skipped or published by surprise gets a warning', async () => {
  const outside = makeSite({ 'diary.md': recipe('Diary'), 'tax.txt': 'Tax' })
  const dir = makeSite({
    'content/site.yml': 'timezone: Sydney',
    'content/soup.md': recipe(
      'Soup',
      'date: 2001-01-01\npublishDate: 03/04/2999',
      '[Print](card.docx)',
    ),
    'content/card.docx': 'PK',
    'content/stew.docx': 'PK',
    'content/pie': 'Pie\n\n200 g flour\n',
    'content/LICENSE': 'Share and enjoy.',
    'static/.env': 'KEY=1',
    'static/.notes/a.txt': 'A',
    'static/.well-known/security.txt': 'A',
  })
  symlinkSync(join(outside, 'diary.md'), join(dir, 'content/diary.md'))
  symlinkSync(outside, join(dir, 'static/home'))
  symlinkSync('../content/site.yml', join(dir, 'static/settings.txt'))
  symlinkSync('.well-known/security.txt', join(dir, 'static/security.txt'))
  writeFiles(dir, { 'static/robots.txt': '' })
  const { stderr } = await parboil(['build', dir])
  expect(stderr.match(/^\S+/gm).sort()).toEqual([
    ...['diary.md', 'pie', 'site.yml:1', 'soup.md:4', 'stew.docx'].map((it) => `content/${it}`),
    ...['.env', '.notes', 'home', 'settings.txt'].map((it) => `static/${it}`),
  ])
  expect(readdirSync(join(dir, '_site'))).not.toContain('.env')
})
