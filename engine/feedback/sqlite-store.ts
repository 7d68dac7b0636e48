import { randomBytes } from 'node:crypto'
import { closeSync, mkdirSync, openSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import Sqlite, { type Database } from 'libsql'
import { z } from 'zod'
import { codeOf, messageOf, SiteError, siteError } from '../problems.js'
import { DATABASE_FILE, migrate } from './sqlite-schema.js'
import type { FeedbackStore, Submission } from './store.js'

const LOCK_ATTEMPTS = 60
const LOCK_PAUSE_MS = 50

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
  const file = resolve(siteDir, DATABASE_FILE)
  const exists = () => statSync(file, { throwIfNoEntry: false }) !== undefined

  // Reports a damaged or newer file at start-up, before a reader meets it.
  await attempt(() => exists() && withDatabase(file, () => {}))

  return {
    async add(fields) {
      const submission: Submission = {
        id: randomBytes(8).toString('hex'),
        ...fields,
        status: 'pending',
        createdAt: new Date().toISOString(),
      }
      await attempt(() => {
        if (!exists()) createPrivateFile(file)
        withDatabase(file, (database) => database.prepare(INSERT).run(submission))
      })
      return submission
    },
    list: () =>
      attempt(() =>
        exists()
          ? withDatabase(file, (database) => rows.parse(database.prepare(SELECT).all()))
          : [],
      ),
    close: async () => {},
  }
}

function createPrivateFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true })
  closeSync(openSync(file, 'a', 0o600))
}

/**
 * A connection lasts for one piece of work and uses no write-ahead log. So the one file is always
 * the whole inbox, and its owner can copy, move or restore it while a server runs.
 */
function withDatabase<Result>(file: string, work: (database: Database) => Result): Result {
  const database = new Sqlite(file)
  try {
    database.exec('PRAGMA synchronous = EXTRA')
    migrate(database)
    return work(database)
  } finally {
    database.close()
  }
}

/** Waits for a lock here, because SQLite's own wait would stop the server from serving pages. */
async function attempt<Result>(work: () => Result): Promise<Result> {
  for (let count = 1; ; count++) {
    try {
      return work()
    } catch (error) {
      if (error instanceof SiteError) throw error
      if (!codeOf(error)?.startsWith('SQLITE_BUSY') || count === LOCK_ATTEMPTS) {
        throw siteError(DATABASE_FILE, explain(error))
      }
      await setTimeout(LOCK_PAUSE_MS)
    }
  }
}

function explain(error: unknown): string {
  const code = codeOf(error) ?? ''
  if (code.startsWith('SQLITE_BUSY')) return 'Another program has locked this file. Close it there.'
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code) || error instanceof z.ZodError) {
    return 'This file is damaged. Restore a backup, or move it away to start an empty inbox.'
  }
  return (
    `This file cannot be used (${messageOf(error)}). ` +
    'Check that the disk has room and that you may write to the data folder.'
  )
}
