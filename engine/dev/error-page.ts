import { escapeHtml } from '../escape.js'
import { formatProblem, type Problem } from '../problems.js'

/** Stands in for a page that cannot be made. It uses no theme, which may be what is broken. */
export function errorPage(problems: Problem[]): string {
  const items = problems.map((problem) => `<li>${escapeHtml(formatProblem(problem))}</li>`)
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Something needs fixing</title>
<style>
  :root { color-scheme: light dark }
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 50rem; margin: 3rem auto; padding: 0 1rem }
  ul { padding: 0; list-style: none }
  li { margin: 1rem 0; padding: 1rem; border-left: 4px solid #d33; background: #d331; white-space: pre-wrap }
</style>
</head>
<body>
<main role="alert">
<h1>Something needs fixing</h1>
<ul>${items.join('')}</ul>
<p>Save the file, and this page comes back by itself.</p>
</main>
</body>
</html>
`
}
