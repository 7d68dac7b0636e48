import type { Form } from '../../settings/forms/form.js'
import { Refusal } from './refusal.js'

/** Room beyond the longest valid form, so that a message that is too long can be handed back. */
const SPARE_BYTES = 256 * 1024
/** Three bytes of UTF-8, each percent-encoded. */
const BYTES_PER_CHARACTER = 9

const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i

/** Of entries with one name, the last counts. */
export function textOf(entries: URLSearchParams, name: string): string {
  return entries.getAll(name).at(-1) ?? ''
}

/** Reads a URL-encoded or multipart body, which may be any of `forms`. */
export async function readForm(request: Request, forms: Form[]): Promise<URLSearchParams> {
  const type = request.headers.get('content-type') ?? ''
  if (!FORM_TYPE.test(type)) {
    throw new Refusal('type', 'Send the message as a form, either URL-encoded or multipart.')
  }
  const lengths = forms.map(({ fields }) => fields.reduce((sum, it) => sum + it.maxLength, 0))
  let form: FormData
  try {
    const body = await readBody(
      request,
      SPARE_BYTES + BYTES_PER_CHARACTER * Math.max(0, ...lengths),
    )
    form = await new Response(body, { headers: { 'content-type': type } }).formData()
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw new Refusal('unreadable', 'The form did not arrive whole. Please send it again.')
  }
  const entries = new URLSearchParams()
  for (const [name, value] of form) {
    if (typeof value !== 'string') throw new Refusal('type', 'Files cannot be sent, only text.')
    entries.append(name, value.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd').trim())
  }
  return entries
}

/** Counts the bytes as they come, since Content-Length may be absent. */
async function readBody(request: Request, maxBytes: number): Promise<Blob> {
  const reader = request.body?.getReader()
  const chunks: BlobPart[] = []
  let size = 0
  while (reader) {
    const { done, value } = await reader.read()
    if (done) break
    size += value.length
    if (size > maxBytes) {
      throw new Refusal('size', 'Your message is too long. Please shorten it and send it again.', {
        headers: { connection: 'close' },
      })
    }
    chunks.push(value)
  }
  return new Blob(chunks)
}
