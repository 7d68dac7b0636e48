import { CsvError, type Options, parse } from 'csv-parse/sync'
import type { Report } from '../../common/report.js'
import { unguarded } from '../moderation/csv.js'
import { countKnown, type Row } from './columns.js'

const DELIMITERS = [',', ';', '\t', '|']
/** A title, or Excel's `sep=;`, may stand above the headings. */
const LINES_ABOVE = 10

function cellsOf(line: string, delimiter: string): string[] {
  const options = {
    delimiter,
    relax_quotes: true,
    skip_records_with_error: true,
    ltrim: delimiter !== '\t',
  }
  return parse(line, options)[0] ?? []
}

function findHeader(lines: string[]) {
  for (const [index, line] of lines.slice(0, LINES_ABOVE).entries()) {
    const [best] = DELIMITERS.map((delimiter) => ({
      index,
      delimiter,
      names: cellsOf(line, delimiter),
    }))
      .filter(({ names }) => countKnown(names) >= 2)
      .sort((a, b) => countKnown(b.names) - countKnown(a.names))
    if (best) return best
  }
  return null
}

/** One record that starts on `lines[start]`, or null if its quotes do not pair up. */
function recordAt(
  lines: string[],
  start: number,
  delimiter: string,
): { cells: string[]; end: number } | null {
  const options: Options = { delimiter, record_delimiter: '\n', to: 1, ltrim: delimiter !== '\t' }
  // Doubling keeps a long message, or a quote that never closes, from being read over and over.
  for (let count = 1; ; count *= 2) {
    const text = lines.slice(start, start + count).join('\n')
    try {
      const [cells = []] = parse(text, options)
      return { cells, end: start + cells.join('').split('\n').length }
    } catch (error) {
      if (!(error instanceof CsvError)) throw error
      // Typed by hand, an inch mark stands in a cell that has no quotes around it.
      if (error.code === 'INVALID_OPENING_QUOTE' && !options.relax_quotes) {
        options.relax_quotes = true
        count /= 2
      } else if (error.code !== 'CSV_QUOTE_NOT_CLOSED' || start + count >= lines.length) return null
    }
  }
}

/** The rows of a CSV file. Each is parsed by itself, so that a bad one spoils no other. */
export function readCsv(text: string, report: Report): Row[] {
  const lines = text.split('\n')
  const header = findHeader(lines)
  if (!header) {
    if (text.trim()) {
      report.error(
        1,
        'The first line must name the columns, like recipe,rating,name,message,created_at',
      )
    }
    return []
  }
  const { delimiter } = header
  const names = header.names.map((name, index) => unguarded(name).trim() || `column ${index + 1}`)
  const twice = names.find((name, index) => names.indexOf(name) !== index)
  if (twice) {
    report.error(header.index + 1, `Two columns are called "${twice}". Rename or remove one.`)
    return []
  }
  const rows: Row[] = []
  for (let index = header.index + 1; index < lines.length;) {
    const place = index + 1
    const record = recordAt(lines, index, delimiter)
    index = record?.end ?? index + 1
    if (!record) {
      report.error(
        place,
        'The quotation marks in this row do not pair up. Inside a cell, write " as "".',
      )
      continue
    }
    const { cells } = record
    const isHeader = cells.every((cell, column) => cell === header.names[column])
    if (isHeader || !cells.join('').trim()) continue
    if (cells.slice(names.length).join('').trim()) {
      const fault = `This row has ${cells.length} cells, but there are ${names.length} columns.`
      report.error(
        place,
        `${fault} Put quotation marks around a text that has a "${delimiter}" in it.`,
      )
      continue
    }
    const named = names.map((name, column) => [name, unguarded(cells[column] ?? '').trim()])
    rows.push({ place, cells: Object.fromEntries(named) })
  }
  return rows
}
