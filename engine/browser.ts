/** The public API for components, imported from `parboil/browser`. */
export { conditionsHold } from './settings/forms/condition.js'
export type { Condition, FormValues } from './settings/forms/form.js'
export { loadFragment } from './inline-template/browser/load-fragment.js'
export type { ReaderStorage, StorageProvider } from './common/storage-types.js'
export { type Edit, ingredientEdits, scaleYield, stepEdits } from './recipe/scaling/scale.js'
export { mergeIngredients } from './recipe/shopping/merge.js'
export { recipeEdits, type RecipeLine } from './recipe/steps/recipe-edits.js'
