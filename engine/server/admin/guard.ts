import type { MiddlewareHandler } from 'hono'
import { senderOf } from '../../feedback/endpoint/sender.js'
import type { AdminContext, AdminEnv } from './context.js'

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "frame-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
]

const HEADERS = {
  'content-security-policy': POLICY.join('; '),
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-frame-options': 'DENY',
  'x-robots-tag': 'noindex',
}

/** Another page may link to the dashboard, and do nothing else. */
function isAllowed({ req, var: { site } }: AdminContext): boolean {
  const from = req.header('sec-fetch-site')
  if (from && from !== 'same-origin' && from !== 'none') {
    return req.method === 'GET' && req.header('sec-fetch-dest') === 'document'
  }
  // The origins that may send feedback have no say here.
  return senderOf(req.raw, { ...site, origins: [] }).allowed
}

export const guard: MiddlewareHandler<AdminEnv> = async (c, next) => {
  if (isAllowed(c)) await next()
  else c.res = c.text('The dashboard answers only its own pages.', 403)
  for (const [name, value] of Object.entries(HEADERS)) c.res.headers.set(name, value)
}
