import { __, getPost, getTheId, html, type Markup } from 'parboil'

/** Remembers the current recipe's ticks, and shows the button that clears them. */
export default (): Markup => html`
  <div is="recipe-ticks" inline-template hydrate="idle" :ids="${[getTheId(), ...getPost().formerIds]}">
    <button type="button" class="button is-plain" @click="save([])">${__('Clear ticks')}</button>
  </div>`
