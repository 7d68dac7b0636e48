import { getOption, homeUrl, html, type Markup } from 'parboil'

/** Where forms post to. Netlify takes a post to any page, and then shows that page. */
export function formAction(): string {
  const { service, endpoint } = getOption('feedback')
  return endpoint ?? homeUrl(service === 'netlify' ? '/thank-you/' : '/api/feedback')
}

/** The fields that no reader sees. Only a robot fills in `_gotcha`. */
export function hiddenFields(name: string, recipe?: string): Markup {
  const isNetlify = getOption('feedback').service === 'netlify'
  const netlify = isNetlify && [
    html`<input type="hidden" name="form-name" value="${name}">`,
    // Netlify keeps only fields that it finds inside the form, and the stars stand outside.
    recipe !== undefined && html`<input type="hidden" name="rating" disabled>`,
  ]
  const about = recipe !== undefined && html`<input type="hidden" name="recipe" value="${recipe}">`
  return html`<div hidden><input type="hidden" name="_form" value="${name}">${about}${netlify}<input type="text" name="_gotcha" autocomplete="off" hidden></div>`
}
