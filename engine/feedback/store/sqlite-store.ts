import { resolve } from 'node:path'
import { batched } from './batch.js'
import { rows, statementsFor, toRow } from './rows.js'
import { sqliteFile } from './sqlite-file.js'
import { transaction } from './sqlite-schema.js'
import type { FeedbackStore, NewSubmission } from './store.js'

const SQL = statementsFor('submissions', '?')

export async function openSqliteStore(siteDir: string): Promise<FeedbackStore> {
  const file = sqliteFile(resolve(siteDir))

  // Reports a damaged or newer file at start-up, before a reader meets it.
  if (file.exists()) await file.use(() => {})

  const write = (sql: string, runs: unknown[][]) =>
    file.use((database) =>
      transaction(database, () => {
        const statement = database.prepare(sql)
        for (const values of runs) statement.run(values)
      }),
    )
  const inserts = batched((batch: NewSubmission[]) => write(SQL.add, batch.map(toRow)))

  return {
    add: inserts.add,
    list: async () =>
      file.exists() ? file.use((database) => rows.parse(database.prepare(SQL.list).all())) : [],
    async setStatus(id, status) {
      if (!file.exists()) return
      await write(SQL.setStatus, [[status, id]])
    },
    async delete(id) {
      if (file.exists()) await write(SQL.delete, [[id]])
    },
    async close() {
      await inserts.idle()
      file.close()
    },
  }
}
