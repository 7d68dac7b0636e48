import { html } from 'hono/html'
import type { Fields } from './read-form.js'
import type { Refusal } from './refusal.js'
import type { FeedbackSite } from './site.js'
import { findRecipe } from './validate.js'

type Markup = ReturnType<typeof html>

/** The answer for a reader without JavaScript: the reason, and their form to send again. */
export async function errorPage(
  refusal: Refusal,
  fields: Fields | undefined,
  site: FeedbackSite | undefined,
): Promise<string> {
  const recipe = fields && findRecipe(fields, site)
  const back = recipe ?? (site && { url: site.basePath, title: site.title })
  const page = await html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <title>Your feedback was not sent</title>
  <style>
    :root { color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif }
    main { max-width: 36rem; margin: 2rem auto; padding: 0 1rem }
    h1 { line-height: 1.2 }
    label { display: block; margin: 1rem 0 }
    input, textarea { box-sizing: border-box; width: 100%; padding: 0.5rem; font: inherit }
    button { padding: 0.6rem 1.2rem; font: inherit }
  </style>
</head>
<body>
  <main>
    <h1>Your feedback was not sent</h1>
    <p role="alert">${refusal.message}</p>
    ${fields ? form(fields, refusal, site) : html`<p>Use your browser’s Back button to return.</p>`}
    ${back && html`<p><a href="${back.url}">Back to <span lang="${site?.language}">${back.title}</span></a></p>`}
  </main>
</body>
</html>`
  return page.toString()
}

/** With no `action`, the form posts to the address that it came from. */
function form(fields: Fields, { errors }: Refusal, site?: FeedbackSite): Markup {
  const maxRating = findRecipe(fields, site)?.maxRating
  const attributes = (name: string) =>
    html`name="${name}" aria-invalid="${String(errors.some(({ field }) => field === name))}"`
  return html`<form method="post">
      <input type="hidden" name="recipe" value="${fields.get('recipe')}">
      <label>Rating ${maxRating ? `(1 to ${maxRating}, or 0 for none)` : ''}
        <input ${attributes('rating')} inputmode="numeric" value="${fields.get('rating')}">
      </label>
      <label>Name <input ${attributes('name')} value="${fields.get('name')}"></label>
      <label>Subject <input ${attributes('subject')} value="${fields.get('subject')}"></label>
      <label>Message
        <textarea ${attributes('message')} rows="8">${fields.get('message')}</textarea>
      </label>
      <button>Send again</button>
    </form>`
}
