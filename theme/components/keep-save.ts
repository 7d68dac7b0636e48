import { __, getPermalink, getPost, getTheId, getTheTitle, html, type Markup } from 'parboil'
import { savedLink } from '../lib/saved-page.js'

/** Saves the current recipe, if the site has the page that shows the saved ones. */
export default (): Markup | null => {
  const list = savedLink()
  if (!list) return null
  return html`
    <div is="keep-save" inline-template hydrate="idle" :ids="${[getTheId(), ...getPost().formerIds]}" url="${getPermalink()}" title="${getTheTitle()}">
      <button type="button" class="button is-plain" :aria-pressed="!!saved" @click="toggle">${__('Save')}</button>
      <p v-if="isKept === false" role="alert">${__('This could not be saved: your browser’s storage is full or blocked.')}</p>
      <p v-else-if="isKept && saved"><a href="${list}">${__('Saved recipes')}</a></p>
    </div>`
}
