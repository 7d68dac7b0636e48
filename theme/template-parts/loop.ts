import { __, getFoundPosts, getTemplatePart, havePosts, html, type Markup, theLoop } from 'parboil'

const withoutRecipes = () => html`
  <div class="cards">${theLoop(() => getTemplatePart('template-parts/card'))}</div>
  ${getTemplatePart('template-parts/pagination')}`

/** The posts of the home page or an archive, with search and filters above and page links below. */
export default (): Markup => {
  if (!havePosts()) return html`<p>${__('There are no recipes here yet.')}</p>`

  const total = getFoundPosts('recipe')
  return html`
    ${total > 0 ? getTemplatePart('components/recipe-finder', null, { total }) : withoutRecipes()}
    ${getTemplatePart('components/quick-view')}`
}
