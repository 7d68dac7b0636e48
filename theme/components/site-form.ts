import { __, getForm, getOption, getTemplatePart, html, type Markup } from 'parboil'
import { formAction, hiddenFields } from '../lib/form-target.js'

interface Args {
  /** The form's name in site.yml. */
  name: string
  title?: string
  hideTitle?: boolean
  button?: string
  thanks?: string
  /** What the fields start with, by name. */
  values?: Record<string, string | string[] | boolean>
}

/** A named form. It can be on a page several times, and each keeps a draft of its own. */
export default ({ name, values, hideTitle, ...own }: Args): Markup | null => {
  if (name === 'feedback') {
    throw new Error(
      'The form "feedback" is only for recipes. Add another under forms: in site.yml.',
    )
  }
  if (name === 'post-comment') return getTemplatePart('template-parts/comment-form')
  const form = getForm(name)
  if (!form) return null

  const { service } = getOption('feedback')
  const isNetlify = service === 'netlify'
  const title = own.title ?? form.title
  const thanks = own.thanks ?? form.thanks ?? __('Thank you! Your message has been sent.')
  const draft = [name, own.title, values && JSON.stringify(values)].filter(Boolean).join(':')
  const heading = title && !hideTitle && html`<h2>${title}</h2>`
  const fields = getTemplatePart('components/form-fields', null, { form, values })
  return html`
    <div is="site-form" inline-template hydrate="idle" draft="${draft}">
      <form
        ref="form"
        action="${formAction()}"
        method="post"
        aria-label="${title}"
        data-service="${service}"
        name="${isNetlify ? name : null}"
        data-netlify="${isNetlify ? 'true' : null}"
        netlify-honeypot="${isNetlify ? '_gotcha' : null}"
        :data-draft="draft"
        @input="edit"
        @submit.prevent="send"
      >
        ${heading}${fields}${hiddenFields(name)}
        <button type="submit" class="button" :aria-disabled="isBusy">${own.button ?? form.submit ?? __('Send')}</button>
        <div v-if="isUsed">${getTemplatePart('components/form-status', null, { thanks })}</div>
      </form>
    </div>`
}
