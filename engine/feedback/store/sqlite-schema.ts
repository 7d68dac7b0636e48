import type { Database } from 'libsql'
import { z } from 'zod'
import { siteError } from '../../common/problems.js'

/** Relative to the site. */
export const DATABASE_FILE = 'data/feedback.db'

/** Append only: a database's `user_version` is the number of these that it has had. */
export const MIGRATIONS = [
  `CREATE TABLE submissions (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    form TEXT NOT NULL,
    recipe TEXT,
    rating INTEGER,
    max_rating INTEGER,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    subject TEXT NOT NULL,
    message TEXT NOT NULL,
    fields TEXT NOT NULL,
    status TEXT NOT NULL,
    created_at TEXT NOT NULL
  )`,
]

const versionRow = z.object({ user_version: z.number() })

function missingMigrations(database: Database, migrations: string[]): string[] {
  const version = versionRow.parse(database.prepare('PRAGMA user_version').all()[0]).user_version
  if (version > migrations.length) {
    throw siteError(
      DATABASE_FILE,
      `A newer Parboil wrote this file (format ${version}; this one reads up to ` +
        `${migrations.length}). Update Parboil to use it. The file was not changed.`,
    )
  }
  return migrations.slice(version)
}

/** Brings a database up to date, all or nothing. */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  if (missingMigrations(database, migrations).length === 0) return
  transaction(database, () => {
    // Asked again under the lock, because another process may have been first.
    for (const migration of missingMigrations(database, migrations)) database.exec(migration)
    database.exec(`PRAGMA user_version = ${migrations.length}`)
  })
}

/** Unlike libsql's own, this keeps the real error when SQLite has rolled back by itself. */
export function transaction(database: Database, work: () => void): void {
  database.exec('BEGIN EXCLUSIVE')
  try {
    work()
    database.exec('COMMIT')
  } finally {
    if (database.inTransaction) database.exec('ROLLBACK')
  }
}
