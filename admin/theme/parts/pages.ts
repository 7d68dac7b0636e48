import { html, type Markup } from 'parboil'
import type { Paged } from '../lib/screen.js'

export default ({ previous, next }: Paged<unknown>): Markup =>
  html`${
    (previous || next) &&
    html`
  <nav class="row" aria-label="Pages">
    ${previous && html`<a class="button" href="${previous}">Newer</a>`}
    ${next && html`<a class="button" href="${next}">Older</a>`}
  </nav>`
  }`
