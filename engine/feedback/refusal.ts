export interface FieldError {
  field: string
  message: string
}

/** Why a submission was not stored, in words for the reader who sent it. */
export class Refusal extends Error {
  readonly status: number
  readonly errors: FieldError[]
  readonly headers: Record<string, string>

  constructor(
    status: number,
    message: string,
    details: { errors?: FieldError[]; headers?: Record<string, string> } = {},
  ) {
    super(message)
    this.status = status
    this.errors = details.errors ?? []
    this.headers = details.headers ?? {}
  }
}
