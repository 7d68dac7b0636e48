import type { FieldError } from '../../settings/forms/form.js'

const STATUSES = {
  unreadable: 400,
  origin: 403,
  closed: 404,
  method: 405,
  size: 413,
  type: 415,
  invalid: 422,
  rate: 429,
  unsaved: 503,
}

/** Why a submission was not stored, in words for the reader who sent it. */
export class Refusal extends Error {
  /** The same in every language. A fixed `message` is English, and is translated when it is sent. */
  readonly code: keyof typeof STATUSES
  readonly status: number
  readonly errors: FieldError[]
  readonly headers: Record<string, string>

  constructor(
    code: Refusal['code'],
    message: string,
    details: { errors?: FieldError[]; headers?: Record<string, string> } = {},
  ) {
    super(message)
    this.code = code
    this.status = STATUSES[code]
    this.errors = details.errors ?? []
    this.headers = details.headers ?? {}
  }
}
