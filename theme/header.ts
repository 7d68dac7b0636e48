import {
  getForm,
  getMenu,
  getOption,
  getPosts,
  getPostTypeArchiveLink,
  getQueriedObject,
  getTemplatePart,
  homeUrl,
  html,
  isFrontPage,
  isPostTypeArchive,
  type Markup,
  type MenuItem,
} from 'parboil'

/** Without a `primary` menu in site.yml: the recipes, then the pages at the top level. */
function defaultMenu(): MenuItem[] {
  const pages = getPosts({ type: 'page', parent: null, orderBy: 'title', limit: 12 })
  const items = pages.map((page) => ({
    title: page.title,
    url: page.url,
    isCurrent: page === getQueriedObject(),
    children: [],
  }))
  const hasFrontPage = getOption('frontPage') !== null
  const url = hasFrontPage ? getPostTypeArchiveLink('recipe') : homeUrl()
  const isCurrent = hasFrontPage ? isPostTypeArchive('recipe') : isFrontPage()
  return url ? [{ title: 'All recipes', url, isCurrent, children: [] }, ...items] : items
}

const item = ({ title, url, isCurrent, children }: MenuItem): Markup => html`
  <li>
    <a href="${url}" aria-current="${isCurrent ? 'page' : null}">${title}</a>
    ${children.length > 0 && html`<ul class="sub-menu">${children.map(item)}</ul>`}
  </li>`

/** The links follow the `<details>` that opens them, so that a wide screen can simply show them. */
const menu = (items: MenuItem[]): Markup => html`
  <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
  <details class="site-header__menu" name="site-header">
    <summary>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M3 6h18M3 12h18M3 18h18" /></svg>
      <span class="screen-reader-text">Menu</span>
    </summary>
  </details>
  <nav aria-label="Site">
    <ul>${items.map(item)}</ul>
  </nav>`

function suggestion(): Markup | null {
  const form = getForm('suggest')
  if (!form) return null
  const title = form.title ?? 'Suggest a recipe'
  return html`
    <details class="site-header__suggest" name="site-header">
      <summary>${title}</summary>
      ${getTemplatePart('components/site-form', null, { name: 'suggest', title, hideTitle: true })}
    </details>`
}

export default (): Markup => {
  const primary = getMenu('primary')
  return html`
    <a class="skip-link" href="#main">Skip to content</a>
    <div is="site-header" inline-template>
      <header ref="header">
        ${menu(primary.length > 0 ? primary : defaultMenu())}
        ${suggestion()}
      </header>
    </div>`
}
