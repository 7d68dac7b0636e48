/** The public API for components, imported from `parboil/browser`. */
export { conditionsHold } from './forms/condition.js'
export type { Condition, FormValues } from './forms/form.js'
export { loadFragment } from './inline-template/browser/load-fragment.js'
export type { ReaderStorage, StorageProvider } from './providers/browser-types.js'
export { type Edit, ingredientEdits, scaleYield, stepEdits } from './recipe/scale.js'
