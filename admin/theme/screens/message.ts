import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Frame } from '../lib/screen.js'

export default (screen: { title: string; frame: Frame }): Markup => html`
  ${getTemplatePart('parts/title', null, screen)}
  <p><a href="${homeUrl()}">Go to the inbox</a></p>`
