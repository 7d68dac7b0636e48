import { __, html, type Markup } from 'parboil'

/** A timer of the reader's own. It links to `url`, under the name `recipe`. */
export default ({ recipe, url }: { recipe?: string; url?: string } = {}): Markup => html`
  <div is="timer-form" inline-template hydrate="idle" default-name="${__('Timer')}" recipe="${recipe}" url="${url}">
    <div class="needs-script">
      <button ref="opener" type="button" class="button is-plain" :aria-expanded="isOpen" @click="toggle">${__('Set a timer')}</button>
      <form v-if="isOpen" @submit.prevent="start">
        <label>${__('Minutes')} <input ref="field" type="number" min="0.1" max="1440" step="any" inputmode="decimal" required></label>
        <label>${__('What for')} <input v-model="name" type="text" maxlength="80"></label>
        <button type="submit" class="button">${__('Start')}</button>
      </form>
    </div>
  </div>`
