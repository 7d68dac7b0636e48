import {
  __,
  getFooter,
  getHeader,
  getTemplatePart,
  getTheArchiveTitle,
  html,
  isAuthor,
  isCategory,
  isTag,
  type Markup,
} from 'parboil'

function kind(): string {
  if (isCategory()) return __('Category')
  if (isTag()) return __('Tag')
  return isAuthor() ? __('Author') : __('Archive')
}

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header is-centered">
      <div class="kicker">${kind()}</div>
      <h1>${getTheArchiveTitle()}</h1>
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
