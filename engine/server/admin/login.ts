import { hash, randomUUID, timingSafeEqual } from 'node:crypto'
import { Hono } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { counted } from '../../common/counted.js'
import { createRateLimit } from '../../feedback/endpoint/rate-limit.js'
import { addressOf } from '../../feedback/endpoint/sender.js'
import { type AdminContext, type AdminEnv, formOf } from './context.js'

const COOKIE = 'parboil-admin'
const SESSION_SECONDS = 12 * 60 * 60
const ATTEMPTS = { minutes: 15, byOne: 5, byAll: 100 }

const isSame = (a: string, b: string): boolean =>
  timingSafeEqual(hash('sha256', a, 'buffer'), hash('sha256', b, 'buffer'))

async function refuse(c: AdminContext, why: string, status: 401 | 403 | 429): Promise<Response> {
  const reply = (await formOf(c)).get('text')
  const text = reply ? `${why} Copy your reply before you log in:\n${reply}` : why
  return c.var.show('login', {}, { notices: [{ text, isError: true }], status })
}

/** Lets no request on to the routes after it without a login. Logins end with the process. */
export function loginRoutes(password: string): Hono<AdminEnv> {
  const app = new Hono<AdminEnv>()
  const sessions = new Map<string, { token: string; end: number }>()
  const attempts = createRateLimit(undefined, ATTEMPTS.minutes)

  app.get('/login/', (c) => c.var.show('login', {}))

  app.post('/login/', async (c) => {
    const address = addressOf(c.req.raw, c.var.site.trustProxy, c.env.address)
    // One who must wait is not counted among all, so that nobody can shut the owner out alone.
    const seconds = attempts(address, ATTEMPTS.byOne) || attempts('all', ATTEMPTS.byAll)
    if (seconds > 0) {
      c.header('retry-after', `${seconds}`)
      const wait = counted(Math.ceil(seconds / 60), 'minute')
      return refuse(c, `There were too many wrong passwords. Try again in ${wait}.`, 429)
    }
    const typed = (await formOf(c)).get('password') ?? ''
    if (!isSame(typed.trim().normalize(), password.normalize())) {
      return refuse(c, 'That is not the password.', 401)
    }
    attempts.forget(address)
    for (const [id, { end }] of sessions) if (end <= Date.now()) sessions.delete(id)
    const id = randomUUID()
    sessions.set(id, { token: randomUUID(), end: Date.now() + SESSION_SECONDS * 1000 })
    setCookie(c, COOKIE, id, {
      path: c.env.base,
      maxAge: SESSION_SECONDS,
      httpOnly: true,
      // With Strict, the link in a notice would always ask for the password.
      sameSite: 'Lax',
      // HTTPS ends at a proxy, so only the browser or the proxy can tell.
      secure: /^https/.test(c.req.header('origin') ?? c.req.header('x-forwarded-proto') ?? ''),
    })
    return c.redirect(c.env.base, 303)
  })

  app.use(async (c, next) => {
    const session = sessions.get(getCookie(c, COOKIE) ?? '')
    const isRead = c.req.method === 'GET' || c.req.method === 'HEAD'
    if (!session || session.end <= Date.now()) {
      if (isRead) return c.redirect(`${c.env.base}login/`, 303)
      return refuse(c, 'You are logged out, so nothing was changed.', 401)
    }
    if (!isRead && !isSame((await formOf(c)).get('token') ?? '', session.token)) {
      return refuse(c, 'That page is from an earlier login, so nothing was changed.', 403)
    }
    c.set('token', session.token)
    return next()
  })

  app.post('/logout/', (c) => {
    sessions.delete(deleteCookie(c, COOKIE, { path: c.env.base }) ?? '')
    return c.redirect(`${c.env.base}login/`, 303)
  })
  return app
}
