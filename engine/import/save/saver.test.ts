import { appendFileSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { importFiles, jpeg } from '../../../test-support/import.js'
import { makeSite } from '../../../test-support/site.js'

const SOUP = 'content/recipes/soup.md'
const SECOND = 'content/recipes/soup-2.md'
const soup = (uid, food, more) => ({
  uid,
  name: 'Soup',
  ingredients: `2 ${food}\n1 l ${food} stock`,
  directions: `Boil the ${food}.`,
  ...more,
})

test.each([
  ['with ids', 'L', 'P'],
  ['without ids', '', ''],
])('two recipes of one title keep their files in a newer export, %s', async (_, leek, pea) => {
  const { dir } = await importFiles({ a: soup(leek, 'leeks'), b: soup(pea, 'peas') })
  const newer = { a: soup(pea, 'peas', { directions: 'Simmer.' }), b: soup(leek, 'leeks') }
  expect((await importFiles(newer, { dir })).outcomes).toEqual({
    [SECOND]: 'updated',
    [SOUP]: 'same',
  })
  const other = await importFiles({ a: soup(leek && 'B', 'beans') }, { dir })
  expect(other.outcomes).toEqual({ 'content/recipes/soup-3.md': 'new' })
})

test('what the author edited, moved or wrote stays, and gets no new photo', async () => {
  const dir = makeSite({ 'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 stone' })
  await importFiles({ a: soup('L', 'leeks'), b: soup('P', 'peas') }, { dir })
  appendFileSync(join(dir, SECOND), 'Mine.')
  renameSync(join(dir, 'content/recipes/soup-3.md'), join(dir, 'content/peas.md'))
  const photo = { photo_data: jpeg().toString('base64') }
  const { outcomes } = await importFiles(
    { a: soup('L', 'kale', photo), b: soup('P', 'peas', photo) },
    { dir },
  )
  expect(outcomes).toEqual({ [SECOND]: 'edited', 'content/recipes/soup-3.md': 'gone' })
  expect(readFileSync(join(dir, SECOND), 'utf8')).toMatch(/leeks[^]*Mine/)
})

test('without the record, a recipe is known by its title and lines', async () => {
  const { dir } = await importFiles({ a: soup('L', 'leeks') })
  rmSync(join(dir, 'content/.imported.jsonl'))
  expect((await importFiles({ a: soup('L', 'leeks') }, { dir })).outcomes).toEqual({
    [SOUP]: 'edited',
  })
})

test('a dry run names the files and writes none', async () => {
  const dir = makeSite()
  const files = {
    a: soup('L', 'leeks', { photo_data: jpeg().toString('base64') }),
    b: soup('P', 'peas'),
  }
  const planned = await importFiles(files, { dir, dryRun: true })
  expect(readdirSync(dir)).toEqual([])
  expect(Object.fromEntries(planned.files)).toEqual((await importFiles(files, { dir })).outcomes)
})

test('any title gives a file inside the site, at an address of its own', async () => {
  const titles = [
    '../../up',
    'CON',
    'Index',
    'Search',
    'API',
    '2024-05-01 stew',
    '???',
    '_x',
    '汤'.repeat(300),
  ]
  const { recipes, notes } = await importFiles({
    a: titles.map((name) => soup(name, 'leeks', { name })),
  })
  expect(recipes.map(({ title }) => title)).toEqual(titles)
  for (const { file, path } of recipes) expect(file).toBe(`content/recipes${path.slice(0, -1)}.md`)
  expect(notes).toBe('')
})

test('a photo that is no picture is listed', async () => {
  const { recipe, notes } = await importFiles({
    a: soup('L', 'leeks', { photo_data: btoa('<svg/>') }),
  })
  expect(recipe.text).not.toContain('image:')
  expect(notes).toContain('is no picture')
})
