import { __, html, type Markup } from 'parboil'

/** How copying went. It goes inside a component that has `isCopied` and `refused`. */
export default ({ done }: { done: string }): Markup => html`
  <div aria-live="polite">
    <p v-if="isCopied">${done}</p>
    <label v-if="refused">${__('Your browser would not copy this. Select it and copy it yourself.')} <textarea readonly rows="3" :value="refused"></textarea></label>
  </div>`
