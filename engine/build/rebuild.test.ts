import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cleanBuild, snapshot } from '../../test-support/output.js'
import { seeded } from '../../test-support/random.js'
import { makeSite, parboil, preloaded, writeFiles } from '../../test-support/site.js'

const recipe = (title, matter = '', body = '') =>
  `---\ntitle: ${title}\n${matter}\n---\n${body}\n\n## Ingredients\n\n- 1 egg\n\n## Method\n\n1. Boil.\n`
const part = (markup) => `import * as p from 'parboil'\nexport default () => p.html\`${markup}\``
const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} 9"/>`

/** Between them, these read the rest of the site in every way that a theme can. */
const FOOTERS = [
  "${p.getPosts({ tag: 'a', orderBy: 'title', limit: 2 }).map((it) => it.excerpt)}",
  "${p.getTerms('tag').map((it) => it.name + it.count)} ${p.getPostTypeArchiveLink('post')}",
  "${p.getPost('r1') && p.theLoop(() => p.theContent(), [p.getPost('r1')])}",
  "${p.isSingle() && p.getListPageLink()} ${p.getFoundPosts()} ${p.getMenu('primary').map((it) => it.title)}",
]

function editor(dir, seed) {
  const { between, pick } = seeded(seed)
  const path = (file) => join(dir, file)
  const name = () => `r${between(1, 9)}`
  const some = () =>
    `content/${pick(readdirSync(path('content')).filter((it) => it.endsWith('.md')))}`
  const matter = () =>
    [
      `date: 202${between(0, 1)}-0${between(1, 2)}-0${between(1, 3)}`,
      `tags: [${pick(['a', 'A', 'b', 'a, c'])}]`,
      pick([
        '',
        '',
        'draft: true',
        'type: post',
        `components: [${name()}]`,
        `aliases: [/${name()}/]`,
        'image: pic.svg',
      ]),
    ].join('\n')
  const write = (file = `content/${name()}.md`) =>
    writeFiles(dir, {
      [file]: recipe(`Dish ${between(1, 99)}`, matter(), `See [this](${name()}.md).`),
    })
  const built = () =>
    pick(Object.entries(snapshot(path('_site'))).filter(([, it]) => it !== 'folder'))[0]
  const edits = {
    write: () => write(),
    rewrite: () => write(some()),
    append: () =>
      appendFileSync(path(some()), `\n${between(2, 9)}. Wait ${between(1, 99)} minutes.\n`),
    retag() {
      const file = some()
      writeFiles(dir, {
        [file]: readFileSync(path(file), 'utf8').replace(/tags: .*/, `tags: [t${between(1, 3)}]`),
      })
    },
    rename: () => renameSync(path(some()), path(`content/${name()}.md`)),
    remove: () => (rmSync(path(some())), write()),
    page: () =>
      writeFiles(dir, { [`content/pages/${pick(['us', 'us/team'])}.md`]: `# Us ${between(1, 9)}` }),
    review() {
      const post = name()
      const review = `{ id: x, date: 2022-01-01, name: A, rating: ${between(1, 5)}, maxRating: 5 }`
      writeFiles(dir, {
        [`content/reviews/${post}.yml`]: `version: 1\npost: ${post}\nreviews: [${review}]`,
      })
    },
    picture: () => writeFiles(dir, { 'content/pic.svg': svg(between(1, 9)) }),
    static: () => writeFiles(dir, { [`static/${pick(['a.txt', 'b/c.txt'])}`]: `${between(1, 9)}` }),
    part: () => writeFiles(dir, { 'theme/footer.ts': part(`<p>${pick(FOOTERS)}</p>`) }),
    style: () => writeFiles(dir, { 'theme/footer.css': `p { order: ${between(1, 9)} }` }),
    override: () =>
      writeFiles(dir, {
        'components/star-rating.ts': `import parent from 'parboil/components/star-rating'
          export default { ...parent, name: 'stars-${between(1, 9)}' }`,
      }),
    spoilCache() {
      const files = Object.entries(snapshot(path('.cache'))).filter(([, it]) => it !== 'folder')
      const ofTheme = files.filter(([file]) => /^(theme|page-scripts)/.test(file))
      for (const list of [files, ofTheme]) appendFileSync(path(`.cache/${pick(list)[0]}`), 'x')
    },
    settings: () =>
      writeFiles(dir, {
        'content/site.yml': `postsPerPage: ${between(2, 4)}\nmenus: { primary: [r1, r2] }\n${pick(['', 'url: https://example.com/x/', 'language: de'])}`,
      }),
    removeOutput: () => rmSync(path(`_site/${built()}`)),
    spoilOutput: () => appendFileSync(path(`_site/${built()}`), 'x'),
  }
  // Theme and settings changes render every page again, so they hide the faults of other edits.
  const kinds = Object.keys(edits).flatMap((it) =>
    /part|style|override|settings/.test(it) ? it : [it, it, it],
  )
  return { write, edit: (kind = pick(kinds)) => (edits[kind](), kind) }
}

async function expectSameAsClean(dir, story) {
  const [again, clean] = await Promise.all([parboil(['build', dir]), cleanBuild(dir)])
  expect(again.status, story).toBe(0)
  expect(again.stderr, story).toBe(clean.stderr)
  expect(snapshot(join(dir, '_site')), story).toEqual(clean.output)
  return again.stdout
}

const SEEDS = process.env.PARBOIL_TEST_SEEDS?.split(',').map(Number) ?? [0, 1, 2, 3]

test.each(SEEDS)(
  'after random edits, a rebuild is a clean build (seed %i)',
  { timeout: 600_000 },
  async (seed) => {
    const dir = makeSite({ 'theme/footer.ts': part(`<p>${FOOTERS[seed % FOOTERS.length]}</p>`) })
    const { write, edit } = editor(dir, seed)
    for (let n = 1; n <= 8; n++) write(`content/r${n}.md`)
    edit('settings')
    await parboil(['build', dir])
    const story = []
    for (let step = 0; step < 6; step++) {
      story.push(`${edit()}+${edit()}`)
      await expectSameAsClean(dir, story.join(', '))
    }
  },
)

test('an edit leaves the pages that do not show it alone', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [
      `content/r${n}.md`,
      recipe(`R${n}`, `date: ${1990 + n}-01-01`),
    ]),
  )
  const dir = makeSite(files)
  await parboil(['build', dir])
  appendFileSync(join(dir, 'content/r0.md'), '2. Serve.\n')
  const [, pages, kept] = /Built (\d+) pages \((\d+) unchanged/.exec(await expectSameAsClean(dir))
  expect(pages - kept).toBe(1)
})

test.each([
  ['its content', "${p.theLoop(() => p.theContent(), [p.getPost('a')])}"],
  ['its steps', "${p.getRecipe(p.getPost('a')).steps[0].items}"],
])('a page that shows another post follows an edit to %s', async (_, markup) => {
  const dir = makeSite({
    'content/a.md': recipe('A'),
    'content/pages/b.md': '# B',
    'theme/page.ts': part(markup),
  })
  await parboil(['build', dir])
  appendFileSync(join(dir, 'content/a.md'), '2. Garnish.\n')
  await parboil(['build', dir])
  expect(readFileSync(join(dir, '_site/b/index.html'), 'utf8')).toContain('Garnish.')
})

test('a future post comes due, though no file has changed', async () => {
  const dir = makeSite({ 'content/soon.md': recipe('Soon', 'date: 2020-06-01T12:00:00Z') })
  await parboil(['build', dir], { env: preloaded({ TEST_NOW: '2020-06-01T11:00:00Z' }) })
  expect(readdirSync(join(dir, '_site'))).toContain('index.html')
  expect(readdirSync(join(dir, '_site'))).not.toContain('soon')
  await expectSameAsClean(dir)
  expect(readdirSync(join(dir, '_site'))).toContain('soon')
})

test('a site that is moved, with copies of its cache and output, keeps every page', async () => {
  const dir = makeSite({ 'content/a.md': recipe('A') })
  await parboil(['build', dir])
  const copy = join(makeSite(), 'further/down')
  cpSync(dir, copy, { recursive: true })
  expect(await expectSameAsClean(copy)).toMatch(/Built (\d+) pages \(\1 unchanged/)
})

test('the output is the same in any folder, and whatever NODE_ENV says', async () => {
  const files = {
    'content/a.md': recipe('A'),
    'components/my-box.ts': `export default { mounted: () => import('./lib/more.js') }`,
    'components/lib/more.ts': 'export default 1',
    'theme/footer.ts': part('<my-box inline-template><p v-if="false"></p></my-box>'),
  }
  const [near, far] = [makeSite(files), join(makeSite(), 'some/where/else')]
  writeFiles(far, files)
  await parboil(['build', near], { env: { NODE_ENV: 'production' } })
  await parboil(['build', far], { env: { NODE_ENV: 'development' } })
  expect(Object.keys(snapshot(join(near, '_site'))).join()).toMatch(/my-box-\w+\.js/)
  expect(snapshot(join(far, '_site'))).toEqual(snapshot(join(near, '_site')))
})

test('a part that reads a file is run on every build', async () => {
  const dir = makeSite({ 'content/a.md': recipe('A'), 'note.txt': 'one' })
  const note = `\${readFileSync(${JSON.stringify(join(dir, 'note.txt'))}, 'utf8')}`
  writeFiles(dir, {
    'theme/footer.ts': `import { readFileSync } from 'node:fs'\n${part(`<p>${note}</p>`)}`,
  })
  await parboil(['build', dir])
  writeFiles(dir, { 'note.txt': 'two' })
  await parboil(['build', dir])
  expect(readFileSync(join(dir, '_site/a/index.html'), 'utf8')).toContain('<p>two</p>')
})
