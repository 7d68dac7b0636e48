import { escapeHtml, inScript } from '../common/escape.js'
import {
  HYDRATION_MARKS,
  PAGE_DATA_ID,
  PAGE_SCRIPT_ID,
  ROOT_COMPONENT,
} from '../inline-template/page-data.js'
import type { Prerendered } from '../inline-template/prerender/outline.js'
import { isRightToLeft } from '../settings/languages/direction.js'
import type { ThemeOutput } from '../template-api/run-page.js'

/** The addresses of what the page's components need. */
export interface AppFiles {
  styles: string[]
  preload: string[]
  /** Notes the reader's first clicks for components that hydrate late. */
  early?: string
  /** Null for a page with no Vue syntax. */
  script: { file: string; rest: string } | null
}

const links = (rel: string, urls: string[], more = ''): string =>
  urls.map((url) => `<link rel="${rel}" href="${escapeHtml(url)}"${more}>\n`).join('')

/** The page is whole without its script, so its stylesheets and main picture come first. */
const LATER = ' fetchpriority="low"'

const scripts = (urls: string[]): string =>
  urls.map((url) => `<script src="${escapeHtml(url)}"></script>\n`).join('')

/**
 * The document around a page. Scripts stay outside the wrapper, where Vue never sees them.
 * Enqueued stylesheets follow the components' own, so that a site's rules win.
 */
export function shell(
  language: string,
  theme: ThemeOutput,
  done: Prerendered,
  app: AppFiles,
): string {
  const json = `<script type="application/json" id="${PAGE_DATA_ID}">${inScript(done.json)}</script>\n`
  const [html, data, script] = app.script
    ? [
        done.html,
        json,
        `<script type="module" id="${PAGE_SCRIPT_ID}" src="${escapeHtml(app.script.file)}" data-rest="${escapeHtml(app.script.rest)}"${LATER}></script>\n`,
      ]
    : [done.html.replace(HYDRATION_MARKS, ''), '', '']
  const early = app.early
    ? `<script type="module" async src="${escapeHtml(app.early)}" fetchpriority="high"></script>\n`
    : ''
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language)}"${isRightToLeft(language) ? ' dir="rtl"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${early}${links('stylesheet', [...app.styles, ...theme.styles])}${theme.head}
${links('modulepreload', app.preload, LATER)}${scripts(theme.scripts.head)}</head>
<body class="${escapeHtml(theme.bodyClasses.join(' '))}">
<div id="${ROOT_COMPONENT}" class="${ROOT_COMPONENT}">${html}</div>
${data}${scripts(theme.scripts.footer)}${script}</body>
</html>
`
}
