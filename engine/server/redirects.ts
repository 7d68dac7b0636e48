import { readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { memoizeWeakly } from '../common/memoize.js'
import { REDIRECTS_FILE, refreshTag } from '../site/redirects/files.js'
import { type Match, redirectFinder, type RedirectTable } from '../site/redirects/match.js'
import type { Files } from './app.js'

const list = z.array(z.object({ from: z.string(), to: z.string() }))
const tableSchema = z.object({ version: z.literal(1), exact: list, patterns: list })
const NONE: RedirectTable = { exact: [], patterns: [] }

const finderOf = memoizeWeakly(redirectFinder)

/** Makes a function that gives the redirects of the latest build in `outDir`. */
export function builtRedirects(outDir: string): () => Promise<RedirectTable> {
  const file = join(outDir, REDIRECTS_FILE)
  let latest = { stamp: '', table: NONE }
  return async () => {
    const stats = await stat(file).catch(() => undefined)
    if (!stats) return NONE
    const stamp = `${stats.ino} ${stats.ctimeMs} ${stats.size}`
    if (stamp !== latest.stamp) {
      latest = { stamp, table: tableSchema.parse(JSON.parse(await readFile(file, 'utf8'))) }
    }
    return latest.table
  }
}

/** What the redirect did not match of the query, such as a campaign's name, goes along. */
function moved({ to, names }: Match, query: URLSearchParams): Response {
  const rest = String(new URLSearchParams([...query].filter(([name]) => !names.includes(name))))
  const location = rest && !to.includes('?') ? to.replace(/(?=#|$)/, () => `?${rest}`) : to
  // Without this, a browser would keep a mistaken redirect for ever.
  return new Response(null, { status: 301, headers: { location, 'cache-control': 'no-cache' } })
}

/** Answers old addresses with a 301. Any page or file but the refresh page wins over a path. */
export function withRedirects(files: Files, table: () => Promise<RedirectTable>): Files {
  return async (pathname, request) => {
    const { searchParams } = new URL(request.url)
    const match = finderOf(await table())(pathname, searchParams)
    if (!match) return files(pathname, request)
    const own = match.names.length > 0 ? null : await files(pathname, request)
    // The folder of a refresh page would first ask for a slash.
    if (!own || (match.isExact && own.headers.has('location'))) return moved(match, searchParams)
    if (!own.headers.get('content-type')?.startsWith('text/html')) return own
    const body = await own.arrayBuffer()
    const isOurs = Buffer.from(body).includes(refreshTag(match.to))
    return isOurs ? moved(match, searchParams) : new Response(body, own)
  }
}
