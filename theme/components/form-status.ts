import { __, html, type Markup } from 'parboil'

/**
 * Goes inside a form that supplies `status`, `failure` and `retry`. The live region is there from
 * the start, empty, because screen readers announce only changes to a region that they know.
 * A form waits for a connection only if `data-shows-queued` promises that the reader is told.
 */
export default ({ thanks = __('Thank you! Your feedback has been sent.') } = {}): Markup => html`
  <div is="form-status" inline-template :status="status" :failure="failure" @retry="retry">
    <div role="status" aria-live="polite" data-shows-queued>
      <div v-if="status === 'pending'" class="form-status__message">${__('Sending…')}</div>
      <div v-else-if="status === 'success'" class="form-status__message is-success">
        ${thanks}
      </div>
      <div v-else-if="status === 'queued'" class="form-status__message">
        ${__('There is no connection. Your message is kept, and will be sent when you are next on this site with one.')}
      </div>
      <div v-else-if="status === 'error'" class="form-status__message is-error">
        <p v-if="failure.kind === 'timeout'">${__('Sending failed: the server took too long to answer.')}</p>
        <p v-else-if="failure.kind === 'network'">
          ${__('Sending failed: the server could not be reached. Check your connection.')}
        </p>
        <p v-else-if="failure.message">{{ ${__('Sending failed.')} }} {{ failure.message }}</p>
        <p v-else>{{ ${__('Sending failed: the server gave an unexpected answer (HTTP {status}).')}.replace('{status}', failure.status) }}</p>
        <button type="button" class="button" @click="$emit('retry')">${__('Try again')}</button>
      </div>
    </div>
  </div>`
