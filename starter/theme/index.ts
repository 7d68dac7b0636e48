import {
  __,
  getFooter,
  getHeader,
  getOption,
  getTemplatePart,
  getTheArchiveTitle,
  havePosts,
  homeUrl,
  html,
  isFrontPage,
  type Markup,
} from 'parboil'

/** Lists, archives, and every other page that has no template of its own. */
export default (): Markup => html`
  ${getHeader()}
  <main>
    <h1>${isFrontPage() ? getOption('description') || __('Latest recipes') : getTheArchiveTitle()}</h1>
    ${havePosts() ? getTemplatePart('template-parts/loop') : html`<a href="${homeUrl()}">${__('Back to the recipes')}</a>`}
  </main>
  ${getFooter()}`
