import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { MiddlewareHandler } from 'hono'
import { COMPRESSIBLE_CONTENT_TYPE_REGEX } from 'hono/compress'
import { parseAccept } from 'hono/utils/accept'
import { LRUCache } from 'lru-cache'

const MIN_BYTES = 1024
const MAX_BYTES = 16 * 1024 * 1024
/** Counted before compression, since an entry is made before its size is known. */
const CACHE_BYTES = 64 * 1024 * 1024

const ENCODERS = {
  // The default quality, 11, is too slow for a reader who is waiting.
  br: (bytes: ArrayBuffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (bytes: ArrayBuffer) => promisify(gzip)(bytes),
}
type Encoding = keyof typeof ENCODERS

/**
 * Compresses text files, once for each `ETag`, which must tell files apart. A stream has no length
 * and is left alone. Hono's own middleware has neither Brotli nor a cache.
 */
export function compress(): MiddlewareHandler {
  const cache = new LRUCache<string, Promise<Uint8Array<ArrayBuffer>>>({ maxSize: CACHE_BYTES })

  async function encode(file: Response, encoding: Encoding, key: string, size: number) {
    const cached = cache.get(key)
    if (cached) {
      await file.body?.cancel()
      return cached
    }
    // The copy is exact, while zlib's buffer can hold on to far more than it shows.
    const work = file
      .arrayBuffer()
      .then(async (bytes) => new Uint8Array(await ENCODERS[encoding](bytes)))
    cache.set(key, work, { size })
    work.catch(() => cache.delete(key))
    return work
  }

  return async (c, next) => {
    await next()
    const { headers, status } = c.res
    if (!COMPRESSIBLE_CONTENT_TYPE_REGEX.test(headers.get('content-type') ?? '')) return
    headers.set('vary', 'Accept-Encoding')

    const tag = headers.get('etag')
    const size = Number(headers.get('content-length'))
    const encoding = chooseEncoding(c.req.header('accept-encoding') ?? '')
    if (!tag || !encoding || status === 206 || size < MIN_BYTES || size > MAX_BYTES) return

    const body = await encode(c.res, encoding, `${encoding} ${tag}`, size)
    // Hono would copy the old headers over the new ones, unless the old response is gone.
    c.res = undefined
    c.res = new Response(body, { status, headers })
    c.res.headers.set('content-encoding', encoding)
    c.res.headers.set('content-length', String(body.length))
    c.res.headers.set('etag', `W/${tag}`)
    c.res.headers.delete('accept-ranges')
  }
}

function chooseEncoding(header: string): Encoding | undefined {
  const offers = parseAccept(header.toLowerCase())
  const stated = (name: string) => offers.find(({ type }) => type === name)?.q
  const weight = (name: string) => stated(name) ?? stated('*') ?? 0
  const best = weight('br') >= weight('gzip') ? 'br' : 'gzip'
  return weight(best) > 0 && weight(best) >= weight('identity') ? best : undefined
}
