import { __, html, type Markup } from 'parboil'

export default (): Markup => html`
  <div is="print-button" inline-template>
    <button type="button" class="button is-plain" @click="print">${__('Print')}</button>
  </div>`
