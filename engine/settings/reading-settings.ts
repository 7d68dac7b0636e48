import { z } from 'zod'
import { isRecord } from '../common/is-record.js'
import { nearMiss } from '../common/near-miss.js'
import { describe, type Report } from '../common/report.js'
import { foldKey } from '../formats/data/fold-key.js'
import { text } from '../formats/data/schema.js'
import type { Yaml } from '../formats/data/yaml.js'
import { CANONICAL_KEYS, meaningOf } from './key-names.js'

const headingList = (example: string) =>
  z
    .union([z.array(text.min(1)), text.transform((heading) => [heading])])
    .default([])
    .describe(`a heading or a list of headings, like [${example}]`)

/** The site's own headings, as written, which count besides the built-in ones. */
export const headings = z
  .object({ ingredients: headingList('Shopping list'), steps: headingList('What to do') })
  .prefault({})
  .describe('followed by indented lines, like "  ingredients: [Shopping list]"')

/** Reads the setting `keys`. */
export function readKeys(yaml: Yaml, report: Report): Record<string, string> {
  const { keys } = yaml.written
  if (!keys) return {}
  if (!isRecord(keys)) {
    const fix = 'it must be followed by indented lines, like "  porties: servings"'
    report.error(yaml.lineOf(['keys']), `"keys" is ${describe(keys)}, but ${fix}.`)
    return {}
  }
  const pairs = Object.entries(keys).flatMap(([own, value]) => {
    const name = typeof value === 'string' ? value : ''
    const key = name === 'none' ? name : meaningOf(name)?.key
    if (key) return [[foldKey(own), key] as const]
    const meant = meaningOf(own)?.key
    const fix =
      meant && name
        ? `Put your own key first: ${name}: ${meant}`
        : `Write one that it knows, like ${own}: ${nearMiss(name, CANONICAL_KEYS) ?? 'servings'}`
    report.error(yaml.lineOf(['keys', own]), `Parboil has no key ${describe(value ?? '')}. ${fix}`)
    return []
  })
  return Object.fromEntries(pairs)
}
