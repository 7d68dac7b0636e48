import { __, html, type Markup } from 'parboil'

export default (): Markup => html`
  <div is="print-button" inline-template hydrate="idle">
    <button type="button" class="button is-plain" @click="print">${__('Print')}</button>
  </div>`
