import { html, paginateLinks, type Markup } from 'parboil'

export default (): Markup => html`
  <nav class="pagination" aria-label="Pages">${paginateLinks({ prevText: 'Newer', nextText: 'Older' })}</nav>`
