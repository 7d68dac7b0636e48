import { describe, expect, test } from 'vitest'
import { buildSite, parboil, preloaded, writeFiles } from '../../test-support/site.js'

const recipe = (title) =>
  `---\ntitle: ${title}\ndate: 2020-01-01\ntags: [warm]\nshelves: [1, 2]\n---\n## Ingredients\n\n- 1 egg\n`
const CONTENT = {
  'content/site.yml': 'links: [a, b]',
  'content/pie.md': recipe('Pie'),
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew'),
}
const PAGES = ['pie', 'soup', 'stew']

/** A recipe's template, which prints one expression. */
const single = (expression, top = '') =>
  `import * as p from 'parboil'\n${top}\nexport default () => p.html\`<main><q>\${${expression}}</q></main>\``
const printed = (site, page = 'soup') =>
  /<q>(.*?)<\/q>/.exec(site.read(`${page}/index.html`).replace(/<!--.*?-->/g, ''))[1]

test('what a theme does to the data that it is given stays on its page', async () => {
  const changes = [
    `p.getOption('links').reverse().join('')`,
    `p.getField('shelves', 'pie').reverse().join('')`,
    `(p.getPost('pie').title += '!')`,
    `p.getPosts()[0].formerIds.push('x')`,
    `(p.getTerms('tag')[0].count *= 2)`,
    `p.getForm('feedback').fields.pop().name`,
    `p.getGlobalData('team').shift()`,
    `(globalThis.visits = (globalThis.visits ?? 0) + 1)`,
    `++count`,
    `(process.env.TRAIL = (process.env.TRAIL ?? '') + 'x')`,
    `p.getPost() === p.getQueriedObject() && p.getPosts().includes(p.getPost()) ? 'same' : ''`,
  ]
  const site = await buildSite(
    {
      ...CONTENT,
      '_data/team.json': '["Ann", "Bo"]',
      'theme/single.ts': single(`[${changes}].join(' ')`, 'let count = 0'),
    },
    '--strict',
  )
  expect(site.stderr).toBe('')
  for (const page of PAGES)
    expect(printed(site, page)).toBe('ba 21 Pie! 1 6 message Ann 1 1 x same')
})

test("a component's module state holds only its own page", async () => {
  const site = await buildSite({
    ...CONTENT,
    'components/seen-list.ts': `import { reactive } from 'vue'
      const seen = reactive([])
      export default { props: ['name'], setup: (props) => (seen.push(props.name), { seen }) }`,
    'theme/single.ts': single(
      'p.html`<seen-list inline-template name="${p.getTheTitle()}">{{ seen.join() }}</seen-list>`',
    ),
  })
  expect(PAGES.map((page) => printed(site, page).replace(/<.*?>/g, ''))).toEqual([
    'Pie',
    'Soup',
    'Stew',
  ])
})

test('posts that a part keeps in a variable still count as read by every page', async () => {
  const site = await buildSite({
    ...CONTENT,
    'theme/single.ts': single(
      `(latest ??= p.getPosts()).map((it) => it.title).join()`,
      'let latest',
    ),
  })
  writeFiles(site.dir, { 'content/pie.md': recipe('Tart') })
  await parboil(['build', site.dir])
  for (const page of PAGES) expect(printed(site, page)).toBe('Tart,Soup,Stew')
})

describe('a rebuild', () => {
  const unchanged = ({ stdout }) => Number(/\((\d+) unchanged/.exec(stdout)?.[1] ?? 0)
  const ALL = 11

  async function sequence(expression, top, environments) {
    const site = await buildSite({ ...CONTENT, 'theme/single.ts': single(expression, top) })
    const results = []
    for (const env of environments) {
      const remade = ALL - unchanged(await parboil(['build', site.dir], { env }))
      results.push([printed(site), remade])
    }
    return results
  }

  test.each([
    ['env.BANNER', 'const { env } = globalThis.process'],
    ['banner', `const banner = global['pro' + 'cess'].env.BANNER`],
    ['env.BANNER', `import { env } from 'node:process'`],
  ])('follows a variable, and no other: %s, %s', async (expression, top) => {
    const results = await sequence(expression, top, [{ BANNER: 'a' }, { BANNER: 'a', OTHER: 'b' }])
    expect(results).toEqual([
      ['a', 3],
      ['a', 0],
    ])
  })

  test('follows as much of the clock as a page reads', async () => {
    const days = ['2040-03-01T12:00Z', '2040-09-01T12:00Z', '2041-03-01T12:00Z']
    const results = await sequence(
      'new Date().getFullYear()',
      '',
      days.map((TEST_NOW) => preloaded({ TEST_NOW })),
    )
    expect(results).toEqual([
      ['2040', 3],
      ['2040', 0],
      ['2041', 3],
    ])
  })

  test.each([
    'Date.now()',
    'new Date(new Date()).getFullYear()',
    `new Intl.DateTimeFormat('en').format()`,
    'Math.random()',
    'p.html`{{ Date.now() }}`',
    'crypto.randomUUID()',
    'process.uptime()',
  ])('makes again only the pages that use %s', async (expression) => {
    const [[, remade]] = await sequence(expression, '', [{}])
    expect(remade).toBe(3)
  })

  test('follows a variable for every page that shares the prerender which read it', async () => {
    const site = await buildSite({
      ...CONTENT,
      'components/my-banner.ts': 'export default { data: () => ({ text: process.env.BANNER }) }',
      'theme/single.ts': single('p.html`<my-banner inline-template>{{ text }}</my-banner>`'),
    })
    await parboil(['build', site.dir], { env: { BANNER: 'Sale' } })
    for (const page of PAGES) expect(printed(site, page)).toContain('Sale')
  })

  test('does not go by words in the source', async () => {
    const words = 'no crypto, process.env or Date.now'
    expect(await sequence(`'${words}'`, '', [{}])).toEqual([[words, 0]])
  })
})

test("the default theme's recipes share a prerender, and so do its lists", async () => {
  const countRenders = async (count) => {
    const recipes = Array.from({ length: count }, (_, n) => [`content/r${n}.md`, recipe(`R${n}`)])
    const { stdout } = await buildSite({
      ...Object.fromEntries(recipes),
      'providers/vue-app.ts': `export default () => console.log('An app is made')`,
    })
    return stdout.match(/An app is made/g).length
  }
  expect(await countRenders(60)).toBe(await countRenders(36))
})

test('a part that failed to load never stands for one that loaded since', async () => {
  const attempt = `const attempt = (name) => { try { return p.getTemplatePart(name) } catch { return 'failed ' } }`
  const site = await buildSite({
    ...CONTENT,
    'theme/empty.ts': 'export const a = 1',
    'theme/other.ts': `export default () => 'other '`,
    'theme/single.ts': single(`['empty', 'other', 'empty'].map(attempt)`, attempt),
  })
  expect(printed(site)).toBe('failed other failed ')
})
