import { expect, test } from 'vitest'
import { pages, sources } from '../../../test-support/manual.js'

const source = sources()

/** Types too, which an import would not show. */
const exportsOf = (code: string): string[] =>
  [...code.matchAll(/^export (?:type )?\{([^}]+)\}/gm)].flatMap(
    ([, names]) => names.match(/\w+(?=\s*(?:,|$))/g) ?? [],
  )

const documented = new Set(
  Object.entries(pages)
    .filter(([page]) => page.startsWith('docs/developers/'))
    .flatMap(([, text]) => text.match(/(?<=`)\w+(?=[`(])/g) ?? []),
)

const undocumented = (code: string): string[] => exportsOf(code).filter((it) => !documented.has(it))

test.each(['engine/index.ts', 'engine/browser.ts'])('the manual names all of %s', (file) => {
  expect(exportsOf(source[file]).length).toBeGreaterThan(9)
  expect(undocumented(source[file])).toEqual([])
})

test('a new export would be found', () => {
  const code = "export {\n  html,\n  type Pan,\n  raw as fry } from './a.js'"
  expect(undocumented(code)).toEqual(['Pan', 'fry'])
})
