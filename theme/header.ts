import {
  getMenu,
  getOption,
  getPosts,
  getPostTypeArchiveLink,
  getQueriedObject,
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

export default (): Markup => {
  const menu = getMenu('primary')
  return html`
    <a class="skip-link" href="#main">Skip to content</a>
    <header class="site-header">
      <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
      <nav aria-label="Site">
        <ul>${(menu.length > 0 ? menu : defaultMenu()).map(item)}</ul>
      </nav>
    </header>`
}
