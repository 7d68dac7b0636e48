import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readImported } from '../../../test-support/import.js'
import { makeSite, parboil } from '../../../test-support/site.js'

const RECIPES = {
  'content/pie.md': String.raw`---
title: Pear & "nut" pie
servings: 6 slices
prepTime: 1 hr 10
---

## Ingredients

- 1½ cups *plain* flour
- 3 pears (or [apples](https://example.com)), 5\*5 cm

## Steps

### Crust

1. Keep it < 5 °C. Use \[brackets\] & 2.5 cm of rim.
2. Add these:

### Filling

1. Bake.
`,
  'content/tea.md': '## Ingredients\n\n- 1 bag, 2 if weak\n\n## Steps\n\n1. Boil. Pour. Wait.\n',
}

test('a page that Parboil built gives its recipe back', async () => {
  const from = makeSite(RECIPES)
  await parboil(['build', from])
  const dir = makeSite({ 'content/site.yml': '' })
  const { stdout } = await parboil(['import', join(from, '_site'), dir])
  expect(stdout).toContain('Imported 2 recipes')
  const read = async (site, recipes) =>
    (await readImported(site, { recipes, files: [], notes: { lines: () => [] } })).recipes.map(
      ({ title, ingredients, steps, servings, totalMinutes }) => ({
        title,
        ingredients,
        steps,
        servings,
        totalMinutes,
      }),
    )
  const files = ['content/recipes/pear-nut-pie.md', 'content/recipes/tea.md']
  expect(await read(dir, files)).toEqual(await read(from, Object.keys(RECIPES)))
  expect(readFileSync(join(dir, files[0]), 'utf8')).toContain('draft: true')
})
