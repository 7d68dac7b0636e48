import {
  __,
  getForm,
  getOption,
  getTemplatePart,
  getTheId,
  getTheTitle,
  homeUrl,
  html,
  type Markup,
} from 'parboil'

/** Goes inside recipe-content. The `<form>` is plain HTML, and works without the script. */
export default ({ maxRating, formId }: { maxRating: number; formId: string }): Markup => {
  const form = getForm('feedback')
  if (!form) return html`<form id="${formId}" autocomplete="off" hidden></form>`

  const { service, endpoint } = getOption('feedback')
  const isNetlify = service === 'netlify'
  const action = endpoint ?? homeUrl(isNetlify ? '/thank-you/' : '/api/feedback')
  const hidden = (name: string, value: unknown) =>
    html`<input type="hidden" name="${name}" value="${value}">`
  // Netlify keeps only the fields that it finds inside a form, and the stars stand outside.
  const netlify = [
    hidden('form-name', form.name),
    html`<input type="radio" name="rating" value="" hidden>`,
  ]
  const markup = html`
    <form id="${formId}" action="${action}" method="post" autocomplete="off" name="${isNetlify && form.name}" data-netlify="${isNetlify && 'true'}" netlify-honeypot="${isNetlify && '_gotcha'}">
      <p>${form.title} ${__('Your rating and note may be published under the name you give.')}</p>
      ${form.fields.map((field) => getTemplatePart('template-parts/field', null, { field }))}
      ${hidden('recipe', getTheId())} ${isNetlify ? netlify : hidden('_maxRating', maxRating)}
      <input type="text" name="_gotcha" hidden>
      <button type="submit">${form.submit ?? __('Send feedback')}</button>
    </form>`
  return html`
    <div is="feedback-form" inline-template :service="${service}" :open="!isCard || wasRated">
      <details @submit="send">
        <summary>${__('Feedback on {title}', { title: getTheTitle() })}</summary>
        ${markup}
        ${getTemplatePart('components/form-status', null, { thanks: form.thanks })}
      </details>
    </div>`
}
