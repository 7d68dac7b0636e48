import { z } from 'zod'
import type { NewSubmission, Submission } from './store.js'

/** The table has the same columns in every database, so these statements suit them all. */
export const COLUMNS =
  'id, form, recipe, rating, max_rating, name, email, subject, message, fields, status, created_at'

export const SELECT = `
  SELECT *, max_rating AS "maxRating", created_at AS "createdAt" FROM submissions ORDER BY position`

/** A new row's values, in the order of `COLUMNS`. */
export function toRow(submission: NewSubmission): (string | number | null)[] {
  const { id, form, recipe, rating, maxRating, name, email, subject, message, fields } = submission
  return [
    ...[id, form, recipe, rating, maxRating],
    // Databases cut text at a NUL or refuse it.
    ...[name, email, subject, message].map((text) => text.replaceAll('\0', '\ufffd')),
    JSON.stringify(fields),
    'pending',
    new Date().toISOString(),
  ]
}

/** Reads the result of `SELECT`. */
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
    createdAt: z.union([z.string(), z.date().transform((date) => date.toISOString())]),
  }),
)
