import { __, html, type Markup } from 'parboil'

/** Goes inside feedback-form. Screen readers announce what appears in it. */
export default ({ thanks }: { thanks: string | null }): Markup => html`
  <div is="form-status" inline-template :status="status" :reason="reason">
    <div role="status">
      <p v-if="status === 'pending'">${__('Sending…')}</p>
      <p v-else-if="status === 'success'">${thanks ?? __('Thank you! Your feedback has been sent.')}</p>
      <p v-else-if="status === 'error'">${__('Sending failed.')} <span>{{ reason }}</span></p>
    </div>
  </div>`
