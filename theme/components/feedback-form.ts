import {
  __,
  getForm,
  getOption,
  getTemplatePart,
  getTheId,
  getTheTitle,
  html,
  type Markup,
} from 'parboil'
import { formAction, hiddenFields } from '../lib/form-target.js'

/**
 * Goes inside recipe-content, whose stars join this form by its id. `autocomplete="off"` stops the
 * browser from restoring an outdated star after Back; the text fields opt in again.
 */
export default ({ isArchiveItem = false } = {}): Markup => {
  const form = getForm('feedback')
  // With feedback off, a form that sends nothing still makes each recipe's stars a group.
  if (!form) return html`<form :id="formId" method="dialog" autocomplete="off" hidden></form>`

  const { service } = getOption('feedback')
  const isNetlify = service === 'netlify'
  const hint = form.title ?? __('Send your rating to the author, with a note if you like.')
  const notice = __('Your rating and note may be published under the name you give.')
  // A name makes a form a landmark, and one for each card would bury those of the page.
  const landmark = isArchiveItem ? null : __('Feedback on {title}', { title: getTheTitle() })
  // The stylesheet shows the form while this is open, so it needs no script.
  const ask =
    !isArchiveItem &&
    form.fields.some(({ name }) => name === 'message') &&
    html`<details class="feedback-ask"><summary>${__('Ask a question or leave a note')}</summary></details>`
  // A site's own recipe-content may have no closeForm, and then gets no button.
  return html`
    ${ask}
    <div
      is="feedback-form"
      inline-template
      :id="formId"
      :draft="${`feedback:${getTheId()}`}"
      :rating="rating"
      :is-open="isFormOpen"
      v-on="{ dismiss: $.setupState.closeForm }"
    >
      <form
        ref="form"
        action="${formAction()}"
        method="post"
        autocomplete="off"
        aria-label="${landmark}"
        data-service="${service}"
        name="${isNetlify ? form.name : null}"
        data-netlify="${isNetlify ? 'true' : null}"
        netlify-honeypot="${isNetlify ? '_gotcha' : null}"
        :class="{ 'is-live': isLive, 'is-closed': isLive && !isOpen && !isReopened }"
        @input="edit"
        @submit.prevent="send"
      >
        ${[
          (form.title || !isArchiveItem) &&
            html`<p class="feedback-form__hint${form.title ? '' : ' is-for-stars'}">${hint}</p>`,
          html`<p class="feedback-form__hint">${notice}</p>`,
          getTemplatePart('components/form-fields', null, { form }),
          hiddenFields(form.name, getTheId()),
        ]}
        <button type="submit" class="button" :aria-disabled="isBusy">${form.submit ?? __('Send feedback')}</button>
        ${isArchiveItem && html`<button v-if="isLive && $attrs.onDismiss" type="button" class="feedback-form__close" @click="isReopened = false; $emit('dismiss')">${__('Close')}</button>`}
        ${getTemplatePart('components/form-status', null, { thanks: form.thanks ?? undefined })}
      </form>
    </div>`
}
