import { escapeHtml, scriptJson } from '../escape.js'
import {
  PAGE_DATA_ID,
  PAGE_SCRIPT_ID,
  type PageData,
  ROOT_COMPONENT,
} from '../inline-template/page-data.js'

export interface Shell {
  language: string
  title: string
  /** HTML. */
  head: string
  body: string
  page: PageData
  /** Addresses. */
  styles: string[]
  preload: string[]
  script: string
}

/** The document around a page. Scripts stay outside the wrapper, where Vue never sees them. */
export function shell({
  language,
  title,
  head,
  body,
  page,
  styles,
  preload,
  script,
}: Shell): string {
  const links = (rel: string, urls: string[]): string =>
    urls.map((url) => `<link rel="${rel}" href="${escapeHtml(url)}">\n`).join('')
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${links('stylesheet', styles)}${links('modulepreload', preload)}${head}
</head>
<body>
<div id="${ROOT_COMPONENT}" class="${ROOT_COMPONENT}">${body}</div>
<script type="application/json" id="${PAGE_DATA_ID}">${scriptJson(page)}</script>
<script type="module" id="${PAGE_SCRIPT_ID}" src="${escapeHtml(script)}"></script>
</body>
</html>
`
}
