import { Markup } from '../markup.js'
import { JOINED, wasMarkup } from './stringified.js'

/** The attributes in which JSON is never meant. In others, such as `data-*`, it may be. */
export const TEXT_ATTRIBUTES = new Set(
  'href src alt title class id style datetime aria-label'.split(' '),
)

const FIELDS = ['title', 'name', 'url']

function objectFault(value: object, attribute?: string): string {
  if (Symbol.iterator in value) {
    return 'A hole is given a Set, a Map or an iterator, which has no text. Make it a list: ${[...items].map((it) => html`...`)}.'
  }
  const start = 'A hole is given a whole object, which would show as code.'
  if (attribute === 'class' || attribute === 'style')
    return `${start} Put a colon before the name: :${attribute}="...".`
  const fields = attribute === 'href' || attribute === 'src' ? ['url'] : FIELDS
  const field = fields.find((name) => name in value)
  const example = field ? `, such as .${field}` : ''
  return `${start} Print one of its fields${example}, or JSON.stringify() it if that is meant.`
}

/** What is wrong with the value of a hole that is shown as text, or is in the named attribute. */
export function holeFault(value: unknown, attribute?: string): string | undefined {
  if (typeof value === 'string') return !attribute && wasMarkup(value) ? JOINED : undefined
  if (typeof value !== 'object' || value === null) return undefined
  if (Array.isArray(value)) {
    for (const item of value) {
      const fault = holeFault(item, attribute)
      if (fault) return fault
    }
    return undefined
  }
  // A promise is refused later, and a date, a URL or the like has text of its own.
  if (value instanceof Markup || value instanceof Promise) return undefined
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain || value.toString === Object.prototype.toString
    ? objectFault(value, attribute)
    : undefined
}
