import { getField, getOption, homeUrl, html, type Markup } from 'parboil'

/** Where forms post to. Netlify takes a post to any page, and then shows that page. */
export function formAction(): string {
  const { service, endpoint } = getOption('feedback')
  return endpoint ?? homeUrl(service === 'netlify' ? '/thank-you/' : '/api/feedback')
}

/** The fields that no reader sees. Only a robot fills in `_gotcha`. */
export function hiddenFields(name: string, recipe?: string): Markup {
  const { service } = getOption('feedback')
  const netlify = service === 'netlify' && [
    html`<input type="hidden" name="form-name" value="${name}">`,
    // Netlify keeps only fields that it finds inside the form, and the stars stand outside.
    // This radio joins their group. It is never checked, so it sends nothing itself.
    recipe !== undefined && html`<input type="radio" name="rating" value="" hidden>`,
  ]
  // With `:value`, a list carries the markup around it once, and only the id for each card.
  const about = recipe !== undefined && html`<input type="hidden" name="recipe" :value="${recipe}">`
  // The scale may change while the page is open.
  const scale =
    recipe !== undefined &&
    service === 'parboil' &&
    html`<input type="hidden" name="_maxRating" value="${Number(getField('maxRating') ?? getOption('maxRating'))}">`
  return html`<div hidden><input type="hidden" name="_form" value="${name}">${about}${scale}${netlify}<input type="text" name="_gotcha" autocomplete="off" hidden></div>`
}
