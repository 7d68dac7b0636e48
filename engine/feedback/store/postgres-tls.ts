import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { unescape } from 'node:querystring'
import { checkServerIdentity, type ConnectionOptions } from 'node:tls'
import pg, { type ClientConfig } from 'pg'
import { codeOf, formatProblem, siteError } from '../../common/problems.js'
import { SETTING } from './postgres-errors.js'

/** Whether to encrypt, for each try in turn. `no-verify` is node-postgres's own. */
const MODES = new Map([
  ['disable', [false]],
  ['allow', [false, true]],
  ['prefer', [true, false]],
  ['require', [true]],
  ['verify-ca', [true]],
  ['verify-full', [true]],
  ['no-verify', [true]],
])

/** What `ssl=` means where there is no `sslmode`. */
const SHORT_MODES = new Map([
  ['true', 'require'],
  ['1', 'require'],
  ['0', 'disable'],
  ['false', 'disable'],
  ['no-verify', 'no-verify'],
])

const USUAL_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
}

type Parameters = Map<string, string>

const settingOf = (parameters: Parameters, name: string): string | undefined =>
  parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined

/** The file that a setting names, or else the one in libpq's usual place, if it is there. */
function fileOf(
  parameters: Parameters,
  name: keyof typeof USUAL_FILES,
  isNeeded = false,
): Buffer | undefined {
  const named = settingOf(parameters, name)
  const { APPDATA } = process.env
  const folder = APPDATA ? join(APPDATA, 'postgresql') : join(homedir(), '.postgresql')
  const path = named ?? join(folder, USUAL_FILES[name])
  if (!named && !existsSync(path)) return undefined
  try {
    return readFileSync(path)
  } catch (error) {
    const message = `The ${name} file ${path} cannot be read (${codeOf(error)}). Check the path, and that you may read it.`
    if (isNeeded || codeOf(error) !== 'ENOENT') throw siteError(SETTING, message)
    console.error(formatProblem({ level: 'warning', file: SETTING, message }))
    return undefined
  }
}

/** Unlike Node, libpq takes an IP address as a certificate's common name. */
const checkHost: typeof checkServerIdentity = (host, certificate) =>
  !certificate.subjectaltname && certificate.subject.CN === host
    ? undefined
    : checkServerIdentity(host, certificate)

function tlsOptions(parameters: Parameters, mode: string): ConnectionOptions {
  const mustVerify = mode.startsWith('verify-')
  const hasOwnRoot = settingOf(parameters, 'sslrootcert') !== 'system' && mode !== 'no-verify'
  const ca = hasOwnRoot ? fileOf(parameters, 'sslrootcert', mustVerify) : undefined
  const cert = fileOf(parameters, 'sslcert')
  return {
    ca,
    crl: ca && fileOf(parameters, 'sslcrl'),
    cert,
    key: cert && fileOf(parameters, 'sslkey', true),
    passphrase: parameters.get('sslpassword'),
    rejectUnauthorized: mustVerify || ca !== undefined,
    // Anyone can get a certificate from a public authority, so with those the name always counts.
    checkServerIdentity: mode === 'verify-full' || !ca ? checkHost : () => undefined,
  }
}

/** The ways to connect to an address, in the order that libpq, and so `psql`, would try them. */
export function connectionsFor(url: string): ClientConfig[] {
  const [address = '', query = ''] = url.split(/\?(.*)/s)
  const pairs = query.split('&')
  const parameters: Parameters = new Map(
    pairs.map((pair) => {
      const [name = '', value = ''] = pair.split(/=(.*)/s)
      return [name, unescape(value)]
    }),
  )
  // node-postgres gives these other meanings, which would override the options made here.
  const connectionString = `${address}?${pairs.filter((it) => !it.startsWith('ssl')).join('&')}`
  const sslnegotiation =
    settingOf(parameters, 'sslnegotiation') === 'direct' ? 'direct' : 'postgres'
  const isSystem = settingOf(parameters, 'sslrootcert') === 'system'
  const mode =
    parameters.get('sslmode') ??
    SHORT_MODES.get(parameters.get('ssl') ?? '') ??
    settingOf(parameters, 'sslmode') ??
    (isSystem ? 'verify-full' : sslnegotiation === 'direct' ? 'require' : 'prefer')
  const tries = MODES.get(mode)
  if (!tries) {
    const modes = 'disable, allow, prefer, require, verify-ca or verify-full'
    throw siteError(SETTING, `sslmode, here or in PGSSLMODE, must be ${modes}.`)
  }
  if (isSystem && mode !== 'verify-full') {
    throw siteError(SETTING, 'With sslrootcert=system, write sslmode=verify-full.')
  }
  const plain: ClientConfig = { connectionString, ssl: false, sslnegotiation: 'postgres' }
  const isSocket = new pg.Client(plain).host.startsWith('/')
  if (isSocket) return [plain]
  return tries.map((isEncrypted) =>
    isEncrypted ? { connectionString, ssl: tlsOptions(parameters, mode), sslnegotiation } : plain,
  )
}
