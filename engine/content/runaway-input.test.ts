import { expect, test } from 'vitest'
import { modelOf } from '../../test-support/model.js'
import { buildSite, parboil } from '../../test-support/site.js'
import { lineKeys } from '../../theme/lib/line-keys.js'
import { scaleIngredient } from '../recipe/scaling/scale.js'
import { readEntry } from './read-entry.js'
import { sectionsHtml } from './structure/sections/html.js'

const SETTINGS = { language: 'en', taxonomies: [], keys: {} }
const recipe = (text) => `## Ingredients\n\n- 1 egg\n\n## Method\n\n${text}\n\nAfter.`

function read(text) {
  const { parsed, problems } = readEntry('content/a.md', Buffer.from(text), SETTINGS)
  return { problems, html: sectionsHtml(parsed.body.sections) }
}

const nested = (open, close) => `${open.repeat(5000)}Soup${close.repeat(5000)}`
const numbered = Array.from({ length: 250 }, (_, at) => `<p><b id="b${at}">x</p>`).join('')

test.each([
  ['closed divs', nested('<div>', '</div>')],
  ['open divs', nested('<div>', '')],
  ['inline tags', nested('<span><b>', '</b></span>')],
  ['raw lists', nested('<ul><li>', '</li></ul>')],
  ['tables', nested('<table><tr><td>', '</td></tr></table>')],
  ['templates', nested('<template>', '</template>')],
  ['shapes', `<svg>${nested('<g>', '</g>')}</svg>`],
  ['misnested tags', nested('<span><div></span>', '')],
  ['formatting that opens again', `${numbered}Soup`],
  ['quotes', nested('>', '')],
  ['bullets', nested('- ', '')],
  ['numbers in quotes', nested('> 1. ', '')],
])('%s that nest too deep keep their text, with a warning on their line', (_, text) => {
  const { problems, html } = read(recipe(text))
  expect(html).toMatch(/Soup[^]*After\./)
  expect(problems).toMatchObject([
    { level: 'warning', line: 7, message: expect.stringContaining('nested') },
  ])
})

test('past the limit, links and pictures stay and words stay apart', () => {
  const inside = '<div>one</div><div>two</div><a href="https://example.com/"><img src="a.jpg"></a>'
  const { html, problems } = read(`---\ntype: post\n---\n${'<div>\n'.repeat(300)}${inside}`)
  expect(html).toMatch(/one\s+two\s+<a href="https:\/\/example.com\/"><img src="a.jpg"><\/a>/)
  expect(problems).toMatchObject([{ line: 204 }])
})

test('many tags that close each other are not deep', () => {
  const { problems, html } = read(recipe(`<ul>${'<li><p>Stir.'.repeat(500)}</ul>`))
  expect([problems, html.match(/<li><p>Stir/g).length]).toEqual([[], 500])
})

test('build and inspect take deep nesting in any part of a recipe', async () => {
  const [divs, bold] = [nested('<div>', '</div>'), nested('**', '**')]
  const site = await buildSite({
    'content/a.md': `---\ndescription: ${divs}\n---\n${bold}\n\n## Ingredients\n\n- ${divs}\n- ${bold}`,
  })
  expect(site.status).toBe(0)
  expect(site.stderr).toContain('content/a.md:2  Warning: Tags here are nested')
  expect(site.stderr).toContain('content/a.md:8  Warning: Tags here are nested')
  const { status, stdout } = await parboil(['inspect', site.dir])
  expect([status, stdout]).toEqual([0, expect.stringContaining('Soup')])
})

test('a runaway ingredient is shown whole and is not scaled, with a warning', () => {
  const line = `2 eggs ${'1-'.repeat(500_000)}`
  const { problems, html } = read(`## Ingredients\n\n- 1 lemon\n- ${line}`)
  expect(html.includes(line)).toBe(true)
  expect(problems).toMatchObject([{ line: 4, message: expect.stringContaining('not scaled') }])
  expect(scaleIngredient(line, { factor: 2 }).slice(0, 11)).toBe('2 eggs 1-1-')
  expect(scaleIngredient(line.slice(0, 5000), { factor: 2 })).toMatch(/^4 eggs/)
})

test('a mistake that repeats is reported a hundred times at most', () => {
  expect(read(recipe('<video>'.repeat(150))).problems).toHaveLength(100)
})

test('the last level of a runaway category holds the rest of its name', () => {
  const { site } = modelOf({ 'a.md': `category: ${'a > '.repeat(5000)}z` })
  const [{ term, slugs }] = site.terms.of(site.posts[0], 'category')
  expect([slugs.length, term.name]).toEqual([20, `${'a > '.repeat(4981)}z`])
})

test('any number of equal lines get a key each', () => {
  const keyOf = lineKeys()
  expect(new Set(Array.from({ length: 200_000 }, () => keyOf('', 'salt'))).size).toBe(200_000)
})
