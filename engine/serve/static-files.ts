import { open, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import { getMimeType } from 'hono/utils/mime'
import { codeOf } from '../problems.js'
import { FEED_FILE } from '../site/urls.js'
import type { Files } from './app.js'

const NOT_FOUND = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'])
const CHUNK_BYTES = 64 * 1024

/** Answers WordPress's address for the feed with its file, unless a page is there. */
export function withFeed(files: Files): Files {
  return async (pathname, request) =>
    (await files(pathname, request)) ??
    (/^\/feed\/?$/.test(pathname) ? files(`/${FEED_FILE}`, request) : null)
}

/** Serves a folder as a static host would. Nothing is cached, so a rebuild shows at once. */
export const staticFiles = (dir: string): Files => withFeed(folderFiles(dir))

function folderFiles(dir: string): Files {
  return async (pathname, request) => {
    const isIndex = pathname.endsWith('/')
    const names = `${pathname}${isIndex ? 'index.html' : ''}`.slice(1).split('/')
    try {
      const file = await locate(dir, names)
      if (!file) return null
      const stats = await stat(file)
      if (stats.isFile()) return await fileResponse(file, names.join('/'))
      if (isIndex || !(await locate(dir, [...names, 'index.html']))) return null
      const url = new URL(request.url)
      const location = `${url.pathname}/${url.search}`
      return new Response(null, { status: 301, headers: { location } })
    } catch (error) {
      if (NOT_FOUND.has(codeOf(error) ?? '')) return null
      throw error
    }
  }
}

/** The real path, if both the address and whatever it links to are public parts of `dir`. */
async function locate(dir: string, names: string[]): Promise<string | undefined> {
  if (!names.every(isPublic)) return undefined
  const [root, file] = await Promise.all([realpath(dir), realpath(join(dir, ...names))])
  const inside = relative(root, file)
  return !isAbsolute(inside) && inside.split(sep).every(isPublic) ? file : undefined
}

function isPublic(name: string, depth: number): boolean {
  return (depth === 0 && name === '.well-known') || /^(?!\.)[^\\\0]+$/.test(name)
}

/** The length and the bytes come from one open file, so they agree even if a build replaces it. */
async function fileResponse(file: string, name: string): Promise<Response> {
  const handle = await open(file)
  const { size } = await handle.stat()
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { buffer, bytesRead } = await handle.read(Buffer.alloc(Math.min(size, CHUNK_BYTES)))
        if (bytesRead > 0) return controller.enqueue(buffer.subarray(0, bytesRead))
        controller.close()
      } catch (error) {
        controller.error(error)
      }
      await handle.close()
    },
    cancel: () => handle.close(),
  })
  const headers = {
    'content-type': getMimeType(name) ?? 'application/octet-stream',
    'content-length': String(size),
    'cache-control': 'no-cache',
  }
  return new Response(body, { headers })
}
