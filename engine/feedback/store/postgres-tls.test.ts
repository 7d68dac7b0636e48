import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { POSTGRES } from '../../../test-support/inbox.js'
import { makeSite, writeFiles } from '../../../test-support/site.js'
import { postgresPool } from './postgres-pool.js'

const FOLDER = process.env.PARBOIL_TEST_CERTIFICATES
const IS_ENCRYPTED = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()'

/** `path` is a database and its parameters, where `DIR` is the folder of the certificates. */
const address = (path) => new URL(path.replaceAll('DIR', FOLDER), POSTGRES).href

/** `tls`, `plain`, or the error's message. */
async function outcome(url) {
  let pool
  try {
    pool = postgresPool(url)
    const { rows } = await pool.transaction((client) => client.query(IS_ENCRYPTED))
    return rows[0].ssl ? 'tls' : 'plain'
  } catch (error) {
    return error.message
  } finally {
    await pool?.close()
  }
}

async function expectAsInPsql(url, expected) {
  const inPsql = await promisify(execFile)('psql', ['-XwAt', '-c', IS_ENCRYPTED, url]).then(
    ({ stdout }) => (stdout.trim() === 't' ? 'tls' : 'plain'),
    () => 'refused',
  )
  const works = typeof expected === 'string'
  expect(inPsql).toBe(works ? expected : 'refused')
  expect(await outcome(url)).toEqual(works ? expected : expect.stringMatching(expected))
}

describe.skipIf(!FOLDER)('an address means what it means to psql', () => {
  beforeEach(() => {
    vi.stubEnv('HOME', makeSite())
    for (const name of Object.keys(process.env)) if (/^PG/.test(name)) vi.stubEnv(name, undefined)
  })
  afterEach(() => vi.unstubAllEnvs())

  test.each([
    ['postgres', 'tls'],
    ['tls_only', 'tls'],
    ['plain_only', 'plain'],
    ['postgres?sslmode=disable', 'plain'],
    ['tls_only?sslmode=disable', /Check the user and sslmode/],
    ['postgres?sslmode=allow', 'plain'],
    ['tls_only?sslmode=allow', 'tls'],
    ['tls_only?sslmode=require', 'tls'],
    ['tls_only?ssl=true', 'tls'],
    ['plain_only?sslmode=require', /Check the user and sslmode/],
    ['postgres?sslmode=require&sslrootcert=DIR/client.crt', /give its path as sslrootcert/],
    ['postgres?sslrootcert=DIR/client.crt', 'plain'],
    ['tls_only?sslrootcert=DIR/client.crt', /give its path as sslrootcert/],
    ['postgres?sslmode=verify-ca', /give its path as sslrootcert/],
    ['postgres?sslmode=verify-full', /give its path as sslrootcert/],
    ['postgres?sslmode=verify-full&sslrootcert=DIR/server.crt', 'tls'],
    ['postgres?sslmode=verify-full&sslrootcert=DIR/none.crt', /none.crt cannot be read/],
    ['postgres?sslmode=verify-ca&sslrootcert=DIR/server.crt&host=localhost', 'tls'],
    ['postgres?sslmode=verify-full&sslrootcert=DIR/server.crt&host=localhost', /Use the host name/],
    ['postgres?sslmode=require&host=DIR', 'plain'],
    ['postgres?sslmode=required', /must be disable, allow/],
    ['cert_only', /as sslcert and sslkey/],
    ['cert_only?sslcert=DIR/client.crt&sslkey=DIR/client.key', 'tls'],
    ['tls_only?password=wrong', /Check the user and the password/],
    ['absent', /database's name/],
  ])('%s', (path, expected) => expectAsInPsql(address(path), expected))

  test('PGSSLMODE and PGSSLROOTCERT count where the address is silent', async () => {
    vi.stubEnv('PGSSLMODE', 'verify-full')
    await expectAsInPsql(address('postgres'), /sslrootcert/)
    await expectAsInPsql(address('postgres?sslmode=disable'), 'plain')
    vi.stubEnv('PGSSLROOTCERT', join(FOLDER, 'server.crt'))
    await expectAsInPsql(address('postgres'), 'tls')
  })

  test('~/.postgresql/root.crt is the usual root', async () => {
    const root = readFileSync(join(FOLDER, 'server.crt'))
    writeFiles(process.env.HOME, { '.postgresql/root.crt': root })
    await expectAsInPsql(address('postgres?sslmode=verify-full'), 'tls')
  })

  test('a missing root is a warning where it is not needed', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await expectAsInPsql(address('postgres?sslmode=require&sslrootcert=DIR/none.crt'), 'tls')
    expect(log).toHaveBeenCalledWith(expect.stringMatching(/Warning: .*none.crt/))
  })

  test('a server without TLS is used unless TLS is required', async () => {
    const SSL_REQUEST = 80877103
    const server = createServer(async (client) => {
      const [first] = await once(client, 'data')
      const database = connect(Number(new URL(POSTGRES).port), '127.0.0.1')
      if (first.readInt32BE(4) === SSL_REQUEST) client.write('N')
      else database.write(first)
      for (const socket of [client, database]) socket.on('error', () => socket.destroy())
      client.pipe(database).pipe(client)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const url = address(`postgres?port=${server.address().port}`)
    await expectAsInPsql(url, 'plain')
    await expectAsInPsql(`${url}&sslmode=require`, /Turn on TLS/)
  })

  // Older versions of psql know none of these.
  test.each([
    ['tls_only?sslmode=no-verify', /^tls$/],
    ['postgres?ssl=0', /^plain$/],
    ['postgres?sslrootcert=system', /give its path as sslrootcert/],
    ['postgres?sslrootcert=system&sslmode=require', /write sslmode=verify-full/],
  ])('%s', async (path, expected) => {
    expect(await outcome(address(path))).toMatch(expected)
  })
})
