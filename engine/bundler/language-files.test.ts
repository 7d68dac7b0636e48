import { expect, test } from 'vitest'
import { packageRoot } from '../common/package.js'
import { bundle } from './bundle.js'

test('the browser gets the words that scale a line, and no headings or keys', async () => {
  const { outputFiles } = await bundle(packageRoot, {
    entryPoints: ['engine/recipe/scaling/scale.ts'],
    format: 'iife',
    globalName: 'scaling',
  })
  const [{ text }] = outputFiles
  const { scaleYield } = new Function(`${text}; return scaling`)()
  expect(scaleYield('4 porcje', 2, 'pl')).toBe('8 porcji')
  expect(text).not.toMatch(/einkaufsliste|vorbereitungszeit/)
})
