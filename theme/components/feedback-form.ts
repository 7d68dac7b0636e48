import {
  __,
  getForm,
  getOption,
  getPermalink,
  getTemplatePart,
  getTheId,
  getTheTitle,
  html,
  type Markup,
  type ThemeForm,
} from 'parboil'
import { formAction, hiddenFields } from '../lib/form-target.js'

function contents(form: ThemeForm, isCard: boolean): Markup {
  const hint = form.title ?? __('Send your rating to the author, with a note if you like.')
  return html`${[
    (form.title || !isCard) &&
      html`<p class="feedback-form__hint${form.title ? '' : ' is-for-stars'}">${hint}</p>`,
    html`<p class="feedback-form__hint">${__('Your rating and note may be published under the name you give.')}</p>`,
    getTemplatePart('components/form-fields', null, { form }),
    hiddenFields(form.name, getTheId()),
    html`<button type="submit" class="button" :aria-disabled="isBusy">${form.submit ?? __('Send feedback')}</button>`,
    // A site's own recipe-content may have no closeForm, and then gets no button.
    isCard &&
      html`<button v-if="$attrs.onDismiss" type="button" class="feedback-form__close" @click="isReopened = false; $emit('dismiss')">${__('Close')}</button>`,
    getTemplatePart('components/form-status', null, { thanks: form.thanks ?? undefined }),
  ]}`
}

/** A card's form needs the script. A reader without it gets this instead. */
const link = (): Markup =>
  html`<a class="feedback-link" href="${getPermalink()}#rate-recipe">${__('Rate it on its page')}</a>`

/**
 * It is empty until its script has run, and meanwhile a disabled button keeps Enter on a star from
 * sending it. It has no name, since a landmark for each card would bury those of the page.
 */
const onCard = (form: ThemeForm): Markup => html`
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
      v-bind="isLive ? ${{ action: formAction(), method: 'post', 'data-service': getOption('feedback').service }} : {}"
      autocomplete="off"
      :class="{ 'is-live': isLive, 'is-closed': isLive && !isOpen && !isReopened }"
      @input="edit"
      @submit.prevent="send"
    >
      <template v-if="isLive">${contents(form, true)}</template>
      <button v-else type="submit" disabled hidden></button>
    </form>
  </div>`

function onPage(form: ThemeForm): Markup {
  const { service } = getOption('feedback')
  const isNetlify = service === 'netlify'
  // The stylesheet shows the form while this is open, so it needs no script.
  const ask =
    form.fields.some(({ name }) => name === 'message') &&
    html`<details class="feedback-ask"><summary>${__('Ask a question or leave a note')}</summary></details>`
  return html`
    ${ask}
    <div
      is="feedback-form"
      inline-template
      hydrate="idle"
      :id="formId"
      :draft="${`feedback:${getTheId()}`}"
      :rating="rating"
      :is-open="isFormOpen"
    >
      <form
        ref="form"
        action="${formAction()}"
        method="post"
        autocomplete="off"
        aria-label="${__('Feedback on {title}', { title: getTheTitle() })}"
        data-service="${service}"
        name="${isNetlify ? form.name : null}"
        data-netlify="${isNetlify ? 'true' : null}"
        netlify-honeypot="${isNetlify ? '_gotcha' : null}"
        :class="{ 'is-live': isLive, 'is-closed': isLive && !isOpen && !isReopened }"
        @input="edit"
        @submit.prevent="send"
      >${contents(form, false)}</form>
    </div>`
}

/**
 * Goes inside recipe-content, whose stars join this form by its id. `autocomplete="off"` stops the
 * browser from restoring an outdated star after Back; the text fields opt in again.
 */
export default ({ isArchiveItem = false } = {}): Markup => {
  const form = getForm('feedback')
  // With feedback off, a form that sends nothing still makes each recipe's stars a group.
  if (!form) return html`<form :id="formId" method="dialog" autocomplete="off" hidden></form>`
  return isArchiveItem ? html`${link()}${onCard(form)}` : onPage(form)
}
