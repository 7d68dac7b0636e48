import { z } from 'zod'
import { isRecord } from '../../common/is-record.js'
import type { Report } from '../../common/report.js'
import { isBlank, text, yesOrNo } from '../../formats/data/schema.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { builtInForms, COMMENT_FORM, emptyForm } from './built-in.js'
import { conditionsOf } from './condition.js'
import type { Form } from './form.js'
import { readCondition } from './read-condition.js'
import { NAME, readField, readGroup } from './read-field.js'

const words = (example: string) => text.nullable().default(null).describe(`text, like ${example}`)
const schema = z.object({
  title: words('title: "Write to me"'),
  button: words('button: Send'),
  thanks: words('thanks: "Thank you!"'),
  fields: z
    .array(z.unknown())
    .optional()
    .describe('a list in which each field starts with a line like "- name: email"'),
})

function readFields(form: Form, items: unknown[], yaml: Yaml, report: Report): void {
  const conditional = items.flatMap((item, index) => {
    const path = ['forms', form.name, 'fields', index]
    const read = readField(item, path, yaml, report)
    if (!read) return []
    const { field, when } = read
    if (form.fields.some(({ name }) => name === field.name)) {
      report.error(yaml.lineOf(path), `This form already has a field "${field.name}". Rename one.`)
      return []
    }
    form.fields.push(field)
    return when ? [{ field, when, line: yaml.lineOf([...path, 'when']) }] : []
  })
  for (const { field, when, line } of conditional) {
    const condition = readCondition(when, form)
    if (typeof condition === 'string') {
      report.error(line, condition)
      continue
    }
    field.when = condition
    const chain = conditionsOf(form.fields, field).map((link) => link.field)
    if (!chain.includes(field.name)) continue
    const circle = [field.name, ...chain].join(' → ')
    report.error(
      line,
      `This field waits for itself (${circle}), so it never shows. Remove a when: line.`,
    )
    field.when = null
  }
}

/** The built-in forms, replaced or added to by `forms:`. */
export function readForms(yaml: Yaml, report: Report): Form[] {
  const forms = new Map(builtInForms().map((form) => [form.name, form]))
  const written = yaml.written.forms ?? {}
  if (!isRecord(written)) {
    const message = 'Each form needs a name. Under forms:, write "  contact:" and then its fields.'
    report.error(yaml.lineOf(['forms']), message)
    return [...forms.values()]
  }
  for (const [name, group] of Object.entries(written)) {
    const line = yaml.lineOf(['forms', name])
    if (typeof group === 'string' && /^(false|no|off)$/i.test(group)) {
      if (name !== 'feedback') forms.delete(name)
      else report.error(line, 'To remove this form, write feedback: false outside forms:.')
      continue
    }
    if (!NAME.test(name)) {
      report.error(line, `A form's name is one word, like "contact". Put "${name}" after title:.`)
      continue
    }
    const given = isRecord(group) ? group : { fields: group }
    const { button, fields, ...texts } = readGroup(schema, given, ['forms', name], yaml, report)
    const form = { ...emptyForm(name), ...texts, submit: button }
    if (fields) readFields(form, fields, yaml, report)
    else form.fields = forms.get(name)?.fields ?? []
    const isFaulty = fields ? fields.length > 0 : Boolean(given.fields)
    if (form.fields.length === 0 && name !== 'feedback' && !isFaulty) {
      report.error(line, `The form "${name}" has no fields. Add "fields: [name, email, message]".`)
    }
    forms.set(name, form)
  }
  // Any value but true may set up a theme's own comments, so the key also stays the site's.
  const { comments = null } = yaml.written
  if (!isBlank(comments) && !yesOrNo.safeParse(comments).data) forms.delete(COMMENT_FORM)
  return [...forms.values()]
}
