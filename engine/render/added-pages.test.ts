import { expect, test } from 'vitest'
import { buildSite } from '../../test-support/site.js'

const SOUP = '# Soup\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Cook it.\n'
const adding = (...names: string[]) =>
  `import { addFile, addPage } from 'parboil'\n` +
  names
    .map((it) => `addPage('/${it}/', { title: 'Pantry', template: 'pantry', setting: '${it}' })\n`)
    .join('')

test('a theme’s page is made unless it is turned off or the site has its address', async () => {
  const names = ['pantry', 'off', 'soup', 'old', 'file', 'made']
  const site = await buildSite(
    {
      'content/site.yml': `url: https://example.com/food/\noff: false\nmealPlan: false\ntext: { Pantry: Larder }\nmenus: { primary: [/pantry/] }\n`,
      'content/soup.md': `---\naliases: [/old/]\n---\n${SOUP}`,
      'content/pages/shopping-list.md': '# What I buy\n',
      'static/file/index.html': 'Mine',
      'theme/languages/en.yml': 'Pantry: Pantry\n',
      'theme/functions.ts': `${adding(...names)}addFile('made/index.html', () => 'Made')`,
      'theme/pantry.ts': `import { getHeader, hasAddedPage, html } from 'parboil'
        export default () => html\`\${getHeader()}<main>Has \${${JSON.stringify(names)}.filter((it) => hasAddedPage('/' + it + '/')).join()}.</main>\``,
    },
    '--strict',
  )
  expect(site.status, site.stderr).toBe(0)
  const page = site.read('pantry/index.html')
  expect(page).toContain('Has pantry.')
  expect(page).toContain('<title>Larder – ')
  expect(page).toContain('<a href="/food/pantry/" aria-current="page">Larder</a>')
  expect(site.read('sitemap.xml')).not.toContain('pantry')
  expect(site.read('file/index.html')).toBe('Mine')
  expect(site.read('shopping-list/index.html')).toContain('What I buy')
  expect(['off', 'meal-plan'].filter((it) => site.exists(it))).toEqual([])
  expect(site.read('soup/index.html')).not.toMatch(/shopping.list|meal.plan/i)
}, 60_000)

test.each([
  ["addPage('pantry', { title: 'A', template: 'page' })", 'starts and ends with /'],
  ["addPage('/api/a/', { title: 'A', template: 'page' })", 'belongs to Parboil'],
  ["addPage('/a/')", 'needs a title and a template'],
  ["addPage('/a/', { title: 'A', template: 'nothing' })", 'theme/nothing.ts'],
])(
  '%s is a mistake',
  async (code, message) => {
    const { status, stderr } = await buildSite(
      { 'theme/functions.ts': adding() + code },
      '--strict',
    )
    expect(status).not.toBe(0)
    expect(stderr).toContain(message)
  },
  60_000,
)
