import { __, getTheTitle, html, isSingular, type Markup } from 'parboil'

/** The model that the tray is copied from: plain markup, found by `data-part`. */
const model = (): Markup => html`
  <p role="alert" hidden>${__('The timer could not be started. Check your connection and reload.')}</p>
  <div hidden>
    <section class="timer-tray" aria-label="${__('Timers')}" data-done="${__('Time is up')}">
      <div class="screen-reader-text" aria-live="assertive" data-part="alert"></div>
      <div class="timer" role="group">
        <b role="timer" data-part="clock"></b>
        <span><span data-part="name"></span><small data-part="recipe"></small></span>
        <button type="button" class="button is-plain" data-part="pause" data-running="${__('Pause')}" data-paused="${__('Resume')}">${__('Pause')}</button>
        <button type="button" class="button is-plain" data-part="cancel" data-running="${__('Cancel')}" data-done="${__('Dismiss')}">${__('Cancel')}</button>
      </div>
    </section>
  </div>`

/** Timers for the steps around it. Outside a recipe, it shows those that are already running. */
export default (): Markup => html`
  <div is="kitchen-timers" inline-template>
    <div data-hint="${__('Start a timer')}" data-recipe="${isSingular() && getTheTitle()}">${model()}</div>
  </div>`
