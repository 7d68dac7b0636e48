import pg, { type ClientBase, type ClientConfig } from 'pg'
import { siteError } from '../../common/problems.js'
import { dependsOnTls, explain, isDropped, lacksTls, SETTING } from './postgres-errors.js'
import { connectionsFor } from './postgres-tls.js'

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
  let pools: pg.Pool[]
  try {
    pools = connectionsFor(url).map(openPool)
  } catch (error) {
    throw explain(error, url)
  }

  const transaction: PostgresPool['transaction'] = async (work) => {
    // After a restart of the database, every connection in the pool may be dead.
    for (let attempt = 0; ; attempt++) {
      let client: pg.PoolClient | undefined
      try {
        client = await connect(pools)
        await client.query(BEGIN)
        const result = await work(client)
        await client.query('COMMIT')
        client.release()
        return result
      } catch (error) {
        // Closing the connection rolls back.
        client?.release(true)
        if (!client || !isDropped(error) || attempt === POOL_SIZE) throw explain(error, url)
      }
    }
  }

  async function close(): Promise<void> {
    for (const pool of pools) if (!pool.ending) await pool.end()
  }

  return { transaction, close }
}

function openPool(connection: ClientConfig): pg.Pool {
  const pool = new pg.Pool({
    ...connection,
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    query_timeout: 20_000,
    keepAlive: true,
    allowExitOnIdle: true,
  })
  // Unheard, a dropped connection would end the process. The query that meets it reports it.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
}

/** Tries each way to connect, starting with one that has connections open. */
async function connect(pools: pg.Pool[]): Promise<pg.PoolClient> {
  const errors: unknown[] = []
  for (const pool of pools.toSorted((a, b) => b.totalCount - a.totalCount)) {
    try {
      return await pool.connect()
    } catch (error) {
      if (!dependsOnTls(error)) throw error
      errors.push(error)
    }
  }
  throw errors.find((it) => !lacksTls(it)) ?? errors[0]
}
