import { z } from 'zod'
import type { NewSubmission, Submission } from './store.js'

const COLUMNS =
  'id, form, recipe, rating, max_rating, name, email, subject, message, fields, status, created_at'

/** The SQL of a store. Databases differ only in the `mark` before a parameter's number. */
export function statementsFor(
  table: string,
  mark: '?' | '$',
): Record<'add' | 'list' | 'setStatus' | 'delete', string> {
  const parameters = COLUMNS.split(',').map((_, index) => `${mark}${index + 1}`)
  return {
    add: `INSERT INTO ${table} (${COLUMNS}) VALUES (${parameters.join(', ')})
      ON CONFLICT (id) DO NOTHING`,
    list: `SELECT *, max_rating AS "maxRating", created_at AS "createdAt" FROM ${table}
      ORDER BY created_at, position`,
    setStatus: `UPDATE ${table} SET status = ${mark}1 WHERE id = ${mark}2`,
    delete: `DELETE FROM ${table} WHERE id = ${mark}1`,
  }
}

/** A new row's values, in the order of `COLUMNS`. */
export function toRow(submission: NewSubmission): (string | number | null)[] {
  const { id, form, recipe, rating, maxRating, name, email, subject, message, fields } = submission
  return [
    ...[id, form, recipe, rating, maxRating],
    // Databases cut text at a NUL or refuse it.
    ...[name, email, subject, message].map((text) => text.replaceAll('\0', '\ufffd')),
    JSON.stringify(fields),
    'pending',
    submission.createdAt ?? new Date().toISOString(),
  ]
}

/** Reads the result of the `list` statement. */
export const rows: z.ZodType<Submission[]> = z.array(
  z.object({
    id: z.string(),
    form: z.string(),
    recipe: z.string().nullable(),
    rating: z.number().nullable(),
    maxRating: z.number().nullable(),
    name: z.string(),
    email: z.string(),
    subject: z.string(),
    message: z.string(),
    fields: z
      .string()
      .transform((json): unknown => JSON.parse(json))
      .pipe(z.record(z.string(), z.union([z.string(), z.array(z.string())]))),
    status: z.enum(['pending', 'approved', 'rejected']),
    createdAt: z.string(),
  }),
)
