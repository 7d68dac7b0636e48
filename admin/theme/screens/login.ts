import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Frame } from '../lib/screen.js'

export default ({ frame }: { frame: Frame }): Markup => html`
  ${getTemplatePart('parts/title', null, { title: 'Log in', frame })}
  <form method="post" action="${homeUrl('login/')}" class="stack">
    <p class="field">
      <label for="password">Password</label>
      <input id="password" name="password" type="password" autocomplete="current-password" required autofocus>
    </p>
    <p><button class="primary">Log in</button></p>
  </form>`
