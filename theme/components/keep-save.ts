import { __, getPermalink, getPost, getTheId, getTheTitle, html, type Markup } from 'parboil'

/** Saves the current recipe. keep-list shows the saved ones. */
export default (): Markup => html`
  <div is="keep-save" inline-template hydrate="idle" :ids="${[getTheId(), ...getPost().formerIds]}" url="${getPermalink()}" title="${getTheTitle()}">
    <button type="button" class="button is-plain" :aria-pressed="!!saved" @click="toggle">${__('Save')}</button>
    <p v-if="hasFailed" role="alert">${__('This could not be saved: your browser’s storage is full or blocked.')}</p>
  </div>`
