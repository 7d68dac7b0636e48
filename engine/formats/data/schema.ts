import { z } from 'zod'
import { isRecord } from '../../common/is-record.js'
import { nearMiss } from '../../common/near-miss.js'
import { describe, type Report } from '../../common/report.js'
import { foldKey } from './fold-key.js'
import { spellingOf, type Yaml } from './yaml.js'

/**
 * Schemas check values as they were typed, so every single value arrives as text. The `describe`
 * of each entry finishes the sentence "It must be …", and is all that an author sees of a failure.
 */
export const text = z.string().trim()

export const wholeNumber = (min: number, max: number): z.ZodType<number, string> =>
  text
    .regex(/^\d+(\.0+)?$/)
    .transform(Number)
    .pipe(z.number().min(min).max(max))

export const yesOrNo = text
  .regex(/^(true|yes|on|false|no|off)$/i)
  .transform((value) => /^(true|yes|on)$/i.test(value))

export const maxRating = wholeNumber(1, 20).describe('a whole number from 1 to 20, like 5')

/** Keys that other tools give shapes of their own, and that a page can do without. */
const DISPENSABLE = /^(image|author|tags|cuisine|excerpt)$/

/** A key without a value counts as not written. */
export const isBlank = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && !value.trim())

function hintOf(schema: z.core.$ZodType): string | undefined {
  const own = z.globalRegistry.get(schema)?.description
  const wraps = schema instanceof z.ZodDefault || schema instanceof z.ZodOptional
  return own ?? (wraps ? hintOf(schema.unwrap()) : undefined)
}

function usable(schema: z.ZodObject, yaml: Yaml, report: Report, path: string[], input: unknown) {
  const values: Record<string, unknown> = {}
  const known = Object.keys(schema.shape)
  for (const [key, value] of Object.entries(isRecord(input) ? input : {})) {
    const here = [...path, key]
    if (!known.includes(key)) {
      // Front matter's slips were reported when its keys were put into canonical spelling.
      const meant = yaml.spellings ? undefined : nearMiss(key, known)
      if (meant && isRecord(input) && !(meant in input)) {
        report.warn(yaml.lineOf(here), `Parboil does not know "${key}". Did you mean "${meant}"?`)
      }
      continue
    }
    if (isBlank(value)) continue
    const entry: z.core.$ZodType = schema.shape[key]
    const group = entry instanceof z.ZodPrefault ? entry.unwrap() : undefined
    if (group instanceof z.ZodObject && isRecord(value)) {
      values[key] = usable(group, yaml, report, here, value)
    } else if (z.safeParse(entry, value).success) {
      values[key] = value
    } else {
      const name = spellingOf(yaml, here.join('.'))
      const message = `"${name}" is ${describe(value)}, but it must be ${hintOf(entry)}.`
      // Under another name, the key may mean something else to the tool that it was written for.
      const isGuess = key !== 'draft' && foldKey(name) !== foldKey(here.join('.'))
      report[isGuess || DISPENSABLE.test(key) ? 'warn' : 'error'](yaml.lineOf(here), message)
    }
  }
  return values
}

/** Reports each bad value and uses its default. Every entry must be optional or have a default. */
export function validate<Schema extends z.ZodObject>(
  schema: Schema,
  yaml: Yaml,
  report: Report,
): z.output<Schema> {
  return schema.parse(usable(schema, yaml, report, [], yaml.written))
}
