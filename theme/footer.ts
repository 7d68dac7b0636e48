import {
  __,
  dynamicSidebar,
  getOption,
  getRecipe,
  getTemplatePart,
  homeUrl,
  html,
  isArchive,
  isHome,
  isSearch,
  isSingular,
  type Markup,
} from 'parboil'
import { savedLink } from './lib/saved-page.js'

const hasCards = (): boolean => isHome() || isArchive() || isSearch()

/** A recipe's body comes with timers of its own. */
function hasRecipeBody(): boolean {
  const recipe = isSingular() ? getRecipe() : null
  return !!recipe && recipe.ingredients.length + recipe.steps.length > 0
}

function widgetArea(): Markup | null {
  const widgets = dynamicSidebar('footer')
  return widgets && getTemplatePart('template-parts/widgets', null, { widgets })
}

export default (): Markup => html`
  <footer class="site-footer">
    ${widgetArea()}
    <div>
      <a class="site-title" href="${homeUrl()}">${getOption('title')}</a>
      ${getOption('description') ? html`<p>${getOption('description')}</p>` : null}
      ${getTemplatePart('template-parts/shopping-links')}
      ${savedLink() && html`<p><a href="${savedLink()}">${__('Saved recipes')}</a></p>`}
      <p>${__('Made with Parboil')}</p>
      ${!hasRecipeBody() && getTemplatePart('components/kitchen-timers', null, { isInFooter: true, hasForm: true })}
    </div>
    ${hasCards() && getTemplatePart('components/ratings-file')}
  </footer>
  ${getTemplatePart('components/offline-support')}`
