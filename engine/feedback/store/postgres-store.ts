import { postgresPool } from './postgres-pool.js'
import { migrate, TABLE } from './postgres-schema.js'
import { rows, statementsFor, toRow } from './rows.js'
import type { FeedbackStore } from './store.js'

const SQL = statementsFor(TABLE, '$')

/** An inbox that several servers can share. */
export async function openPostgresStore(url: string): Promise<FeedbackStore> {
  const pool = postgresPool(url)
  await pool.transaction(migrate)

  const query = (sql: string, values: unknown[] = []) =>
    pool.transaction((client) => client.query(sql, values))

  return {
    async add(submission) {
      await query(SQL.add, toRow(submission))
    },
    list: async () => rows.parse((await query(SQL.list)).rows),
    async setStatus(id, status) {
      await query(SQL.setStatus, [status, id])
    },
    async delete(id) {
      await query(SQL.delete, [id])
    },
    close: pool.close,
  }
}
