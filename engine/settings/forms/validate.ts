import { type Translate, translator } from '../languages/dictionary.js'
import { labelOf } from './built-in.js'
import { conditionsHold, conditionsOf } from './condition.js'
import type { FieldError, Form, FormField, FormValues } from './form.js'

interface Entries {
  getAll(name: string): string[]
}

/** No stricter than a browser's check of `type="email"`. */
const EMAIL = /^[^\s@]+@[^\s@]+$/

function valueOf({ name, type, options }: FormField, entries: Entries): string | string[] {
  // A browser sends a line break as CR LF, but counts it as one character for `maxlength`.
  const given = entries
    .getAll(name)
    .map((value) => value.replace(/\r\n?/g, '\n').trim())
    .filter(Boolean)
  if (type !== 'checkbox') return given[0] ?? ''
  if (options.length > 0) return [...new Set(given)]
  return given.length > 0 ? 'yes' : ''
}

function check(
  field: FormField,
  value: string | string[],
  isShown: boolean,
  __: Translate,
): FieldError | null {
  const { name, type, options, maxLength } = field
  const label = labelOf(field, __)
  const error = (code: FieldError['code'], message: string) => ({ field: name, code, message })
  const { length } = value
  if (length === 0) {
    if (!field.required || !isShown) return null
    if (options.length > 0) return error('required', __('Answer "{label}".', { label }))
    if (type === 'checkbox') return error('required', __('Tick "{label}".', { label }))
    return error('required', __('Fill in "{label}".', { label }))
  }
  if (options.length > 0) {
    const isListed = [value].flat().every((choice) => options.includes(choice))
    return isListed ? null : error('choice', __('Pick from the choices for "{label}".', { label }))
  }
  if (type !== 'checkbox' && length > maxLength) {
    const values = { label, length, max: maxLength }
    return error('length', __('Shorten "{label}" from {length} to {max} characters.', values))
  }
  if (type === 'email' && !EMAIL.test(String(value))) {
    return error('email', __('Write an email address like name@example.com.'))
  }
  return null
}

/**
 * Checks what was sent against a form, and ignores entries that it lacks. A field whose condition
 * fails is not required. If it has a value, that is checked and kept, since a reader without
 * JavaScript sees every field. Otherwise it is left out.
 */
export function validateForm(
  form: Form,
  entries: Entries,
  rating: number | null,
  __ = translator(),
): { values: FormValues; errors: FieldError[] } {
  const given = Object.fromEntries(form.fields.map((it) => [it.name, valueOf(it, entries)]))
  const answers = { ...given, rating: String(rating ?? '') }
  const values: FormValues = {}
  const errors: FieldError[] = []
  for (const field of form.fields) {
    const value = given[field.name] ?? ''
    const isShown = conditionsHold(conditionsOf(form.fields, field), answers)
    if (isShown || value.length > 0) values[field.name] = value
    const error = check(field, value, isShown, __)
    if (error) errors.push(error)
  }
  return { values, errors }
}
