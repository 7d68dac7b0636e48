import { html, type Markup } from 'parboil'
import type { Frame } from '../lib/screen.js'

export default ({ token }: Frame): Markup =>
  html`${token && html`<input type="hidden" name="token" value="${token}">`}`
