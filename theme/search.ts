import {
  __,
  getFooter,
  getHeader,
  getOption,
  getPosts,
  getTemplatePart,
  getTerms,
  html,
  type Markup,
} from 'parboil'

export default (): Markup => {
  const own = getOption('taxonomies').map((name): [string, string] => [
    name,
    name.charAt(0).toUpperCase() + name.slice(1),
  ])
  const headings = {
    category: __('Categories'),
    cuisine: __('Cuisines'),
    tag: __('Tags'),
    author: __('Authors'),
  }
  const groups = [...new Map([...own, ...Object.entries(headings)])]
    .map(([taxonomy, heading]) => ({ heading, terms: getTerms(taxonomy) }))
    .filter(({ terms }) => terms.length > 0)
  const total = getPosts().length
  return html`
    ${getHeader()}
    <main id="main">
      <header class="page-header">
        <h1>${__('Find a recipe')}</h1>
      </header>
      ${total > 0 && getTemplatePart('components/recipe-finder', null, { total })}
      <div id="index">
        ${groups.length === 0 && html`<p>${__('There are no topics here yet.')}</p>`}
        ${groups.map(
          ({ heading, terms }) => html`
            <h2>${heading}</h2>
            ${getTemplatePart('template-parts/terms', null, { terms, showCounts: true })}`,
        )}
      </div>
      ${getTemplatePart('components/quick-view')}
    </main>
    ${getFooter()}`
}
