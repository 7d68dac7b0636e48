/** Why a form was not sent. The theme has the words for each `kind`. */
export interface Failure {
  kind: 'network' | 'timeout' | 'server'
  /** The HTTP status, if there was an answer. */
  status?: number
  /** The server's own explanation, if it gave one. */
  message?: string
  /** The names of the fields that the server refused. */
  fields?: string[]
}

const TIMEOUT_MS = 15_000

/** Posts a form's fields. Resolves to `null` only if the server says that it stored them. */
export async function sendForm(url: string, body: FormData): Promise<Failure | null> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS)
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { Accept: 'application/json' },
      body: new URLSearchParams([...body].map(([name, value]) => [name, String(value)])),
      signal: controller.signal,
    })
    // A static host or a Wi-Fi login page may answer 200 with HTML.
    const answer = toRecord(await response.json().catch(() => controller.signal.throwIfAborted()))
    if (response.ok && answer.ok === true) return null

    const errors = Array.isArray(answer.errors) ? answer.errors.map(toRecord) : []
    return {
      kind: 'server',
      status: response.status,
      message: errors.map((error) => toText(error.message)).join(' ') || toText(answer.message),
      fields: errors.map((error) => toText(error.field)),
    }
  } catch {
    return { kind: controller.signal.aborted ? 'timeout' : 'network' }
  } finally {
    clearTimeout(timer)
  }
}

function toRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {}
}

function toText(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
