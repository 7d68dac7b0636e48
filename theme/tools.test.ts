import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite } from '../test-support/site.js'

const TOOLS = {
  'recipe-scaler': 'As written',
  'recipe-ticks': 'Clear ticks',
  'cook-mode': 'Cook mode',
  'print-button': 'Print',
  'kitchen-timers': 'Set a timer',
  'keep-note': 'Add a private note',
  'keep-copy': 'Copy ingredients',
  'keep-share': 'Share',
}
const LABELS = [...Object.values(TOOLS), 'Saved recipes', '>Save<']

async function labelsOn(files) {
  const soup = '# Soup\n\n## Ingredients\n\n- 1 leek\n\n## Steps\n\n1. Boil it for 5 minutes.'
  const { dir, status, stderr } = await buildSite({ 'content/soup.md': soup, ...files })
  expect(status, stderr).toBe(0)
  const page = readFileSync(join(dir, '_site/soup/index.html'), 'utf8').replace(/<!--.*?-->/g, '')
  return LABELS.filter((label) => page.includes(label))
}

test('a recipe has every tool, unless the site turns it off', async () => {
  expect(await labelsOn({})).toEqual(LABELS)
  const empty = Object.keys(TOOLS).map((name) => [
    `theme/components/${name}.ts`,
    'export default () => null',
  ])
  const off = { ...Object.fromEntries(empty), 'content/site.yml': 'savedRecipes: false' }
  expect(await labelsOn(off)).toEqual([])
})
