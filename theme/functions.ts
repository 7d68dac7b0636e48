import {
  addAction,
  addPage,
  enqueueStyle,
  getOption,
  getTemplatePart,
  getThemeFileUri,
  html,
  registerSidebar,
  vueData,
} from 'parboil'
import { SAVED_PATH } from './lib/saved-page.js'
import './lib/search-index.js'
import { LIST_PATH, PLAN_PATH } from './lib/shopping-pages.js'
import './shortcodes/add-defaults.js'

registerSidebar('footer')

addPage(SAVED_PATH, {
  title: 'Saved recipes',
  template: 'template-parts/saved-page',
  setting: 'savedRecipes',
})
addPage(LIST_PATH, {
  title: 'Shopping list',
  template: 'template-parts/shopping-list-page',
  setting: 'shoppingList',
})
addPage(PLAN_PATH, {
  title: 'Meal plan',
  template: 'template-parts/meal-plan-page',
  setting: 'mealPlan',
})

// Priority 1 puts these before a child theme's, which can then replace or follow them.
addAction(
  'enqueue_scripts',
  () => {
    enqueueStyle('theme', 'style.css')
    // Browsers keep origins apart, so the path prefix is all that tells one site from another.
    vueData('storageNamespace', getOption('basePath'))
  },
  1,
)

addAction(
  'head',
  () => html`
    <link rel="icon" href="${getThemeFileUri('icon.svg')}">
    ${getTemplatePart('template-parts/font')}
    ${getTemplatePart('template-parts/accent')}
    ${getTemplatePart('head/meta')}
    ${getTemplatePart('head/json-ld')}`,
  1,
)
