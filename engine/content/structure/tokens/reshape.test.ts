import { expect, test } from 'vitest'
import { readEntry } from '../../read-entry.js'
import { sectionsHtml } from '../sections/html.js'

const read = (text, file = 'content/soup.md') =>
  readEntry(file, Buffer.from(text), { language: 'en', taxonomies: [], keys: {} })
const entryOf = (...args) => read(...args).parsed.entry

test.each([
  '> [!note] Ingredients\n> - 2 eggs\n> - salt\n\n> [!steps]-\n> 1. Fry them.',
  '* Ingredients\n  * 2 eggs\n  * salt\n* Method\n  1. Fry them.',
  'Ingredients: 2 eggs, salt\nMethod: Fry them.',
  '**Zutaten:** 2 eggs, salt\n\n**Zubereitung:** Fry them.',
  '## Ingredients\n\n    2 eggs\n    salt\n\n## Steps\n\nFry them.',
  '## Ingredients\n```\n- 2 eggs\n- salt\n```\n## Steps\nFry them.',
  '<h2>Ingredients</h2>\n<ul>\n<li>2 <b>eggs</b></li>\n<li>salt</li>\n</ul>\n<h2>Steps</h2>\n<ol><li>Fry them.</li></ol>',
  '<h2>Ingredients</h2>\n\n<ul><li>2 eggs</li><li>salt</li></ul>\n\n<h2>Steps</h2>\n\nFry them.',
])('the lists in %j', (text) => {
  const { entry, body } = read(`# Soup\n\n${text}`).parsed
  expect(entry.recipe.ingredients).toEqual(['2 eggs', 'salt'])
  const steps = body.sections.find(({ kind }) => kind === 'steps')
  expect(steps.blocks[0].items.map((item) => item.text)).toEqual(['Fry them.'])
})

test('text in code and raw lists stays text', () => {
  for (const list of ['    1 <script> egg', '<ul><li>1 &lt;script&gt; egg</li></ul>']) {
    const { sections } = read(`# Soup\n## Ingredients\n\n${list}`).parsed.body
    expect(sectionsHtml(sections)).toContain('<li>1 &lt;script&gt; egg</li>')
  }
})

test("spaces divide tags only in Jekyll's posts", () => {
  const text = '---\nlayout: post\ntags: main course\n---\n'
  expect(entryOf(text, 'content/_posts/2024-01-02-a.md').terms.tag).toEqual(['main', 'course'])
  expect(entryOf(text).terms.tag).toEqual(['main course'])
})

test('servings in a Chinese sentence', () => {
  expect(entryOf('# 汤\n\n先定份数。一份正好够 2 个人吃。').recipe.servings).toBe(2)
})

test('the image is a reference with its line', () => {
  expect(entryOf('---\ntitle: Soup\ncover: a.jpg\n---\n').references).toEqual([
    { target: 'a.jpg', line: 3, isPicture: true },
  ])
})

test.each(['> Servings: 4', '> [!info]\n> **Serves** 4', 'servings:: 4'])('the fact %j', (text) => {
  expect(entryOf(`# Soup\n\n${text}`).recipe).toMatchObject({ servings: 4, yield: '4' })
})

test('a web address is no ingredient', () => {
  expect(entryOf('# Soup\n\n* http://example.com/soup-12').recipe.ingredients).toEqual([])
})

test('headings of prose have ids of their own', () => {
  const text = '# Soup\n\n## Notes\n\na\n\n### Main\n\nb\n\n### Notes\n\nc'
  for (const file of ['content/soup.md', 'content/pages/soup.md']) {
    const html = sectionsHtml(read(text, file).parsed.body.sections)
    expect(html.match(/(?<= id=")[^"]+/g)).toEqual(['notes', 'main_1', 'notes_1'])
  }
})

test('a date that could be two days is named', () => {
  expect(read('---\ndate: 03/04/2025\n---\n').problems.at(-1).message).toContain('"03/04/2025"')
})
