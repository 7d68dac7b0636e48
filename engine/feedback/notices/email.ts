import { once } from 'node:events'
import { connect } from 'node:net'
import { messageOf, siteError } from '../../common/problems.js'
import { type Channel, detailsOf } from './notice.js'
import { secretUrl } from './secret-url.js'

const SERVER = 'PARBOIL_SMTP_URL'
const EXAMPLE = 'smtps://USER:PASSWORD@smtp.example.com'

const isAddress = (text: string): boolean => /^[^\s@<>,;"]+@[^\s@<>,;"]+$/.test(text)

function addresses(variable: string): string[] {
  const list = (process.env[variable] ?? '')
    .split(',')
    .map((it) => it.trim())
    .filter(Boolean)
  if (list.every(isAddress)) return list
  throw siteError(variable, 'Give the email address alone, like me@example.com.')
}

/** Notices by email, if the environment asks for them. */
export function emailChannel(): Channel | undefined {
  const server = secretUrl(SERVER, ['smtp:', 'smtps:'], EXAMPLE)
  const to = addresses('PARBOIL_MAIL_TO')
  const [sender] = addresses('PARBOIL_MAIL_FROM')
  if (!server) {
    if (to.length === 0 && !sender) return undefined
    throw siteError(SERVER, `Email needs this too. Give your mail server, like ${EXAMPLE}`)
  }
  const { url, user, password } = server
  if (url.pathname.length > 1 || url.search || url.hash) {
    throw siteError(
      SERVER,
      'Nothing may follow the server and port. In a password, write / as %2F, ? as %3F and # as %23.',
    )
  }
  if (to.length === 0) {
    throw siteError('PARBOIL_MAIL_TO', 'Email needs this too. Give the address to write to.')
  }
  const from = sender ?? (isAddress(user) ? user : to[0])
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const secure = url.protocol === 'smtps:' || url.port === '465'
  const port = Number(url.port) || (secure ? 465 : 587)
  const isLocal = ['localhost', '127.0.0.1', '::1'].includes(host)
  const settings = {
    host,
    port,
    secure,
    // A password never crosses a network in the clear.
    requireTLS: user !== '' && !isLocal,
    ignoreTLS: isLocal,
    auth: user ? { user, pass: password } : undefined,
  }

  /** Sends `mail`, or without it only logs in. The socket is ours, so that `signal` can end it. */
  async function talk(signal: AbortSignal, mail?: { subject: string; text: string }) {
    const { createTransport } = await import('nodemailer')
    const connection = connect({ host, port, signal })
    try {
      await once(connection, 'connect')
      const transport = createTransport({ ...settings, connection })
      const headers = { 'Auto-Submitted': 'auto-generated' }
      if (mail) await transport.sendMail({ from, to, headers, ...mail })
      else await transport.verify()
    } catch (error) {
      // A server may repeat what it was sent.
      const base64 = (text: string) => Buffer.from(text).toString('base64')
      const secrets = password ? [base64(`\0${user}\0${password}`), base64(password), password] : []
      const reason = secrets.reduce((text, it) => text.replaceAll(it, '…'), reasonOf(error))
      throw new Error(reason, { cause: error })
    } finally {
      connection.destroy()
    }
  }

  return {
    variable: SERVER,
    verify: talk,
    send: (notice, signal) =>
      talk(signal, { subject: notice.subject, text: `${notice.hint}\n\n${detailsOf(notice)}\n` }),
  }
}

/** A failure to reach each of a name's addresses has no message of its own. */
const reasonOf = (error: unknown): string =>
  messageOf(error instanceof AggregateError ? error.errors[0] : error)
