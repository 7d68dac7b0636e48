import {
  __,
  type ContentSection,
  getTemplatePart,
  getTheId,
  getTheTerms,
  getTheTitle,
  hasPostThumbnail,
  html,
  isThumbnailInContent,
  theContent,
  theDescription,
  thePostThumbnail,
  type Markup,
} from 'parboil'
import { clothOf } from '../lib/cloth.js'

function hasStoryFirst(sections: ContentSection[]): boolean {
  const start = sections.findIndex(({ kind }) => kind === 'ingredients' || kind === 'steps')
  return start > 0 && sections.slice(0, start).some(({ kind }) => kind === 'prose')
}

/** The whole of the current post. */
export default (): Markup => {
  const hasPicture = hasPostThumbnail() && !isThumbnailInContent()
  const description = theDescription()
  const kinds = ['category', 'cuisine'].flatMap((taxonomy) => getTheTerms(taxonomy))
  let canJump = false
  const content = theContent((sections) => {
    canJump = hasStoryFirst(sections)
    return getTemplatePart('template-parts/sections', null, { sections })
  })
  return html`
    <header class="entry-header ${hasPicture ? 'has-picture' : hasPostThumbnail() ? null : clothOf(getTheId())}">
      <div class="entry-header__text">
        ${kinds.length > 0 && html`<div class="kicker">${kinds.map(({ name, url }) => html`<a href="${url}">${name}</a> `)}</div>`}
        <h1>${getTheTitle()}</h1>
        ${description && html`<p>${description}</p>`}
        ${getTemplatePart('template-parts/byline')}
        ${getTemplatePart('template-parts/average-rating', null, { isLinked: true })}
        ${getTemplatePart('template-parts/facts')}
        ${canJump && html`<a class="button entry-header__jump" href="#recipe">${__('Jump to recipe')}</a>`}
      </div>
      ${hasPicture && thePostThumbnail({ class: 'entry-picture', isMain: true, sizes: '(min-width: 56rem) 40rem, 100vw' })}
    </header>
    <div class="entry-content">
      ${content}
      ${getTemplatePart('template-parts/nutrition')}
    </div>
    ${getTemplatePart('template-parts/terms', null, { terms: getTheTerms('tag') })}`
}
