import { randomBytes } from 'node:crypto'
import { resolve } from 'node:path'
import { z } from 'zod'
import { sqliteFile } from './sqlite-file.js'
import { DATABASE_FILE, transaction } from './sqlite-schema.js'
import type { FeedbackStore, Submission } from './store.js'

const INSERT = `
  INSERT INTO submissions
    (id, recipe, rating, max_rating, name, subject, message, status, created_at)
  VALUES (:id, :recipe, :rating, :maxRating, :name, :subject, :message, :status, :createdAt)`

const SELECT = `
  SELECT *, max_rating AS maxRating, created_at AS createdAt FROM submissions ORDER BY position`

const rows: z.ZodType<Submission[]> = z.array(
  z.object({
    id: z.string(),
    recipe: z.string(),
    rating: z.number().nullable(),
    maxRating: z.number(),
    name: z.string(),
    subject: z.string(),
    message: z.string(),
    status: z.enum(['pending', 'approved', 'rejected']),
    createdAt: z.string(),
  }),
)

export async function openSqliteStore(siteDir: string): Promise<FeedbackStore> {
  const file = sqliteFile(resolve(siteDir, DATABASE_FILE))

  // Reports a damaged or newer file at start-up, before a reader meets it.
  if (file.exists()) await file.use(() => {})

  return {
    async add(fields) {
      const submission: Submission = {
        id: randomBytes(8).toString('hex'),
        ...fields,
        status: 'pending',
        createdAt: new Date().toISOString(),
      }
      await file.use((database) =>
        transaction(database, () => database.prepare(INSERT).run(submission)),
      )
      return submission
    },
    list: async () =>
      file.exists() ? file.use((database) => rows.parse(database.prepare(SELECT).all())) : [],
    close: async () => file.close(),
  }
}
