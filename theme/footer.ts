import { getOption, homeUrl, html, type Markup } from 'parboil'

export default (): Markup => html`
  <footer class="site-footer">
    <a href="${homeUrl()}">${getOption('title')}</a>
    <span>Made with Parboil</span>
  </footer>`
