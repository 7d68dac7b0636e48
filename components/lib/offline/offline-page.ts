import { escapeHtml } from '@vue/shared'
import { readCatalog } from './cache.js'
import { data } from './scope.js'

const { text, language, stylesheet } = data

/** Stands in for a page that is not kept, and lists those that are, the pinned ones first. */
export async function offlinePage(): Promise<Response> {
  const { items, pinned } = await readCatalog()
  const links = [...new Set([...pinned, ...Object.keys(items)])].flatMap((key) => {
    const { title, files = [] } = items[key] ?? {}
    const name = title?.replace(escapeHtml(` – ${text.site}`), '')
    return name && files[0] ? `<li><a href="${escapeHtml(key)}">${name}</a></li>` : []
  })
  const html = `<!DOCTYPE html>
<html lang="${escapeHtml(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(text.title)} – ${escapeHtml(text.site)}</title>
<link rel="stylesheet" href="${escapeHtml(stylesheet)}">
<body dir="auto"><div id="site-wrapper"><main class="offline-page">
<h1>${escapeHtml(text.title)}</h1>
<p>${escapeHtml(text.notKept)}</p>
<p><a class="button" href="">${escapeHtml(text.retry)}</a></p>
${links.length > 0 ? `<h2>${escapeHtml(text.kept)}</h2><ul>${links.join('')}</ul>` : ''}
</main></div>`
  return new Response(html, {
    status: 503,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  })
}

/** A kept page, with a line that says so. It stands outside the app, where Vue never sees it. */
export async function markedAsCopy(page: Response): Promise<Response> {
  const words = escapeHtml(text.copy)
  const note = `<aside class="offline-note" aria-label="${escapeHtml(text.title)}">${words}</aside>`
  const html = (await page.text()).replace(/<body\b[^<>]*>/i, (tag) => tag + note)
  return new Response(html, { headers: page.headers })
}
