import { __, addWebApp, getOption, html, type Markup } from 'parboil'

/** Makes the site installable and keeps its pages. It shows only what becomes of waiting messages. */
export default (): Markup => html`
  <div is="offline-support" inline-template hydrate="idle" worker="${getOption('offline') !== false && addWebApp('offline/app')}">
    <div aria-live="polite">
      <div v-for="notice in notices" class="offline-support__notice" role="status" :data-state="notice.state">
        <p>
          {{ ${{
            sent: __('Your message has been sent.'),
            refused: __('Your message could not be sent.'),
            unsure: __('Your message may not have arrived.'),
          }}[notice.state] ?? ${__('Your message is waiting to be sent.')} }}
          <q v-if="notice.text">{{ notice.text }}</q>
        </p>
        <button v-if="notice.state === 'refused' || notice.state === 'unsure'" type="button" class="button" @click="notice.reopen">${__('Back to the form')}</button>
        <button type="button" class="button is-plain" @click="notice.remove">{{ notice.state === 'sent' ? ${__('Close')} : ${__('Discard')} }}</button>
      </div>
    </div>
  </div>`
