import { unescape } from 'node:querystring'
import pg, { type ClientBase } from 'pg'
import { codeOf, messageOf, SiteError, siteError } from '../../common/problems.js'

/** What a problem is reported against. The address itself holds a password. */
export const SETTING = 'DATABASE_URL'

/** Strict enough that no part of a password can be mistaken for a host or a database's name. */
const ADDRESS = /^postgres(ql)?:\/\/[^/?#]*(\/[^?#@]*)?(\?\w+=[^#]*)?$/i

/** A commit waits for the disk whatever the server's default, and no lock is waited on for long. */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL synchronous_commit = on; SET LOCAL lock_timeout = '3s'`

const POOL_SIZE = 10

interface PostgresPool {
  /** `work` is run again if its connection drops, so it must be safe to repeat. */
  transaction<Result>(work: (client: ClientBase) => Promise<Result>): Promise<Result>
  close(): Promise<void>
}

export function postgresPool(url: string): PostgresPool {
  if (!ADDRESS.test(url)) {
    throw siteError(
      SETTING,
      'This must look like postgres://USER:PASSWORD@HOST/DATABASE. In a password, write / as %2F, ' +
        '? as %3F and # as %23. To keep feedback in a file instead, unset it.',
    )
  }
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    query_timeout: 20_000,
    keepAlive: true,
    allowExitOnIdle: true,
  })
  // Unheard, a dropped connection would end the process. The query that meets it reports it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))

  const transaction: PostgresPool['transaction'] = async (work) => {
    // After a restart of the database, every connection in the pool may be dead.
    for (let attempt = 0; ; attempt++) {
      let client: pg.PoolClient | undefined
      try {
        client = await pool.connect()
        await client.query(BEGIN)
        const result = await work(client)
        await client.query('COMMIT')
        client.release()
        return result
      } catch (error) {
        // Closing the connection rolls back.
        client?.release(true)
        if (error instanceof SiteError) throw error
        if (!client || !isDropped(error) || attempt === POOL_SIZE) throw explain(error, url)
      }
    }
  }

  return { transaction, close: async () => (pool.ending ? undefined : pool.end()) }
}

function isDropped(error: unknown): boolean {
  return (
    /^(57P0[12]|ECONNRESET|EPIPE)$/.test(codeOf(error) ?? '') ||
    /Connection terminated|not queryable/.test(messageOf(error))
  )
}

function explain(error: unknown, url: string): SiteError {
  const passwords = [/\/\/[^:/]*:([^/?]+)@/, /[?&]password=([^&]+)/]
    .flatMap((pattern) => pattern.exec(url)?.[1] ?? [])
    .flatMap((password) => [password, unescape(password)])
  const cause = passwords.reduce(
    (text, password) => text.replaceAll(password, '***'),
    messageOf(error) || (codeOf(error) ?? ''),
  )
  return siteError(
    SETTING,
    `PostgreSQL cannot be used (${cause}). Check the address, and that the database is running.`,
  )
}
