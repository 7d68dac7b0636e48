import { getFooter, getHeader, getPostType, getTemplatePart, html, type Markup } from 'parboil'

export default (): Markup => html`
  ${getHeader()}
  <main id="main">
    ${
      getPostType() === 'recipe'
        ? getTemplatePart('components/recipe-content')
        : html`<article class="entry">${getTemplatePart('template-parts/content')}</article>`
    }
    ${getTemplatePart('template-parts/reviews')}
    ${getTemplatePart('template-parts/comment-form')}
    ${getTemplatePart('template-parts/related')}
  </main>
  ${getFooter()}`
