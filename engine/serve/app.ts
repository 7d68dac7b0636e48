import type { HttpBindings } from '@hono/node-server'
import { Hono } from 'hono'
import type { FeedbackHandler } from '../feedback/handler.js'
import { decodePath, encodePath } from '../feedback/url-path.js'
import { messageOf, printable } from '../problems.js'

/** `pathname` is decoded, starts with `/` and lacks the site's prefix. Null means not found. */
export type Files = (pathname: string, request: Request) => Promise<Response | null>

export interface Routes {
  /** Asked for each request, since a rebuild can change the prefix. */
  basePath: () => string
  files: Files
  feedback: FeedbackHandler
}

const SECURITY_HEADERS = {
  'content-security-policy': "script-src 'self'; object-src 'none'; base-uri 'self'",
  'x-content-type-options': 'nosniff',
}

export function createApp(routes: Routes): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>()
  app.all('*', async ({ req, env }) => {
    const { body, status, headers } = await route(
      routes,
      req.raw,
      env.incoming.socket.remoteAddress,
    ).catch((error: unknown) => {
      console.error(printable(`Could not serve ${req.path}: ${messageOf(error)}`))
      return new Response('Something went wrong on the server.', { status: 500 })
    })
    // Hono drops the body of an answer to HEAD unread, which would leave its file open.
    if (req.method === 'HEAD') await body?.cancel()
    const response = new Response(req.method === 'HEAD' ? null : body, { status, headers })
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value)
    return response
  })
  return app
}

async function route(routes: Routes, request: Request, address?: string): Promise<Response> {
  const url = new URL(request.url)
  const path = decodePath(url.pathname)
  const basePath = routes.basePath()
  const prefix = decodePath(basePath)

  if (path === '/api/feedback' || path === `${prefix}api/feedback`) {
    return routes.feedback(request, { address })
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return new Response('Pages can only be read.', { status: 405, headers: { allow: 'GET, HEAD' } })
  }
  if (path.startsWith(prefix)) {
    const response = await routes.files(path.slice(prefix.length - 1), request)
    if (response) return response
  } else if (path === '/' || `${path}/` === prefix) {
    const location = encodePath(basePath) + url.search
    return new Response(null, { status: 302, headers: { location } })
  }
  const page = await routes.files('/404.html', request)
  return new Response(page?.body ?? 'Not found.', { status: 404, headers: page?.headers })
}
