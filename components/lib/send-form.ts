import { toRecord } from './form-draft.js'

/** Why a form was not sent. The theme has the words for each `kind`. */
export interface Failure {
  kind: 'network' | 'timeout' | 'server'
  /** The HTTP status, if there was an answer. */
  status?: number
  /** The server's name for the cause, for a theme to put into its own words. */
  code?: string
  /** The server's own explanation, if it gave one. */
  message?: string
  /** The fields that the server refused. */
  errors?: { field: string; code: string; message: string }[]
}

const TIMEOUT_MS = 15_000

/** A static host or a Wi-Fi login page may answer 200 with HTML, but so does Netlify on success. */
function isStored(service: string | undefined, answer: Record<string, unknown>): boolean {
  if (service === 'netlify' || answer.ok === true) return true
  return service === 'formspree' && typeof answer.next === 'string'
}

/** Posts a form's fields. Resolves to `null` only if the server says that it stored them. */
export async function sendForm(form: HTMLFormElement, token: string): Promise<Failure | null> {
  const { service } = form.dataset
  const body = new URLSearchParams(
    [...new FormData(form)].map(([name, value]) => [name, String(value)]),
  )
  // Other services would show the token as if the reader had written it.
  if (service !== 'netlify' && service !== 'formspree') body.set('_token', token)

  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS)
  try {
    const response = await fetch(form.getAttribute('action') ?? '', {
      method: 'POST',
      headers: { Accept: 'application/json' },
      body,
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

function toText(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
