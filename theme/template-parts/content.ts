import {
  getField,
  getTemplatePart,
  getThePostThumbnailUrl,
  getTheTerms,
  getTheTitle,
  html,
  theContent,
  theDescription,
  type Markup,
} from 'parboil'

/** The whole of the current post. */
export default (): Markup => {
  const picture = getField('image') ? getThePostThumbnailUrl() : null
  const description = theDescription()
  const terms = ['category', 'cuisine', 'tag'].flatMap((taxonomy) => getTheTerms(taxonomy))
  return html`
    <header class="page-header">
      <h1>${getTheTitle()}</h1>
      ${description && html`<p>${description}</p>`}
      ${getTemplatePart('template-parts/byline')}
      ${getTemplatePart('template-parts/average-rating', null, { isLinked: true })}
      ${getTemplatePart('template-parts/terms', null, { terms })}
    </header>
    ${picture && html`<img class="entry-picture" src="${picture}" alt="">`}
    ${getTemplatePart('template-parts/facts')}
    <div class="entry-content">
      ${theContent((sections) => getTemplatePart('template-parts/sections', null, { sections }))}
      ${getTemplatePart('template-parts/nutrition')}
    </div>`
}
