import { messageOf, printable } from '../problems.js'
import { errorPage } from './error-page.js'
import { createRateLimit } from './rate-limit.js'
import { readForm, type Fields } from './read-form.js'
import { Refusal } from './refusal.js'
import type { FeedbackSite } from './site.js'
import type { FeedbackStore } from './store.js'
import { encodePath } from './url-path.js'
import { validate } from './validate.js'

/** Requests with no `address` share one rate limit. */
export type FeedbackHandler = (request: Request, client?: { address?: string }) => Promise<Response>

interface Options {
  /** Asked for each request, so that a rebuilt site takes effect at once. */
  site: () => FeedbackSite | Promise<FeedbackSite>
  store: FeedbackStore
}

const HEADERS = { 'cache-control': 'no-store', vary: 'Accept' }

/** The feedback endpoint. It answers with success only after the store has committed. */
export function createFeedbackHandler(options: Options): FeedbackHandler {
  const secondsToWait = createRateLimit()

  return async (request, client) => {
    const wantsJson = /\bapplication\/json\b/i.test(request.headers.get('accept') ?? '')
    let fields: Fields | undefined
    let site: FeedbackSite | undefined
    try {
      if (request.method !== 'POST') {
        throw new Refusal(405, 'To send feedback, use the form on a recipe’s page.', {
          headers: { allow: 'POST' },
        })
      }
      // The form is read first, so that every later refusal can hand its text back.
      fields = await readForm(request)
      site = await options.site()
      const submission = validate(fields, site)
      const seconds = secondsToWait(client?.address ?? '', site.perMinute)
      if (seconds > 0) {
        throw new Refusal(429, 'That is a lot of feedback at once. Please try again in a minute.', {
          headers: { 'retry-after': String(seconds) },
        })
      }
      await options.store.add(submission)
      const { id } = submission
      if (wantsJson) return Response.json({ ok: true, id }, { headers: HEADERS })
      const location = encodePath(site.thanksUrl)
      return new Response(null, { status: 303, headers: { ...HEADERS, location } })
    } catch (error) {
      const refusal = error instanceof Refusal ? error : reportFailure(error)
      const { status, message, errors } = refusal
      const headers = { ...HEADERS, ...refusal.headers }
      if (wantsJson) return Response.json({ ok: false, message, errors }, { status, headers })
      return new Response(await errorPage(refusal, fields, site), {
        status,
        headers: { ...headers, 'content-type': 'text/html; charset=utf-8' },
      })
    }
  }
}

/** The cause goes to the site's owner; the reader learns only that nothing was saved. */
function reportFailure(error: unknown): Refusal {
  console.error(printable(`A reader's feedback was not saved: ${messageOf(error)}`))
  return new Refusal(503, 'The site could not save your feedback. Please try again later.')
}
