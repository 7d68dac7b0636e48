import { isRecord, isShallow } from '../json-file.js'
import { isEntry, type List, LIST_PREFIX } from './list.js'

/** A fragment reaches no server. */
export const FRAGMENT = '#list='
const MAX_LINK = 16_000
const MAX_BYTES = 200_000
const MAX_LINES = 1500

const countLines = (list: List): number =>
  [...list.values()].reduce((sum, { lines }) => sum + Math.max(1, lines.length), 0)

/** Null if there is too much. It stops reading then, however far a small input unpacks. */
async function pipe(
  input: BlobPart,
  through: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer> | null> {
  const reader = new Blob([input])
    .stream()
    .pipeThrough<Uint8Array<ArrayBuffer>>(through)
    .getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_BYTES) return reader.cancel().then(() => null)
    chunks.push(next.value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

/** The fragment that carries a list, or null if the list is too long for a link. */
export async function packList(list: List): Promise<string | null> {
  const json = new TextEncoder().encode(JSON.stringify({ version: 1, entries: [...list] }))
  if (json.length > MAX_BYTES || countLines(list) > MAX_LINES) return null
  const bytes = await pipe(json, new CompressionStream('deflate'))
  // In the alphabet of addresses. Chat apps drop a closing sign, so a letter ends it.
  const signs = btoa(Array.from(bytes ?? [], (it) => String.fromCharCode(it)).join(''))
  const text = `${signs.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}z`
  return bytes && text.length <= MAX_LINK ? FRAGMENT + text : null
}

/** The list in a fragment, or null if that is cut short, damaged, too long or of a later version. */
export async function unpackList(fragment: string): Promise<List | null> {
  const text = fragment.slice(FRAGMENT.length)
  if (text.length > MAX_LINK) return null
  try {
    const signs = atob(text.slice(0, -1).replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = await pipe(
      Uint8Array.from(signs, (it) => it.charCodeAt(0)),
      new DecompressionStream('deflate'),
    )
    const sent: unknown = bytes && JSON.parse(new TextDecoder().decode(bytes))
    if (!isRecord(sent) || !isShallow(sent)) return null
    if (sent.version !== 1 || !Array.isArray(sent.entries)) return null
    const list: List = new Map()
    for (const [key, entry] of sent.entries) {
      if (typeof key !== 'string' || !key.startsWith(LIST_PREFIX) || !isEntry(entry)) return null
      list.set(key, entry)
    }
    return countLines(list) <= MAX_LINES ? list : null
  } catch {
    return null
  }
}
