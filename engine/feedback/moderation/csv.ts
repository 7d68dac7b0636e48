import { printable } from '../../common/problems.js'
import type { Submission } from '../store/store.js'

const COLUMNS = [
  ...(['id', 'createdAt', 'status', 'form', 'recipe', 'rating', 'maxRating'] as const),
  ...(['name', 'email', 'subject', 'message'] as const),
]
/**
 * What a spreadsheet may run, also after it has trimmed spaces or narrowed wide signs. A reader's
 * own apostrophes before it count too, so that the one we add can always be taken off.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/

/** A cell's text, without the apostrophe that keeps it from being run. */
export const unguarded = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell

/**
 * For spreadsheets. The byte-order mark makes Excel read UTF-8. Of the control characters, a file
 * keeps tabs and line ends, and a terminal gets only line feeds.
 */
export function submissionsAsCsv(submissions: Submission[], isTerminal: boolean): string {
  function cell(value: string | number | null): string {
    const text = String(value ?? '')
    const shown = text.replace(isTerminal ? /[^\n]+/g : /[^\t\r\n]+/g, printable)
    const safe = FORMULA.test(text) ? `'${shown}` : shown
    return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
  }
  const custom = [...new Set(submissions.flatMap(({ fields }) => Object.keys(fields)))]
  const heading = (name: string): string =>
    COLUMNS.some((column) => column === name) ? `fields.${name}` : name
  const rows = submissions.map((submission) => {
    const fields = new Map(Object.entries(submission.fields))
    return [
      ...COLUMNS.map((column) => submission[column]),
      ...custom.map((name) => [fields.get(name) ?? []].flat().join(', ')),
    ]
  })
  const lines = [[...COLUMNS, ...custom.map(heading)], ...rows].map((row) => row.map(cell).join())
  return isTerminal ? `${lines.join('\n')}\n` : `\ufeff${lines.join('\r\n')}\r\n`
}
