import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeSite, parboil } from '../../../test-support/site.js'

const FILES = {
  'content/site.yml': 'url: https://example.com/food/',
  'content/pie.md':
    '---\ntitle: Pie\ndraft: true\nservings: 4\ncomponents: [Dough]\ndirections: [Bake]\n---\n',
  'content/dough.md': '# Dough\n\n- 300 g flour\n- salt\n\nKnead \u009b\u001b[2J well.',
  'content/pages/about.md': 'Hello.',
  'content/story.md': 'Only words.',
  'loose/buns.md': '# Buns\n\n**12 buns, 1,5 kg**\n\n---\n\n- *2* eggs\n- flour type 405\n',
}

async function inspect(path, ...flags) {
  return parboil(['inspect', join(makeSite(FILES), path), ...flags])
}

test('prints every recipe as JSON, and warnings apart', async () => {
  const { stdout, stderr, status } = await inspect('', '--json')
  expect(JSON.parse(stdout).map(({ title }) => title)).toEqual(['Dough', 'Pie', 'Story'])
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u)
  expect(stderr).toContain('content/story.md  Warning: No ingredients')
  expect(status).toBe(0)
})

test("a file in a site has the site's address and sub-recipes, and scales", async () => {
  const { stdout, stderr } = await inspect('content/pie.md', '--json', '--scale', '1/2')
  expect(JSON.parse(stdout)).toMatchObject([
    {
      file: 'content/pie.md',
      url: '/food/pie/',
      date: null,
      servings: 2,
      prepMinutes: null,
      ingredients: [
        { text: '150 g flour', amount: 150 },
        { text: 'salt', amount: null },
      ],
      steps: [expect.stringContaining('Knead'), 'Bake'],
    },
  ])
  expect(stderr).toBe('')
})

test('a RecipeMD file outside any site has its yields, and amounts only in italics', async () => {
  const { stdout } = await inspect('loose/buns.md', '--json')
  expect(JSON.parse(stdout)).toMatchObject([
    {
      yields: [
        { amount: 12, unit: 'buns' },
        { amount: 1.5, unit: 'kg' },
      ],
      ingredients: [{ amount: 2 }, { amount: null }],
    },
  ])
})

test('prints for people, without control characters', async () => {
  const { stdout } = await inspect('content/dough.md', '--scale', '1½')
  expect(stdout).toContain('Ingredients\n    - 450 g flour')
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u)
})

test.each([
  [['', '--scale', '0'], 2, '--scale takes'],
  [['', '--scale', '1/0'], 2, '--scale takes'],
  [['nothing.md'], 1, 'no such file'],
])('refuses %j', async (args, status, words) => {
  expect(await inspect(...args)).toMatchObject({ status, stderr: expect.stringContaining(words) })
})
