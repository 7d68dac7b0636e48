import { escapeHtml } from '../../common/escape.js'
import { formatProblem, type Problem } from '../../common/problems.js'
import type { Lookup } from '../../template-api/context.js'

/** The dev server's own pages use no theme, which may be what is broken. */
function plainPage(title: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>
  :root { color-scheme: light dark }
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 60rem; margin: 3rem auto; padding: 0 1rem }
  ul { padding: 0; list-style: none }
  li { margin: 1rem 0; padding: 1rem; border-left: 4px solid #d33; background: #d331; white-space: pre-wrap }
  th, td { padding: .2rem 1rem .2rem 0; text-align: left; vertical-align: top; font-size: 1rem }
</style>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
${body}
</body>
</html>
`
}

/** Stands in for a page that cannot be made. */
export function errorPage(problems: Problem[]): string {
  const items = problems.map((problem) => `<li>${escapeHtml(formatProblem(problem))}</li>`)
  return plainPage(
    'Something needs fixing',
    `<div role="alert"><ul>${items.join('')}</ul></div>
<p>Save the file, and this page comes back by itself.</p>`,
  )
}

/** Shows the template and parts of a page. A part that a loop repeats is listed once. */
export function tracePage(path: string, trace: Lookup[]): string {
  const rows = trace.map(({ depth, candidates, name, file }) => {
    const tried = candidates.map((candidate, index) => {
      const tag = candidate === name ? 'b' : index < candidates.indexOf(name) ? 's' : 'span'
      return `<${tag}>${escapeHtml(candidate)}</${tag}>`
    })
    const cell = `<td style="padding-left: ${depth * 1.5}rem"><code>${escapeHtml(file)}</code></td>`
    return `<tr>${cell}<td>${tried.join(', ')}</td></tr>`
  })
  return plainPage(
    `What made ${path}`,
    `<p>A struck name was tried first and is in neither theme. Files under <code>parboil/</code> are
the default theme's: a file of the same name in your site overrides one.</p>
<table><tr><th>File</th><th>Candidates, in order</th></tr>\n${[...new Set(rows)].join('\n')}</table>`,
  )
}
