// Empty databases and sample submissions, for tests of the feedback stores.
import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { onTestFinished } from 'vitest'

/** Set by scripts/with-postgres.sh. */
export const POSTGRES = process.env.PARBOIL_TEST_POSTGRES

const randomId = () => randomBytes(8).toString('hex')

export function submission(changes = {}) {
  const text = { name: '007', email: '', subject: '', message: 'Good', fields: {} }
  const about = { form: 'feedback', recipe: 'soup', rating: 4, maxRating: 5 }
  return { id: randomId(), ...about, ...text, ...changes }
}

/** A connection that is closed when the test ends. */
export async function connect(url) {
  const client = new pg.Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

/** The address of a new, empty database. */
export async function makeDatabase() {
  const name = `test_${randomId()}`
  await (await connect(POSTGRES)).query(`CREATE DATABASE ${name}`)
  return new URL(name, POSTGRES).href
}
