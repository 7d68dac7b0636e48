import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { isIPv6 } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { codeOf, messageOf, siteError } from '../common/problems.js'
import { encodePath } from '../feedback/endpoint/url-path.js'
import { type AppOptions, createApp } from './app.js'

export interface RunningServer {
  /** The address of the home page, with the real port and the site's prefix. */
  readonly url: string
  /** Lets submissions that are under way finish, then drops every connection. */
  close(): Promise<void>
}

interface ServerOptions extends AppOptions {
  host: string
  port: number
  /** How long a client may take to send a request, or stay silent while it is answered. */
  timeoutMs?: number
}

/** Less than the 10 seconds after which Docker kills a process. */
const GRACE_MS = 8000
/** More than the 60 seconds for which many proxies reuse a connection. */
const KEEP_ALIVE_MS = 65_000

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'This port is already in use. Stop the other program, or choose another with --port.',
  EACCES: 'You may not use this port. Choose one above 1023 with --port.',
  EADDRNOTAVAIL: 'This is not an address of this computer. Check --host.',
  ENOTFOUND: 'There is no such host. Check --host.',
}

/** Throws a `SiteError` if it cannot listen. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, basePath, timeoutMs = 30_000 } = options
  const listener = getRequestListener(createApp(options).fetch, { overrideGlobalObjects: false })
  const posts = new Set<ServerResponse>()
  const limits = {
    headersTimeout: timeoutMs,
    requestTimeout: timeoutMs,
    connectionsCheckingInterval: Math.ceil(timeoutMs / 10),
    keepAliveTimeout: KEEP_ALIVE_MS,
  }
  const server = createServer(limits, (request, response) => {
    if (!server.listening) response.shouldKeepAlive = false
    if (request.method === 'POST') posts.add(response.once('close', () => posts.delete(response)))
    void listener(request, response)
  })
  // A preview's event stream is silent until something changes.
  if (options.published) server.setTimeout(timeoutMs)

  async function answerPosts(): Promise<void> {
    // This also visits posts that arrive meanwhile on connections that were open.
    for (const response of posts) await new Promise((resolve) => response.once('close', resolve))
  }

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
      for (const response of posts) response.shouldKeepAlive = false
      await Promise.race([answerPosts(), setTimeout(GRACE_MS, undefined, { ref: false })])
      server.closeAllConnections()
      await closed
    },
  }
}

const authority = (host: string, port: number) => `${isIPv6(host) ? `[${host}]` : host}:${port}`
