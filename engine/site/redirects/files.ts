import { readFileSync } from 'node:fs'
import { escapeHtml } from '../../common/escape.js'
import type { Settings } from '../../settings/settings.js'
import { fileOf } from '../addresses/urls.js'
import type { Site } from '../site.js'
import { hostLines } from './host-file.js'
import type { Redirect } from './match.js'
import type { Redirects } from './plan.js'

/** What `serve` reads. */
export const REDIRECTS_FILE = '.parboil/redirects.json'
export const HOST_FILE = '_redirects'

export const refreshTag = (to: string): string =>
  `<meta http-equiv="refresh" content="0; url=${escapeHtml(to)}">`

function refreshPage(to: string, title: string, { origin, language }: Settings): string {
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${refreshTag(to)}
<link rel="canonical" href="${escapeHtml(to.startsWith('/') ? origin + to : to)}">
<meta name="robots" content="noindex">
</head>
<body><main><h1><a href="${escapeHtml(to)}">${escapeHtml(title)}</a></h1></main></body>
</html>
`
}

/** Adds refresh pages, `_redirects` and the table for `serve` to a site's other files. */
export function addRedirectFiles(
  files: Map<string, string | Uint8Array | { from: string }>,
  { posts, settings }: Site,
  redirects: Redirects,
): void {
  const { exact, patterns } = redirects
  if (exact.length + patterns.length === 0) return
  const titles = new Map(posts.map(({ url, title }) => [url, title]))
  for (const { page, to } of exact) {
    if (!page || files.has(fileOf(page))) continue
    files.set(fileOf(page), refreshPage(to, titles.get(to) ?? to, settings))
  }
  const table = {
    version: 1,
    exact: exact.map(({ from, to }): Redirect => ({ from, to })),
    patterns,
  }
  files.set(REDIRECTS_FILE, JSON.stringify(table))

  // A host follows the first line that fits, so the site's own lines keep their meaning.
  const own = files.get(HOST_FILE) ?? ''
  const start = Buffer.from(typeof own === 'object' && 'from' in own ? readFileSync(own.from) : own)
  const lines = [...(own ? [''] : []), ...hostLines(redirects, settings), '']
  files.set(HOST_FILE, Buffer.concat([start, Buffer.from(lines.join('\n'))]))
}
