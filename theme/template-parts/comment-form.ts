import {
  __,
  commentsOpen,
  getForm,
  getOption,
  getTemplatePart,
  getTheId,
  html,
  type Markup,
} from 'parboil'
import { formAction, hiddenFields } from '../lib/form-target.js'

/** The form under a post or page that takes comments. */
export default (): Markup | null => {
  const form = commentsOpen() && getForm('post-comment')
  if (!form) return null

  const { service } = getOption('feedback')
  const isNetlify = service === 'netlify'
  const title = form.title ?? __('Write a comment')
  const thanks = form.thanks ?? __('Thank you! Your comment will show once it has been approved.')
  return html`
    <div class="comment-form" id="respond">
      <div is="site-form" inline-template draft="${`${form.name}:${getTheId()}`}">
        <form
          ref="form"
          action="${formAction()}"
          method="post"
          aria-label="${title}"
          data-service="${service}"
          name="${isNetlify ? form.name : null}"
          data-netlify="${isNetlify ? 'true' : null}"
          netlify-honeypot="${isNetlify ? '_gotcha' : null}"
          @input="edit"
          @submit.prevent="send"
        >
          <h2>${title}</h2>
          <p class="comment-form__hint">${__('Your comment may be published under the name you give.')}</p>
          ${getTemplatePart('components/form-fields', null, { form })}
          ${hiddenFields(form.name)}
          <input type="hidden" name="recipe" value="${getTheId()}">
          <button type="submit" class="button" :aria-disabled="isBusy">${form.submit ?? __('Send comment')}</button>
          <div v-if="isUsed">${getTemplatePart('components/form-status', null, { thanks })}</div>
        </form>
      </div>
    </div>`
}
