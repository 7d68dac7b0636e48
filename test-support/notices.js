// Local servers that take notices. Each gives the variables that point Parboil at it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'

/** `received` fills with `{ url, headers, body }`. `answer` may refuse, or never answer. */
export async function startWebhook(answer = (response) => response.end()) {
  const received = []
  const server = createServer(async (request, response) => {
    received.push({ url: request.url, headers: request.headers, body: await text(request) })
    answer(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    received,
    env: { PARBOIL_WEBHOOK_URL: `http://127.0.0.1:${server.address().port}/hook/SECRET` },
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }
}

/** `received` fills with `{ to, head, body }`. `options` are smtp-server's. */
export async function startMailServer(options = {}) {
  const received = []
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === 'SECRET/1' ? done(null, { user: username }) : done(new Error(`Not ${password}`)),
    async onData(stream, { envelope }, done) {
      const [head, ...body] = (await text(stream)).split('\r\n\r\n')
      const to = envelope.rcptTo.map(({ address }) => address)
      received.push({ to, head, body: body.join('\r\n\r\n').replaceAll('=\r\n', '') })
      done()
    },
    ...options,
  })
  // A client that hangs up is no fault here.
  server.on('error', () => {})
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    received,
    env: {
      PARBOIL_SMTP_URL: `smtp://blog@example.com:SECRET%2F1@127.0.0.1:${server.server.address().port}`,
      PARBOIL_MAIL_TO: 'owner@example.com',
    },
    stop: () => server.close(),
  }
}
