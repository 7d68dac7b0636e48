import {
  getFooter,
  getHeader,
  getTemplatePart,
  getTheTitle,
  html,
  theContent,
  type Markup,
} from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    <article class="entry is-narrow">
      <header class="page-header">
        <h1>${getTheTitle()}</h1>
      </header>
      <div class="entry-content">${theContent()}</div>
      ${getTemplatePart('template-parts/page-forms')}
    </article>
    ${getTemplatePart('template-parts/reviews')}
    ${getTemplatePart('template-parts/comment-form')}
  </main>
  ${getFooter()}`
