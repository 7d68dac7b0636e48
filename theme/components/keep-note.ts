import { __, getPost, getTheId, html, type Markup } from 'parboil'

/** The field is not prerendered, or what is typed early would replace the stored note. */
export default (): Markup => html`
  <div is="keep-note" inline-template hydrate="idle" class="needs-script" :ids="${[getTheId(), ...getPost().formerIds]}">
    <template v-if="note || isEditing">
      <label>${__('Your private note')} <textarea ref="field" v-model="note" rows="3"></textarea></label>
      <p v-if="isUnsaved" role="alert">${__('This could not be saved: your browser’s storage is full or blocked.')} ${__('Copy your note before you leave.')}</p>
      <p v-else>${__('It is saved as you type, in this browser only.')}</p>
      <blockquote v-if="note">{{ note }}</blockquote>
    </template>
    <button v-else type="button" class="button is-plain" @click="edit">${__('Add a private note')}</button>
  </div>`
