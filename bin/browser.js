// engine/browser.ts, for plain Node.
import { loadEngine } from './load-engine.js'

export const {
  conditionsHold,
  ingredientEdits,
  loadFragment,
  mergeIngredients,
  recipeEdits,
  scaleYield,
  stepEdits,
} = await loadEngine('browser')
