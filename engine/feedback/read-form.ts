import { Refusal } from './refusal.js'

/** The text fields of a form, by name. */
export type Fields = ReadonlyMap<string, string>

/** Far above the longest valid form, so that a message that is too long can be handed back. */
const MAX_BYTES = 256 * 1024

const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i

/** Reads a URL-encoded or multipart body. Of fields with one name, the last counts. */
export async function readForm(request: Request): Promise<Fields> {
  const type = request.headers.get('content-type') ?? ''
  if (!FORM_TYPE.test(type)) {
    throw new Refusal(415, 'Send feedback as a form, either URL-encoded or multipart.')
  }
  let form: FormData
  try {
    const body = await readBody(request)
    form = await new Response(body, { headers: { 'content-type': type } }).formData()
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw new Refusal(400, 'The form did not arrive whole. Please send it again.')
  }
  const fields = new Map<string, string>()
  for (const [name, value] of form) {
    if (typeof value !== 'string') throw new Refusal(400, 'Files cannot be sent, only text.')
    // Databases cut text at a NUL or refuse it.
    fields.set(name, value.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd').trim())
  }
  return fields
}

/** Counts the bytes as they come, since Content-Length may be absent. */
async function readBody(request: Request): Promise<Blob> {
  const reader = request.body?.getReader()
  const chunks: BlobPart[] = []
  let size = 0
  while (reader) {
    const { done, value } = await reader.read()
    if (done) break
    size += value.length
    if (size > MAX_BYTES) {
      throw new Refusal(413, 'Your feedback is too long. Please shorten it and send it again.', {
        headers: { connection: 'close' },
      })
    }
    chunks.push(value)
  }
  return new Blob(chunks)
}
