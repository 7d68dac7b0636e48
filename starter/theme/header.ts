import {
  __,
  getMenu,
  getOption,
  getPosts,
  getPostTypeArchiveLink,
  homeUrl,
  html,
  type Markup,
} from 'parboil'

export default (): Markup => {
  const menu = getMenu('primary').flatMap((item) => [item, ...item.children])
  const recipes = getPostTypeArchiveLink('recipe')
  const pages = getPosts({ parent: null, orderBy: 'title', limit: 12 })
  const usual = recipes ? [{ url: recipes, title: __('All recipes') }, ...pages] : pages
  const links = menu.length > 0 ? menu : usual
  return html`
    <header class="masthead">
      <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
      <nav aria-label="${__('Site')}">${links.map(({ url, title }) => html`<a href="${url}">${title}</a>`)}</nav>
    </header>`
}
