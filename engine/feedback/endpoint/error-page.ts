import { html } from 'hono/html'
import { translator } from '../../settings/languages/dictionary.js'
import { isRightToLeft } from '../../settings/languages/direction.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import type { Refusal } from './refusal.js'
import { resendForm } from './resend-form.js'
import { findPost } from './submission.js'

/** The answer for a reader without JavaScript: the reason, and their form to send again. */
export async function errorPage(
  refusal: Pick<Refusal, 'message' | 'errors'>,
  entries: URLSearchParams | undefined,
  site: FeedbackSite | undefined,
  pagesOrigin: string,
): Promise<string> {
  const post = entries && (findPost(entries, site?.recipes) ?? findPost(entries, site?.posts))
  const back = post ?? (site && { url: site.basePath, title: site.title })
  const __ = translator(site?.text)
  const heading = __('Your message was not sent')
  // A site may be in a language that has no dictionary.
  const language = site && heading !== 'Your message was not sent' ? site.language : 'en'
  const backText = __('Back to {title}')
    .split(/(\{title\})/)
    .map((it) =>
      it === '{title}' ? html`<span lang="${site?.language}">${back?.title}</span>` : it,
    )
  const page = await html`<!doctype html>
<html lang="${language}"${isRightToLeft(language) && html` dir="rtl"`}>
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <meta name="referrer" content="same-origin">
  <title>${heading}</title>
  <style>
    :root { color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif; --error: #b3261e }
    @media (prefers-color-scheme: dark) { :root { --error: #ffb4ab } }
    main { max-width: 36rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
    h1 { line-height: 1.2 }
    label, .error { display: block }
    .error { color: var(--error) }
    .field { min-width: 0; margin: 1rem 0; padding: 0; border: 0 }
    legend { padding: 0 }
    .field > label[for], legend { font-weight: 600 }
    .choice { padding: 0.3rem 0 }
    .text { box-sizing: border-box; width: 100%; padding: 0.5rem; font: inherit }
    .text[aria-invalid='true'] { border: 2px solid var(--error) }
    button { padding: 0.6rem 1.2rem; font: inherit }
  </style>
</head>
<body>
  <main>
    <h1>${heading}</h1>
    <p role="alert">${refusal.message}</p>
    ${entries ? resendForm(entries, refusal.errors, site) : html`<p>${__('Use your browser’s Back button to return.')}</p>`}
    ${back && html`<p><a href="${pagesOrigin}${back.url}">${backText}</a></p>`}
  </main>
</body>
</html>`
  return page.toString()
}
