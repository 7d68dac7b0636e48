import { isRecord } from '../../common/is-record.js'
import { messageOf } from '../../common/problems.js'
import { lineAt, type Report } from '../../common/report.js'
import type { FormValues } from '../../settings/forms/form.js'
import type { Row } from './columns.js'

const textOf = (value: unknown): string =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value)

const valuesOf = (record: Record<string, unknown>): FormValues =>
  Object.fromEntries(
    Object.entries(record)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, Array.isArray(value) ? value.map(textOf) : textOf(value)]),
  )

function rowOf(entry: Record<string, unknown>, place: number): Row {
  const { data, fields, ...rest } = entry
  // Netlify has the form's fields under `data`, and Parboil its extra ones under `fields`.
  if (isRecord(data)) {
    return {
      place,
      cells: valuesOf({ ...data, _date: entry.created_at, form_name: entry.form_name }),
    }
  }
  if (isRecord(fields)) return { place, cells: valuesOf(rest), fields: valuesOf(fields) }
  return { place, cells: valuesOf(entry) }
}

/** The rows of a JSON list of submissions. Formspree has the list under `submissions`. */
export function readJson(text: string, report: Report): Row[] {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    const line = position ? lineAt(text, Number(position)) : undefined
    report.error(line, 'This JSON file is damaged or cut short. Export it again.')
    return []
  }
  const list = isRecord(json) ? json.submissions : json
  if (!Array.isArray(list)) {
    report.error(
      undefined,
      'This holds no list of submissions. Export it from Formspree, Netlify or Parboil.',
    )
    return []
  }
  return list.map((entry, index) => rowOf(isRecord(entry) ? entry : {}, index + 1))
}
