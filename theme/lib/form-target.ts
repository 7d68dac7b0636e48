import { getOption, homeUrl, html, type Markup } from 'parboil'

/** Where forms post to. Netlify takes a post to any page, and then shows that page. */
export function formAction(): string {
  const { service, endpoint } = getOption('feedback')
  return endpoint ?? homeUrl(service === 'netlify' ? '/thank-you/' : '/api/feedback')
}

/** The fields that no reader sees. Only a robot fills in `_gotcha`. */
export function hiddenFields(name: string, recipe?: string): Markup {
  const isNetlify = getOption('feedback').service === 'netlify'
  const hidden = (field: string, value: string) =>
    html`<input type="hidden" name="${field}" value="${value}">`
  const fields = [
    hidden('_form', name),
    recipe !== undefined && hidden('recipe', recipe),
    isNetlify && hidden('form-name', name),
    // Netlify keeps only fields that it finds inside the form, and the stars stand outside.
    isNetlify && recipe !== undefined && html`<input type="hidden" name="rating" disabled>`,
  ]
  return html`<div hidden>${fields}<input type="text" name="_gotcha" autocomplete="off" hidden></div>`
}
