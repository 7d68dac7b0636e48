import { z } from 'zod'
import { isRecord } from '../../common/is-record.js'
import { nearMiss } from '../../common/near-miss.js'
import type { Report } from '../../common/report.js'
import { text, validate, wholeNumber, yesOrNo } from '../../formats/data/schema.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { defaultField } from './built-in.js'
import type { FormField } from './form.js'

export const NAME = /^\p{L}[\p{L}\p{M}\p{N}_-]{0,63}$/u
const RESERVED = ['recipe', 'rating', 'form-name']
const TYPES = ['text', 'email', 'textarea', 'select', 'radio', 'checkbox'] as const

const choice = text.transform((value) => value.replace(/\s+/g, ' ')).refine(Boolean)
const schema = z.object({
  name: text.optional().describe('one word, like name: diet'),
  type: text
    .toLowerCase()
    .pipe(z.enum(TYPES))
    .optional()
    .describe(`one of ${TYPES.join(', ')}`),
  label: text.optional().describe('text, like label: "Your diet"'),
  required: yesOrNo.default(false).describe('true or false'),
  options: z
    .union([z.array(choice), choice.transform((value) => value.split(/ ?, ?/).filter(Boolean))])
    .default([])
    .describe('a list of choices, like [Vegan, Vegetarian]'),
  maxLength: wholeNumber(1, 10_000).optional().describe('a whole number from 1 to 10000'),
  when: text.optional().describe('one condition, like when: rating <= 2'),
})

/** Checks the group of settings at `path`, where no key is free for a theme's use. */
export function readGroup<Schema extends z.ZodObject>(
  shape: Schema,
  written: Record<string, unknown>,
  path: PropertyKey[],
  yaml: Yaml,
  report: Report,
): z.output<Schema> {
  const lineOf = (inner: readonly PropertyKey[]) => yaml.lineOf([...path, ...inner])
  const known = Object.keys(shape.shape)
  for (const key of Object.keys(written)) {
    if (known.includes(key) || nearMiss(key, known)) continue
    report.warn(lineOf([key]), `Parboil does not know "${key}" here. Use ${known.join(', ')}.`)
  }
  return validate(shape, { data: written, written, lineOf }, report)
}

function nameProblem(name: string): string | undefined {
  if (!name) return 'This field has no name. Start it with a line like "- name: diet".'
  if (RESERVED.includes(name) || name.startsWith('_') || name in Object.prototype) {
    return `The name "${name}" is reserved. Choose another, like "my-${name.replace(/^_+/, '')}".`
  }
  if (NAME.test(name)) return undefined
  return `A field's name is one word, like "diet". Put "${name}" after label: instead.`
}

/** Reads one item of `fields:`. Its condition stays text until all the fields are known. */
export function readField(
  item: unknown,
  path: PropertyKey[],
  yaml: Yaml,
  report: Report,
): { field: FormField; when?: string } | null {
  const lineOf = (key: string) => yaml.lineOf([...path, key])
  const group = isRecord(item) ? item : { name: item }
  const { name = '', options, when, ...given } = readGroup(schema, group, path, yaml, report)
  const problem = nameProblem(name)
  if (problem) {
    report.error(lineOf('name'), problem)
    return null
  }
  const field = defaultField(name, given.type ?? (options.length > 0 ? 'select' : undefined))
  if (/select|radio/.test(field.type) && options.length === 0) {
    report.error(lineOf('type'), `"${name}" needs choices. Add a line like options: [Yes, No]`)
  } else if (/text|email/.test(field.type) && options.length > 0) {
    report.error(lineOf('options'), `For options, "${name}" needs type: select, radio or checkbox.`)
  }
  const { label = field.label, maxLength = field.maxLength, required } = given
  return { field: { ...field, label, maxLength, required, options: [...new Set(options)] }, when }
}
