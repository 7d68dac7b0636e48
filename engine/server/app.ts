import type { HttpBindings } from '@hono/node-server'
import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { messageOf, printable } from '../common/problems.js'
import type { FeedbackHandler } from '../feedback/endpoint/handler.js'
import { decodePath, encodePath } from '../feedback/endpoint/url-path.js'
import type { Admin } from './admin/admin.js'
import { compress } from './compress.js'
import { localOnly, securityHeaders } from './security.js'

/** `pathname` is decoded, starts with `/` and lacks the site's prefix. Null means not found. */
export type Files = (pathname: string, request: Request) => Promise<Response | null>

export interface AppOptions {
  /** Asked for each request, since a rebuild can change the prefix. */
  basePath: () => string
  files: Files
  feedback: FeedbackHandler
  admin?: Admin
  /**
   * True for a site that anyone may read. Otherwise it is a preview, which may show drafts: it
   * answers only to this computer's names, and passes every body through as it comes.
   */
  published?: boolean
}

export const ADMIN_FOLDER = '_admin/'

/** The dashboard steps aside for a site's own page at its address. */
export async function hasOwnAdmin(files: Files): Promise<boolean> {
  const own = await files(`/${ADMIN_FOLDER}`, new Request(`http://localhost/${ADMIN_FOLDER}`))
  await own?.body?.cancel()
  // A redirect such as /* fits this address too.
  return own !== null && own.status !== 301
}

export function createApp(options: AppOptions): Hono<{ Bindings: HttpBindings }> {
  const { basePath, feedback, admin, files, published = false } = options
  const app = new Hono<{ Bindings: HttpBindings }>()

  app.onError((error, { req }) => {
    console.error(printable(`Could not serve ${req.path}: ${messageOf(error)}`))
    return plain(500, 'Something went wrong on the server.')
  })
  app.use(securityHeaders(published), async (c, next) => {
    await next()
    // Hono drops the body of an answer to HEAD unread, which would leave its file open.
    if (c.req.method !== 'HEAD') return
    await c.res.body?.cancel()
    c.res = new Response(null, c.res)
  })
  if (!published) app.use(localOnly)

  app.use(async ({ req, env }, next) => {
    const path = decodePath(new URL(req.url).pathname)
    if (path !== '/api/feedback' && path !== `${decodePath(basePath())}api/feedback`) return next()
    return feedback(req.raw, { address: env.incoming.socket.remoteAddress })
  })

  app.use(async (c, next) => {
    if (!admin) return next()
    const url = new URL(c.req.url)
    const base = [encodePath(basePath()), '/']
      .map((prefix) => prefix + ADMIN_FOLDER)
      .find((it) => `${url.pathname}/`.startsWith(it))
    if (!base || (await hasOwnAdmin(files))) return next()
    if (!url.pathname.startsWith(base)) return c.redirect(base)
    return admin(c.req.raw, { base, address: c.env.incoming.socket.remoteAddress })
  })

  if (published) app.use(etag(), compress())
  app.get('*', ({ req }) => read(options, req.raw))
  app.all('*', () => plain(405, 'Pages can only be read.', { allow: 'GET, HEAD' }))
  return app
}

async function read({ basePath, files }: AppOptions, request: Request): Promise<Response> {
  const url = new URL(request.url)
  const path = decodePath(url.pathname)
  const prefix = decodePath(basePath())

  if (path.startsWith(prefix)) {
    const response = await files(path.slice(prefix.length - 1), request)
    if (response) return response
  } else if (path === '/' || `${path}/` === prefix) {
    const location = encodePath(basePath()) + url.search
    return new Response(null, { status: 302, headers: { location } })
  }
  // A fresh request, since a range of the missing file is no range of the 404 page.
  const page = await files('/404.html', new Request(url))
  if (!page) return plain(404, 'Not found.')
  page.headers.delete('accept-ranges')
  return new Response(page.body, { status: 404, headers: page.headers })
}

function plain(status: number, text: string, headers: Record<string, string> = {}): Response {
  return new Response(text, { status, headers: { 'cache-control': 'no-cache', ...headers } })
}
