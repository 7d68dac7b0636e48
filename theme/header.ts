import { getOption, getPosts, homeUrl, html, type Markup } from 'parboil'

export default (): Markup => html`
  <a class="skip-link" href="#main">Skip to content</a>
  <header class="site-header">
    <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
    <nav aria-label="Site">
      <ul>
        <li><a href="${homeUrl()}">All recipes</a></li>
        ${getPosts({ type: 'page', limit: 5 }).map(
          (page) => html`<li><a href="${page.url}">${page.title}</a></li>`,
        )}
      </ul>
    </nav>
  </header>`
