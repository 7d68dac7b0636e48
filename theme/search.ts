import {
  getFooter,
  getHeader,
  getOption,
  getTemplatePart,
  getTerms,
  html,
  type Markup,
} from 'parboil'

const HEADINGS = { category: 'Categories', cuisine: 'Cuisines', tag: 'Tags', author: 'Authors' }

export default (): Markup => {
  const own = getOption('taxonomies').map((name): [string, string] => [
    name,
    name.charAt(0).toUpperCase() + name.slice(1),
  ])
  const groups = [...new Map([...own, ...Object.entries(HEADINGS)])]
    .map(([taxonomy, heading]) => ({ heading, terms: getTerms(taxonomy) }))
    .filter(({ terms }) => terms.length > 0)
  return html`
    ${getHeader()}
    <main id="main">
      <header class="page-header">
        <h1>Find a recipe</h1>
      </header>
      ${groups.length === 0 && html`<p>There are no topics here yet.</p>`}
      ${groups.map(
        ({ heading, terms }) => html`
          <h2>${heading}</h2>
          ${getTemplatePart('template-parts/terms', null, { terms })}`,
      )}
    </main>
    ${getFooter()}`
}
