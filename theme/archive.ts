import {
  __,
  getFooter,
  getHeader,
  getQueriedObject,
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

function description(): Markup | null {
  const subject = getQueriedObject()
  const text = subject && 'description' in subject && subject.description
  return text ? html`<p>${text}</p>` : null
}

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header is-centered">
      <div class="kicker">${kind()}</div>
      <h1>${getTheArchiveTitle()}</h1>
      ${description()}
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
