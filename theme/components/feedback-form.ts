import { getTemplatePart, getTheId, getTheTitle, homeUrl, html, type Markup } from 'parboil'

/**
 * Goes inside recipe-content, whose stars join this form by its id. `autocomplete="off"` stops the
 * browser from restoring an outdated star after Back; the text fields opt in again.
 */
export default (): Markup => html`
  <div is="feedback-form" inline-template :id="formId" :rating="rating" :is-open="isFormOpen">
    <form
      ref="form"
      action="${homeUrl('/api/feedback')}"
      method="post"
      autocomplete="off"
      aria-label="Feedback on ${getTheTitle()}"
      :class="{ 'is-live': isLive, 'is-closed': isLive && !isOpen }"
      @submit.prevent="send"
    >
      <input type="hidden" name="recipe" value="${getTheId()}">
      <p class="feedback-form__hint">Send your rating to the author, with a note if you like.</p>
      <p>
        <label :for="fieldId('name')">Name</label>
        <input
          :id="fieldId('name')"
          type="text"
          name="name"
          autocomplete="name"
          v-model="fields.name"
          :readonly="status === 'pending'"
          :aria-invalid="isRefused('name')"
        >
      </p>
      <p>
        <label :for="fieldId('subject')">Subject</label>
        <input
          :id="fieldId('subject')"
          type="text"
          name="subject"
          autocomplete="on"
          v-model="fields.subject"
          :readonly="status === 'pending'"
          :aria-invalid="isRefused('subject')"
        >
      </p>
      <p>
        <label :for="fieldId('message')">Message</label>
        <textarea
          :id="fieldId('message')"
          name="message"
          rows="4"
          autocomplete="on"
          v-model="fields.message"
          :readonly="status === 'pending'"
          :aria-invalid="isRefused('message')"
        ></textarea>
      </p>
      <button type="submit" class="button" :aria-disabled="!canSend">Send feedback</button>
      ${getTemplatePart('components/form-status')}
    </form>
  </div>`
