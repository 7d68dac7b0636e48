import type { FormValues } from '../../settings/forms/form.js'

/** One submission as a file has it, by its columns' names. */
export interface Row {
  /** A line of a CSV file, or the number of an entry in a JSON file. */
  place: number
  cells: FormValues
  /** Fields whose names mean nothing to Parboil, whatever they are. */
  fields?: FormValues
}

/** The names that each value goes by, folded. The first that a row has is used. */
const NAMES = {
  date: ['_date', 'createdat', 'submittedat', 'timestamp', 'date'],
  form: ['_form', 'formname', 'form'],
  recipe: ['recipe'],
  rating: ['rating'],
  maxRating: ['_maxrating', 'maxrating'],
  name: ['name'],
  email: ['email', '_replyto'],
  subject: ['subject'],
  message: ['message'],
  trap: ['_gotcha'],
  status: ['status'],
  id: ['id'],
}
type Key = keyof typeof NAMES

/** What a service adds. Parboil keeps no reader's address. */
const DROPPED = /^(_.*|ip|useragent|referrer|formname|grecaptcharesponse)$/

const fold = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replace(/(?!^)[\s_-]/g, '')

/** How many of these headings Parboil knows. */
export const countKnown = (headings: string[]): number =>
  Object.values(NAMES).filter((names) => headings.some((it) => names.includes(fold(it)))).length

export interface Columns {
  /** Undefined if the row has no such column. */
  values: Partial<Record<Key, string>>
  fields: FormValues
}

/** Parts a row into the values that Parboil knows and the form's other fields. */
export function columnsOf({ cells, fields }: Row): Columns {
  const rest = new Map(Object.entries(cells))
  const headings = new Map([...rest.keys()].reverse().map((it) => [fold(it), it]))
  // In a service's export, a status or an id is whatever a reader sent.
  const isService = headings.has('_date') || headings.has('useragent')
  const isOurs = 'createdAt' in cells && 'form' in cells
  const isMeant = (key: string) => (key === 'id' ? isOurs : key !== 'status') || !isService
  const values: Record<string, string> = {}
  for (const [key, names] of Object.entries(NAMES).filter(([key]) => isMeant(key))) {
    const heading = names.map((it) => headings.get(it)).find(Boolean)
    if (!heading) continue
    values[key] = [rest.get(heading) ?? []].flat().join(', ')
    rest.delete(heading)
  }
  // Another program's row numbers say nothing about which submission a row is.
  if (!isOurs) delete values.id
  const others = [...rest]
    .filter(([name, value]) => value.length > 0 && (isOurs || !DROPPED.test(fold(name))))
    .map(([name, value]) => [isOurs ? name.replace(/^fields\./, '') : name, value])
  return { values, fields: fields ?? Object.fromEntries(others) }
}
