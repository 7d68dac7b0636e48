import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { isIPv6 } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { encodePath } from '../feedback/url-path.js'
import { codeOf, messageOf, siteError } from '../problems.js'
import { createApp, type Routes } from './app.js'

export interface RunningServer {
  /** The address of the home page, with the real port and the site's prefix. */
  readonly url: string
  /** Lets submissions that are under way finish, then drops every connection. */
  close(): Promise<void>
}

const GRACE_MS = 5000

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'This port is already in use. Stop the other program, or choose another with --port.',
  EACCES: 'You may not use this port. Choose one above 1023 with --port.',
  EADDRNOTAVAIL: 'This is not an address of this computer. Check --host.',
  ENOTFOUND: 'There is no such host. Check --host.',
}

/** Throws a `SiteError` if it cannot listen. */
export async function startServer(
  options: Routes & { host: string; port: number },
): Promise<RunningServer> {
  const { host, port, basePath } = options
  const listener = getRequestListener(createApp(options).fetch, { overrideGlobalObjects: false })
  const posts = new Set<ServerResponse>()
  const server = createServer((request, response) => {
    if (request.method === 'POST') posts.add(response.once('close', () => posts.delete(response)))
    void listener(request, response)
  })

  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const message = LISTEN_PROBLEMS[codeOf(error) ?? ''] ?? `Cannot listen: ${messageOf(error)}`
    throw siteError(authority(host, port), message)
  }
  const address = server.address()
  const realPort = typeof address === 'object' && address ? address.port : port

  return {
    get url() {
      return `http://${authority(host, realPort)}${encodePath(basePath())}`
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve))
      const answered = Promise.allSettled([...posts].map((response) => once(response, 'close')))
      await Promise.race([answered, setTimeout(GRACE_MS, undefined, { ref: false })])
      server.closeAllConnections()
      await closed
    },
  }
}

const authority = (host: string, port: number) => `${isIPv6(host) ? `[${host}]` : host}:${port}`
