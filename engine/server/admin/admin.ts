import { randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { getMimeType } from 'hono/utils/mime'
import { LRUCache } from 'lru-cache'
import { ASSET_FOLDER } from '../../common/folders.js'
import { problemsOf, SiteError } from '../../common/problems.js'
import { encodePath } from '../../feedback/endpoint/url-path.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { type AdminEnv, noticesOf } from './context.js'
import { guard } from './guard.js'
import { inboxRoutes, type InboxOptions } from './inbox.js'
import { loginRoutes } from './login.js'
import type { AdminTheme } from './render.js'
import type { Notice } from './screens.js'

export type Admin = (request: Request, env: AdminEnv['Bindings']) => Response | Promise<Response>

type AdminOptions = InboxOptions & {
  site: () => FeedbackSite | Promise<FeedbackSite>
  /** `serve` gives the password. `dev` has none, and gives the routes for writing. */
  access: { password: string } | { write: Hono<AdminEnv> }
}

const MAX_FORM_BYTES = 1_000_000

/** The dashboard. Its routes see their paths without `/_admin`. */
export function createAdmin(options: AdminOptions): Admin {
  const { access } = options
  const canWrite = 'write' in access
  const app = new Hono<AdminEnv>({
    getPath: ({ url }, more) => new URL(url).pathname.slice((more?.env?.base.length ?? 1) - 1),
  })
  const said = new LRUCache<string, Notice[]>({ max: 50 })
  let loading: Promise<AdminTheme> | undefined
  const theme = () => (loading ??= import('./render.js').then((it) => it.loadAdminTheme()))

  app.use(async (c, next) => {
    const { base } = c.env
    const site = await options.site()
    c.set('site', site)
    c.set('show', async (name, data, { notices = [], status = 200 } = {}) => {
      const key = c.req.query('said') ?? ''
      const frame = {
        base,
        site: { title: site.title, url: encodePath(site.basePath) },
        token: c.var.token,
        canWrite,
        notices: [...(said.get(key) ?? []), ...notices],
      }
      said.delete(key)
      return c.html(await (await theme()).render({ frame, name, data }), status)
    })
    c.set('goTo', (path, notices) => {
      const { pathname, searchParams, hash } = new URL(c.env.base + path, c.req.url)
      const key = randomUUID()
      said.set(key, notices)
      searchParams.set('said', key)
      return c.redirect(`${pathname}?${searchParams}${hash}`, 303)
    })
    return next()
  }, guard)

  // The login page needs these too, and they hold nothing of the site's.
  app.get(`/${ASSET_FOLDER}:name`, async (c) => {
    const name = c.req.param('name')
    const content = (await theme()).asset(name)
    if (content === undefined) return c.text('Not found.', 404)
    return c.body(Buffer.from(content), 200, { 'content-type': getMimeType(name) ?? '' })
  })

  if (canWrite) app.route('/', access.write)
  else {
    const onError = () => new Response('That is too long.', { status: 413 })
    app
      .use(bodyLimit({ maxSize: MAX_FORM_BYTES, onError }))
      .route('/', loginRoutes(access.password))
  }
  app.route('/', inboxRoutes(options))

  app.notFound((c) => c.var.show('message', { title: 'There is no such page' }, { status: 404 }))
  app.onError((error, c) => {
    const notices = noticesOf(problemsOf(error, 'The dashboard'))
    const status = error instanceof SiteError ? 400 : 500
    if (c.req.header('accept') === 'application/json') return c.json({ notices }, status)
    return c.var.show('message', { title: 'That did not work' }, { notices, status })
  })
  return app.fetch
}
