import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Screen } from './lib/screen.js'

export default ({ name, frame }: Pick<Screen, 'name' | 'frame'>): Markup => {
  const link = (path: string, text: string, isHere: boolean) =>
    html`<a href="${homeUrl(path)}" aria-current="${isHere ? 'page' : 'false'}">${text}</a>`
  return html`
    <header class="top">
      <a class="site" href="${frame.site.url}">${frame.site.title}</a>
      ${
        frame.canWrite &&
        html`
        <nav aria-label="Dashboard">
          ${link('', 'Inbox', name === 'inbox')}
          ${link('recipes/', 'Recipes', name === 'posts' || name === 'edit')}
          ${link('settings/', 'Settings', name === 'settings')}
        </nav>`
      }
      ${
        frame.token &&
        html`
        <form method="post" action="${homeUrl('logout/')}">
          ${getTemplatePart('parts/token', null, frame)}
          <button>Log out</button>
        </form>`
      }
    </header>`
}
