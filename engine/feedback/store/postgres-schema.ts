import type { ClientBase } from 'pg'
import { z } from 'zod'
import { siteError } from '../../common/problems.js'
import { SETTING } from './postgres-errors.js'

/** The names have a prefix because the database may serve other programs too. */
export const TABLE = 'parboil_submissions'

/** Append only: `parboil_migrations` has a row for each of these that the database has had. */
export const MIGRATIONS = [
  `CREATE TABLE ${TABLE} (
    position BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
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

const versionRow = z.object({ version: z.number() })

/** Brings a database up to date. Call it in a transaction: servers that start together queue. */
export async function migrate(client: ClientBase, migrations = MIGRATIONS): Promise<void> {
  await client.query(`SET LOCAL lock_timeout = 0;
    SELECT pg_advisory_xact_lock(hashtext('parboil_migrations'))`)
  // `IF NOT EXISTS` would need the right to create tables on every start.
  const missing = await client.query("SELECT WHERE to_regclass('parboil_migrations') IS NULL")
  if (missing.rowCount)
    await client.query('CREATE TABLE parboil_migrations (version INTEGER PRIMARY KEY)')

  const { rows } = await client.query(
    'SELECT coalesce(max(version), 0) AS version FROM parboil_migrations',
  )
  const { version } = versionRow.parse(rows[0])
  if (version > migrations.length) {
    throw siteError(
      SETTING,
      `A newer Parboil wrote this database (format ${version}; this one reads up to ` +
        `${migrations.length}). Update Parboil to use it. The database was not changed.`,
    )
  }
  for (const [index, migration] of migrations.slice(version).entries()) {
    await client.query(migration)
    await client.query('INSERT INTO parboil_migrations VALUES ($1)', [version + index + 1])
  }
}
