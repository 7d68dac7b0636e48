import { html, type Markup } from 'parboil'

/** An area's widgets, side by side where there is room. */
export default ({ widgets }: { widgets: Markup }): Markup =>
  html`<div class="widgets">${widgets}</div>`
