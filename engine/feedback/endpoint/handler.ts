import { messageOf, printable } from '../../common/problems.js'
import { translate } from '../../settings/languages/dictionary.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import type { Notices } from '../notices/notices.js'
import type { FeedbackStore } from '../store/store.js'
import { errorPage } from './error-page.js'
import { createRateLimit } from './rate-limit.js'
import { readForm, textOf } from './read-form.js'
import { Refusal } from './refusal.js'
import { addressOf, type Sender, senderOf } from './sender.js'
import { randomId, submissionOf } from './submission.js'
import { encodePath } from './url-path.js'

/** Requests with no `address` share one rate limit. */
export type FeedbackHandler = (request: Request, client?: { address?: string }) => Promise<Response>

interface Options {
  /** Asked for each request, so that a rebuilt site takes effect at once. */
  site: () => FeedbackSite | Promise<FeedbackSite>
  store: FeedbackStore
  notices?: Notices
}

const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'POST',
  'access-control-allow-headers': 'Accept, Content-Type',
  'access-control-max-age': '600',
}

const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'x-frame-options': 'DENY',
}

/** The feedback endpoint. It answers with success only after the store has committed. */
export function createFeedbackHandler(options: Options): FeedbackHandler {
  const secondsToWait = createRateLimit()

  async function accept(entries: URLSearchParams, site: FeedbackSite, address: string) {
    if (site.forms.length === 0) throw new Refusal('closed', 'This site takes no messages here.')
    // Only a robot fills this field in, and it should not learn that it was noticed.
    if (textOf(entries, '_gotcha')) return randomId()
    const submission = submissionOf(entries, site)
    const seconds = secondsToWait(address, site.perMinute)
    if (seconds > 0) {
      throw new Refusal(
        'rate',
        'That is a lot of messages at once. Please try again in a minute.',
        {
          headers: { 'retry-after': String(seconds) },
        },
      )
    }
    await options.store.add(submission)
    options.notices?.add(submission)
    return submission.id
  }

  return async (request, client) => {
    const wantsJson = /\bapplication\/json\b/i.test(request.headers.get('accept') ?? '')
    let entries: URLSearchParams | undefined
    let site: FeedbackSite | undefined
    let sender: Sender | undefined
    try {
      // The form is read even if the site is not, so that every refusal can hand its text back.
      try {
        site = await options.site()
        sender = senderOf(request, site)
      } finally {
        if (request.method === 'POST') entries = await readForm(request, site?.forms ?? [])
      }
      if (!sender.allowed) {
        throw new Refusal('origin', 'The form is on a page that this site takes no messages from.')
      }
      if (request.method === 'OPTIONS') {
        const headers = { ...headersFor(sender), ...PREFLIGHT_HEADERS }
        return new Response(null, { status: 204, headers })
      }
      if (!entries) {
        throw new Refusal('method', 'To send a message, use a form on the site.', {
          headers: { allow: 'POST, OPTIONS' },
        })
      }
      const id = await accept(entries, site, addressOf(request, site.trustProxy, client?.address))
      if (wantsJson) return Response.json({ ok: true, id }, { headers: headersFor(sender) })
      const location = sender.pagesOrigin + encodePath(site.thanksUrl)
      return new Response(null, { status: 303, headers: { ...headersFor(sender), location } })
    } catch (error) {
      const refusal = error instanceof Refusal ? error : reportFailure(error)
      const { status, code, errors } = refusal
      const message = translate(site?.text ?? {}, refusal.message)
      const headers = { ...headersFor(sender), ...refusal.headers }
      if (wantsJson) return Response.json({ ok: false, code, message, errors }, { status, headers })
      const page = await errorPage({ message, errors }, entries, site, sender?.pagesOrigin ?? '')
      return new Response(page, { status, headers: { ...headers, ...PAGE_HEADERS } })
    }
  }
}

function headersFor(sender?: Sender): Record<string, string> {
  return {
    'cache-control': 'no-store',
    vary: 'Accept, Origin',
    ...(sender?.listed && {
      'access-control-allow-origin': sender.listed,
      'access-control-expose-headers': 'Retry-After',
    }),
  }
}

/** The cause goes to the site's owner; the reader learns only that nothing was saved. */
function reportFailure(error: unknown): Refusal {
  console.error(printable(`A reader's message was not saved: ${messageOf(error)}`))
  return new Refusal('unsaved', 'The site could not save your message. Please try again later.')
}
