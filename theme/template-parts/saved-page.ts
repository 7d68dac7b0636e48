import { __, addToHead, getFooter, getHeader, getTemplatePart, html, type Markup } from 'parboil'

/** The template of /saved/. */
export default (): Markup => {
  addToHead(html`<meta name="robots" content="noindex">`)
  return html`
    ${getHeader()}
    <main id="main">
      <article class="entry is-narrow">
        <header class="page-header">
          <h1>${__('Saved recipes')}</h1>
        </header>
        ${getTemplatePart('components/keep-list')}
        ${getTemplatePart('components/ratings-file')}
      </article>
    </main>
    ${getFooter()}`
}
