import { __, getTheId, getTheTitle, html, type Markup } from 'parboil'
import { shortHash } from '../lib/line-keys.js'

/** Plain markup, which costs no JavaScript until it opens. The component finds it by `data-cook`. */
const view = (id: string): Markup => html`
  <button type="button" class="button" id="${id}" data-cook="open">${__('Cook mode')}</button>
  <p role="alert" hidden>${__('This could not be loaded. Check your connection.')}</p>
  <dialog class="cook-view" aria-labelledby="${id}">
    <div class="cook-view__bar">
      <b>${getTheTitle()}</b>
      <button type="button" class="button is-plain" data-cook="close">${__('Close')}</button>
    </div>
    <div class="cook-view__main">
      <details><summary>${__('Ingredients')}</summary><div data-cook="ingredients"></div></details>
      <div data-cook="step" tabindex="0" aria-live="polite" aria-atomic="true" data-count="${__('Step {number} of {total}', { number: '{number}', total: '{total}' })}"></div>
    </div>
    <div class="cook-view__bar">
      <button type="button" class="button is-plain" data-cook="back">${__('Back')}</button>
      <button type="button" class="button" data-cook="next" data-last="${__('Finish')}" data-more="${__('Next step')}">${__('Next step')}</button>
    </div>
  </dialog>`

export default (): Markup =>
  html`<div is="cook-mode" inline-template hydrate="idle"><div>${view(`cook-${shortHash(getTheId())}`)}</div></div>`
