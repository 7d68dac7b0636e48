import {
  getPostType,
  getQueriedPosts,
  getTemplatePart,
  havePosts,
  html,
  theLoop,
  type Markup,
} from 'parboil'

const card = () =>
  getPostType() === 'recipe'
    ? getTemplatePart('components/recipe-content', null, { isArchiveItem: true })
    : html`<article class="card">${getTemplatePart('template-parts/excerpt')}</article>`

/** The posts of the home page or an archive, with the filter above and page links below. */
export default (): Markup => {
  if (!havePosts()) return html`<p>There are no recipes here yet.</p>`

  const total = getQueriedPosts().filter((post) => post.type === 'recipe').length
  return html`
    ${total > 0 && getTemplatePart('components/rating-filter', null, { total })}
    <div class="cards">${theLoop(card)}</div>
    ${getTemplatePart('template-parts/pagination')}
    ${getTemplatePart('components/quick-view')}`
}
