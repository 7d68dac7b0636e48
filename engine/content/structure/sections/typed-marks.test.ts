import { expect, test } from 'vitest'
import { readEntry } from '../../read-entry.js'

function sectionOf(text, wanted) {
  const settings = { language: 'en', taxonomies: [], keys: {} }
  const { sections } = readEntry('content/a.md', Buffer.from(text), settings).parsed.body
  return sections.find(({ kind }) => kind === wanted)
}
const stepsOf = (steps) =>
  sectionOf(`# A\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n${steps}`, 'steps').blocks[0]
const items = (...texts) => texts.map((text) => ({ html: text, text }))
const NUMBERED = { style: 'numbers', start: 1, items: items('Whisk.', 'Fry.') }

test.each([
  '1\\. Whisk.\\\n2\\. Fry.',
  '1.Whisk.\n\n2.Fry.',
  '(1) Whisk.\n(2) Fry.',
  '**1.** Whisk.\n\n**2.** Fry.',
  '- 1. Whisk.\n- 2. Fry.',
  '1. 1\\) Whisk.\n2. 2\\) Fry.',
  '<ol><li>1. Whisk.</li><li>2. Fry.</li></ol>',
])('typed numbers become those of the list: %j', (steps) => {
  expect(stepsOf(steps)).toMatchObject(NUMBERED)
})

test('so they do in front matter', () => {
  const text = '---\ningredients: [1 egg]\nsteps: ["1. Whisk.", "2. Fry."]\n---\n'
  expect(sectionOf(text, 'steps').blocks[0]).toMatchObject(NUMBERED)
})

test('the list starts where they do', () => {
  expect(stepsOf('(3) Whisk.\n(4) Fry.\nEat.')).toMatchObject({
    start: 3,
    items: items('Whisk.', 'Fry.', 'Eat.'),
  })
})

test.each([
  [['1.5 l go in.', '2.5 l stay out.']],
  [['(1) Whisk.', '(3) Fry.']],
  [['(1) Whisk.', 'Fry.']],
])('other numbers stay: %j', (lines) =>
  expect(stepsOf(lines.join('\n')).items).toEqual(items(...lines)),
)

test('typed dashes become bullets', () => {
  const { blocks } = sectionOf('# A\n\n## Ingredients\n\n\\- 1 egg\\\n– salt', 'ingredients')
  expect(blocks).toMatchObject([{ style: 'bullets', items: items('1 egg', 'salt') }])
})

test('a heading in HTML keeps its id', () => {
  const { heading } = sectionOf('# A\n\n<h2 id="here">Ingredients</h2>\n\n- 1 egg', 'ingredients')
  expect(heading).toBe('<span id="here"></span>Ingredients')
})
