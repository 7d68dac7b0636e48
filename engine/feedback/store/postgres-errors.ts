import { unescape } from 'node:querystring'
import { codeOf, messageOf, SiteError, siteError } from '../../common/problems.js'

/** What a problem is reported against. The address itself holds a password. */
export const SETTING = 'DATABASE_URL'

const NO_TLS = /does not support SSL/
const WRONG_NAME = /^ERR_TLS_CERT_ALTNAME_INVALID/
const UNTRUSTED = /^\w*(CERT|CRL|UNABLE_TO_VERIFY|INVALID_CA)/
const HANDSHAKE = /^(ERR_SSL|ERR_OSSL|EPROTO)|before secure TLS|establishing an SSL/
const NOT_ADMITTED = /^28000/

/** The first that matches an error's code and message applies. */
const ADVICE: [RegExp, string][] = [
  [NO_TLS, 'Turn on TLS in the database. If the network is private, sslmode=prefer will do.'],
  [
    WRONG_NAME,
    'Use the host name that the certificate is for, or sslmode=verify-ca with sslrootcert.',
  ],
  [/^CERT_HAS_EXPIRED/, "Renew the database's certificate."],
  [UNTRUSTED, "Get the CA certificate from the database's host, and give its path as sslrootcert."],
  [HANDSHAKE, "Check sslcert, sslkey and sslpassword, and the database's TLS settings."],
  [
    /^28000.*client certificate/,
    'Give the paths of your certificate and its key as sslcert and sslkey.',
  ],
  [
    NOT_ADMITTED,
    'Check the user and sslmode, and that the database admits this computer (pg_hba.conf).',
  ],
  [/^28P01|password must be/, 'Check the user and the password.'],
  [/^3D000/, "Check the database's name, or create it."],
  [/^42501/, 'Give this user the right to create and change tables in the database.'],
  [/^55P03/, 'Another program has locked the inbox. End its transaction.'],
]

const summaryOf = (error: unknown): string => `${codeOf(error) ?? ''} ${messageOf(error)}`

export const lacksTls = (error: unknown): boolean => NO_TLS.test(summaryOf(error))

/** Whether the same connection might succeed with encryption switched the other way. */
export const dependsOnTls = (error: unknown): boolean =>
  [NO_TLS, UNTRUSTED, HANDSHAKE, NOT_ADMITTED].some((it) => it.test(summaryOf(error)))

export const isDropped = (error: unknown): boolean =>
  /^(57P0[12]|ECONNRESET|EPIPE) |Connection terminated|not queryable/.test(summaryOf(error))

export function explain(error: unknown, url: string): SiteError {
  if (error instanceof SiteError) return error
  const passwords = [/\/\/[^:/]*:([^/?]+)@/, /[?&]password=([^&]+)/]
    .flatMap((pattern) => pattern.exec(url)?.[1] ?? [])
    .flatMap((password) => [password, unescape(password)])
  const cause = passwords.reduce(
    (text, password) => text.replaceAll(password, '***'),
    messageOf(error) || (codeOf(error) ?? ''),
  )
  const advice =
    ADVICE.find(([pattern]) => pattern.test(summaryOf(error)))?.[1] ??
    'Check the address, and that the database is running.'
  return siteError(SETTING, `PostgreSQL cannot be used (${cause}). ${advice}`)
}
