import { __, getTemplatePart, getTheTitle, html, type Markup } from 'parboil'

/** Copies the current recipe's ingredients, at the reader's scale and units. */
export default (): Markup => html`
  <div is="keep-copy" inline-template hydrate="idle" class="needs-script" title="${getTheTitle()}">
    <button type="button" class="button is-plain" @click="copyIngredients">${__('Copy ingredients')}</button>
    ${getTemplatePart('template-parts/copy-status', null, { done: __('Ingredients copied.') })}
  </div>`
