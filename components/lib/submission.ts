import { toRecord } from './form-draft.js'
import type { Failure } from './send-form.js'

/** A filled-in form, ready to be posted. */
export interface Submission {
  action: string
  service: string
  /** URL-encoded. */
  body: string
}

const TIMEOUT_MS = 15_000

/** A static host or a Wi-Fi login page may answer 200 with HTML, but so does Netlify on success. */
function isStored(service: string, answer: Record<string, unknown>): boolean {
  if (service === 'netlify' || answer.ok === true) return true
  return service === 'formspree' && typeof answer.next === 'string'
}

/** Parboil's endpoint stores a submission once, however often it arrives. */
export const isSafeToRepeat = (service: string): boolean =>
  service !== 'netlify' && service !== 'formspree'

export function submissionOf(form: HTMLFormElement, token: string): Submission {
  const { service = '' } = form.dataset
  const body = new URLSearchParams(
    [...new FormData(form)].map(([name, value]) => [name, String(value)]),
  )
  // Other services would show the token as if the reader had written it.
  if (isSafeToRepeat(service)) body.set('_token', token)
  const action = new URL(form.getAttribute('action') ?? '', location.href).href
  return { action, service, body: String(body) }
}

/** Resolves to `null` only if the server says that it stored it. */
export async function post({ action, service, body }: Submission): Promise<Failure | null> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS)
  try {
    const response = await fetch(action, {
      method: 'POST',
      headers: { Accept: 'application/json' },
      body: new URLSearchParams(body),
      signal: controller.signal,
    })
    const answer = toRecord(await response.json().catch(() => controller.signal.throwIfAborted()))
    if (response.ok && isStored(service, answer)) return null

    const errors = (Array.isArray(answer.errors) ? answer.errors : []).map(toRecord).map((it) => ({
      field: toText(it.field),
      code: toText(it.code),
      message: toText(it.message),
    }))
    return {
      kind: 'server',
      status: response.status,
      code: toText(answer.code),
      message: errors.map((it) => it.message).join(' ') || toText(answer.message ?? answer.error),
      errors,
    }
  } catch {
    return { kind: controller.signal.aborted ? 'timeout' : 'network' }
  } finally {
    clearTimeout(timer)
  }
}

export function toText(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
