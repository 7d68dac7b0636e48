import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeSite, parboil } from '../../../test-support/site.js'

const FILES = {
  'content/site.yml': 'url: https://example.com/food/',
  'content/pie.md':
    '---\ntitle: Pie\ndraft: true\nservings: 4\ncomponents: [Dough]\ndirections: [Bake]\n---\n',
  'content/dough.md': '# Dough\n\n- 300 g flour\n- salt\n\nKnead \u009b\u001b[2J well.',
  'loose/jam.md':
    '# Jam\n\n## Ingredients\n\n### For 2 people\n\n- 1 lb ripe plums, halved\n- Sugar, 250\n\n## Steps\n\n' +
    '1. Stew 8 oz of the plums in 1 cup water at 300°F.\n2. Fill [3 jars]{scale}.',
  'loose/flat.cook':
    'Mix @flour{100%g} and @salt{=1%tsp}.\n\nDust each with @flour{5%g} and @salt{=2%tsp}.',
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

test('gives names and units, and scales and converts steps as the page does', async () => {
  const { stdout } = await inspect('loose/jam.md', '--json', '--scale', '2', '--units', 'metric')
  expect(JSON.parse(stdout)).toMatchObject([
    {
      ingredients: [
        {
          text: expect.stringMatching(/^9\d\d g ripe plums/),
          unit: 'g',
          name: 'ripe plums',
          group: 'For 4 people',
          unread: false,
        },
        { text: 'Sugar, 250', unread: true },
      ],
      steps: [
        expect.stringMatching(/^Stew 45\d g of the plums in 1 cup water at 150°C/),
        'Fill 6 jars.',
      ],
      unscaledInSteps: [{ step: 1, text: '1 cup' }],
    },
  ])
})

test("Cooklang's own amounts say whether they scale in a step", async () => {
  const { stdout } = await inspect('loose/flat.cook', '--json', '--scale', '2')
  expect(JSON.parse(stdout)[0].steps).toEqual([
    'Mix flour (200 g) and salt (1 tsp).',
    'Dust each with flour (10 g) and salt (2 tsp).',
  ])
})

test('tells people what is not scaled', async () => {
  const { stdout } = await inspect('loose/jam.md', '--scale', '2')
  expect(stdout).toMatch(/Sugar, 250\n +Part of this line was not understood/)
  expect(stdout).toContain('Not scaled: 1 cup.')
})

test('refuses units that it does not know', async () => {
  const { stderr, status } = await inspect('loose/jam.md', '--units', 'imperial')
  expect(stderr).toContain('--units takes metric or us, not "imperial"')
  expect(status).not.toBe(0)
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
