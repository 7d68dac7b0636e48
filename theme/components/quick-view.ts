import { __, html, type Markup } from 'parboil'

/** The dialog in which links that have `data-quick-view` open. One serves a whole page. */
export default (): Markup => html`
  <div is="quick-view" inline-template>
    <dialog ref="dialog" aria-label="${__('Quick view')}" @close="url = ''">
      <div class="quick-view__bar">
        <a v-if="url" ref="fullPage" :href="url">${__('Open the full page')}</a>
        <button type="button" class="button" autofocus @click="dialog.close()">${__('Close')}</button>
      </div>
      <fetch-component :url="url">
        <template #loading><p role="status">${__('Loading…')}</p></template>
        <template #error="{ retry }">
          <p role="alert">${__('This could not be loaded. Check your connection.')}</p>
          <button type="button" class="button" @click="retry">${__('Try again')}</button>
        </template>
      </fetch-component>
    </dialog>
  </div>`
