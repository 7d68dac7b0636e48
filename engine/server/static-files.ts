import { realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { isInside, relativePath } from '../common/paths.js'
import { codeOf } from '../common/problems.js'
import { FEED_FILE } from '../site/addresses/urls.js'
import type { Files } from './app.js'
import { fileResponse } from './file-response.js'

const NOT_FOUND = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'])

/** Answers WordPress's address for the feed with its file, unless a page is there. */
export function withFeed(files: Files): Files {
  return async (pathname, request) =>
    (await files(pathname, request)) ??
    (/^\/feed\/?$/.test(pathname) ? files(`/${FEED_FILE}`, request) : null)
}

/** Serves a folder as a static host would. Each request looks afresh, so a rebuild shows at once. */
export const staticFiles = (dir: string): Files => withFeed(folderFiles(dir))

function folderFiles(dir: string): Files {
  return async (pathname, request) => {
    const isIndex = pathname.endsWith('/')
    const names = `${pathname}${isIndex ? 'index.html' : ''}`.slice(1).split('/')
    try {
      const file = await locate(dir, names)
      if (!file) return null
      const stats = await stat(file)
      if (stats.isFile()) return await fileResponse(file, names.join('/'), request)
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
  return isInside(root, file) && relativePath(root, file).split('/').every(isPublic)
    ? file
    : undefined
}

function isPublic(name: string, depth: number): boolean {
  return (depth === 0 && name === '.well-known') || /^(?!\.)[^\\\0]+$/.test(name)
}
