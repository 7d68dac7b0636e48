import {
  __,
  getPermalink,
  getTemplatePart,
  getTheTitle,
  homeUrl,
  html,
  isSingular,
  type Markup,
} from 'parboil'

/** The model that the tray is copied from: plain markup, found by `data-part`. */
const model = (): Markup => html`
  <p role="alert" hidden>${__('The timer could not be started. Check your connection and try again.')}</p>
  <div hidden>
    <section class="timer-tray" aria-label="${__('Timers')}" data-done="${__('Time is up')}">
      <div class="screen-reader-text" aria-live="assertive" data-part="alert"></div>
      <div class="timer" role="group">
        <b role="timer" data-part="clock"></b>
        <span><span data-part="name"></span><small><a href="${homeUrl()}" data-part="recipe"></a></small></span>
        <div hidden><button type="button" class="button is-plain" data-part="extend">${__('+1 minute')}</button></div>
        <button type="button" class="button is-plain" data-part="pause" data-running="${__('Pause')}" data-paused="${__('Resume')}">${__('Pause')}</button>
        <button type="button" class="button is-plain" data-part="cancel" data-running="${__('Cancel')}" data-done="${__('Dismiss')}">${__('Cancel')}</button>
      </div>
    </section>
  </div>`

/** Timers for the steps around it. Outside a recipe, it shows those that are already running. */
export default ({ hasForm = false, isInFooter = false } = {}): Markup => {
  const link = isSingular() && !isInFooter ? { recipe: getTheTitle(), url: getPermalink() } : {}
  return html`
    <div is="kitchen-timers" inline-template hydrate="idle">
      <div data-hint="${__('Start a timer')}" data-recipe="${link.recipe}" data-url="${link.url}">${model()}</div>
    </div>
    ${hasForm && getTemplatePart('components/timer-form', null, link)}`
}
