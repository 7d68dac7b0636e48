import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readPlainYaml } from './plain-yaml.js'
import { createReport } from '../../common/report.js'
import { readAnyYaml } from './yaml.js'

const words = ['a', 'Soup', '1', '007', '½', 'é', ' ', 'true', 'True', 'null', '1e3', '0x1F', '1.']
const piece = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...words) },
  fc.constantFrom(...':#,-[]{}"\'\\*&!|>~.\t\u00a0', ': ', ' #'),
)
const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''))
const value = fc.oneof(
  text,
  text.map((t) => `"${t}"`),
  fc.array(text, { maxLength: 3 }).map((t) => `[${t}]`),
)
const item = fc
  .tuple(fc.constantFrom('\n- ', '\n- ', '\n  - '), text)
  .map((parts) => parts.join(''))
const pair = fc.tuple(
  fc.constantFrom('a', 'b', 'c-d', 'Null'),
  fc.oneof(
    value.map((v) => ` ${v}`),
    fc.array(item, { maxLength: 3 }).map((items) => items.join('')),
  ),
)

test('the shortcut gives what the parser gives, or declines', () => {
  let taken = 0
  const property = fc.property(fc.array(pair, { minLength: 1, maxLength: 2 }), (pairs) => {
    const source = pairs.map((parts) => parts.join(':')).join('\n')
    const quick = readPlainYaml(source, 2)
    if (!quick) return
    taken++
    const report = createReport('a.md')
    const full = readAnyYaml(source, 2, report)
    const paths = pairs.flatMap(([key]) => [[key], [key, 0], [key, 1]])
    const view = ({ data, written, lineOf }) => ({ data, written, lines: paths.map(lineOf) })
    expect(view(quick)).toEqual(view(full))
    expect(report.problems).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
  expect(taken).toBeGreaterThan(500)
})
