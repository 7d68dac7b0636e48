import { __, html, paginateLinks, type Markup } from 'parboil'

export default (): Markup => html`
  <nav class="pagination" aria-label="${__('Pages')}">${paginateLinks({ prevText: __('Newer'), nextText: __('Older') })}</nav>`
