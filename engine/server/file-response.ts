import { type FileHandle, open } from 'node:fs/promises'
import { getMimeType, mimes } from 'hono/utils/mime'
import { ASSET_FOLDER } from '../common/folders.js'
import { shortHash } from '../common/hash.js'

const CHUNK_BYTES = 64 * 1024

const TYPES = {
  ...mimes,
  m4a: 'audio/mp4',
  m4v: 'video/mp4',
  mov: 'video/quicktime',
  ogg: 'audio/ogg',
  vtt: 'text/vtt; charset=utf-8',
  wav: 'audio/wav',
}

/** `end` is the first byte that is left out. */
interface Span {
  start: number
  end: number
}

/**
 * `name` is the file's path within the site. The headers and the bytes come from one open file, so
 * they agree even if a build replaces it. The caller must read or cancel the body.
 */
export async function fileResponse(
  file: string,
  name: string,
  request: Request,
): Promise<Response> {
  const handle = await open(file)
  const { dev, ino, size, ctimeMs } = await handle.stat()
  const etag = `"${shortHash(`${dev} ${ino} ${size} ${ctimeMs}`)}"`
  const isSameFile = (request.headers.get('if-range') ?? etag) === etag
  const range = request.method === 'GET' && isSameFile ? readRange(request, size) : undefined

  if (range && range.start >= range.end) {
    await handle.close()
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${size}` } })
  }
  const { start, end } = range ?? { start: 0, end: size }
  const isHashed = name.startsWith(ASSET_FOLDER)
  const headers = new Headers({
    'content-type': getMimeType(name, TYPES) ?? 'application/octet-stream',
    'content-length': String(end - start),
    'cache-control': isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
    'accept-ranges': 'bytes',
    etag,
  })
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${size}`)
  return new Response(streamOf(handle, { start, end }), { status: range ? 206 : 200, headers })
}

/** Players ask for one range. Several, or a malformed one, get the whole file, as HTTP allows. */
function readRange(request: Request, size: number): Span | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(request.headers.get('range') ?? '') ?? []
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined
  if (last && Number(last) < Number(first)) return undefined
  return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size }
}

function streamOf(handle: FileHandle, { start, end }: Span): ReadableStream<Uint8Array> {
  let position = start
  return new ReadableStream({
    async pull(controller) {
      try {
        const buffer = Buffer.alloc(Math.min(end - position, CHUNK_BYTES))
        const { bytesRead } = await handle.read({ buffer, position })
        position += bytesRead
        if (bytesRead > 0) controller.enqueue(buffer.subarray(0, bytesRead))
        else if (position < end) throw new Error('The file shrank while it was being sent.')
        if (position < end) return
        controller.close()
      } catch (error) {
        controller.error(error)
      }
      await handle.close()
    },
    cancel: () => handle.close(),
  })
}
