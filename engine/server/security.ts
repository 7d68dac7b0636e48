import type { MiddlewareHandler } from 'hono'

// Frames, pictures, styles, form targets and permissions stay open: authors embed videos and maps,
// forms may post to another origin, and the page may keep the screen awake.
const POLICY = "script-src 'self'; object-src 'none'; base-uri 'self'"

const COMMON = {
  'x-content-type-options': 'nosniff',
  // With no referrer, YouTube refuses to play and a form posts `Origin: null`.
  'referrer-policy': 'strict-origin-when-cross-origin',
}

export const PUBLISHED_HEADERS = {
  ...COMMON,
  'content-security-policy': `${POLICY}; frame-ancestors 'self'`,
}

// An editor may frame a preview, which does not let it read the page.
const PREVIEW = {
  ...COMMON,
  'content-security-policy': POLICY,
  'cross-origin-resource-policy': 'same-origin',
}

export function securityHeaders(published: boolean): MiddlewareHandler {
  const headers = Object.entries(published ? PUBLISHED_HEADERS : PREVIEW)
  return async (c, next) => {
    await next()
    for (const [name, value] of headers) {
      if (!c.res.headers.has(name)) c.res.headers.set(name, value)
    }
  }
}

const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost\.?)(:\d+)?$/i

/** A web page can point its own domain at 127.0.0.1 and so read from it. Only `Host` tells. */
export const localOnly: MiddlewareHandler = async (c, next) => {
  if (LOCAL_HOST.test(c.req.header('host') ?? '')) return next()
  return c.text('This preview shows drafts, so it opens only at localhost or 127.0.0.1.', 403)
}
