import {
  __,
  getForm,
  getLogoUrl,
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
import { linkTo, LIST_PATH } from './lib/shopping-pages.js'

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
  return url ? [{ title: __('All recipes'), url, isCurrent, children: [] }, ...items] : items
}

const item = ({ title, url, isCurrent, children }: MenuItem): Markup => html`
  <li>
    <a href="${url}" aria-current="${isCurrent ? 'page' : null}">${title}</a>
    ${children.length > 0 && html`<ul class="sub-menu">${children.map(item)}</ul>`}
  </li>`

function brand(): Markup {
  const [logo, title] = [getLogoUrl(), getOption('title')]
  return html`<a class="site-title" href="${homeUrl()}">${logo ? html`<img src="${logo}" alt="${title}">` : title}</a>`
}

const search = (): Markup => html`
  <a class="site-header__search" href="${homeUrl('/search/')}">
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0m-2 5 6 6" /></svg>
    <span class="screen-reader-text">${__('Find a recipe')}</span>
  </a>`

function basket(): Markup | null {
  const url = linkTo(LIST_PATH)
  if (!url) return null
  return html`
    <a class="site-header__list" href="${url}">
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 10h18l-2 10H5zm5 0 3-6m5 6-3-6m-3 10v3m4-3v3" /></svg>
      <span class="screen-reader-text">${__('Shopping list')}</span>
    </a>`
}

/** The links follow the `<details>` that opens them, so that a wide screen can simply show them. */
const menu = (items: MenuItem[]): Markup => html`
  <details class="site-header__menu" name="site-header">
    <summary>
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 6h18M3 12h18M3 18h18" /></svg>
      <span class="screen-reader-text">${__('Menu')}</span>
    </summary>
  </details>
  <nav aria-label="${__('Site')}">
    <ul>${items.map(item)}</ul>
  </nav>`

function suggestion(): Markup | null {
  const form = getForm('suggest')
  if (!form) return null
  const title = form.title ?? __('Suggest a recipe')
  return html`
    <details class="site-header__suggest" name="site-header">
      <summary>
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M4 4h16v13H10l-4 4v-4H4zm8 3.5v6m-3-3h6" /></svg>
        <span>${title}</span>
      </summary>
      ${getTemplatePart('components/site-form', null, { name: 'suggest', title })}
    </details>`
}

export default (): Markup => {
  const primary = getMenu('primary')
  return html`
    <a class="skip-link" href="#main">${__('Skip to content')}</a>
    <div is="site-header" inline-template>
      <header ref="header">
        ${brand()}
        ${menu(primary.length > 0 ? primary : defaultMenu())}
        ${suggestion()}
        ${basket()}
        ${search()}
      </header>
    </div>`
}
