import {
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
  if (isCategory()) return 'Category'
  if (isTag()) return 'Tag'
  return isAuthor() ? 'Author' : 'Archive'
}

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <header class="page-header">
      <p>${kind()}</p>
      <h1>${getTheArchiveTitle()}</h1>
    </header>
    ${getTemplatePart('template-parts/loop')}
  </main>
  ${getFooter()}`
