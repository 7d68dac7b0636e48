import { nearMiss } from '../../common/near-miss.js'
import type { Condition, Form } from './form.js'

const SHAPE = /^([\p{L}\p{M}\p{N}_-]+)\s*(?:(<=|>=|!=|==?|<|>|(?<=\s)is(?: not)?(?=\s))\s*(.+))?$/u

/** Reads the text after `when:`. A string in return says what is wrong, and how to fix it. */
export function readCondition(text: string, form: Form): Condition | string {
  const [, field, sign, rest = ''] = SHAPE.exec(text.replace('≤', '<=').replace('≥', '>=')) ?? []
  if (!field) {
    return `The condition "${text}" cannot be read. Write it like rating <= 2, diet = Vegan or subscribe.`
  }
  const isRating = field === 'rating' && form.name === 'feedback'
  const other = form.fields.find(({ name }) => name === field)
  if (!other && !isRating) {
    if (field === 'rating') return 'Only the form "feedback" has a rating. Name another field.'
    const names = form.fields.map(({ name }) => name)
    if (form.name === 'feedback') names.push('rating')
    const meant = nearMiss(field, names)
    const fix = meant ? `Did you mean "${meant}"?` : `Name one of ${names.join(', ')}.`
    return `This form has no field "${field}". ${fix}`
  }
  if (!sign) return { field, test: 'set' }

  const value = rest.replace(/^(["'])(.*)\1$/, '$2')
  const isOrder = sign === '<' || sign === '<=' || sign === '>' || sign === '>='
  if ((isOrder || isRating) && !/^-?\d+(\.\d+)?$/.test(value)) {
    return `"${value}" is not a number. Write it like ${field} ${sign} 2.`
  }
  const options = other?.options ?? []
  if (other?.type === 'checkbox' && options.length === 0) {
    const isTicked = /^(==?|is)$/.test(sign) && /^(yes|true)$/i.test(value)
    return isTicked
      ? { field, test: 'set' }
      : `"${field}" is a single checkbox. Write when: ${field}`
  }
  if (isOrder) {
    const isWords = options.length > 0 && options.every((option) => isNaN(Number(option)))
    if (isWords) return `The choices of "${field}" are not numbers. Write ${field} = ${options[0]}`
    return { field, test: sign, value: Number(value) }
  }
  const choice =
    options.length === 0 || options.includes(value)
      ? value
      : options.find((option) => option.toLowerCase() === value.toLowerCase())
  if (!choice) return `"${field}" has no choice "${value}". Name one of ${options.join(', ')}.`
  return { field, test: /!|not/.test(sign) ? '!=' : '=', value: choice }
}
