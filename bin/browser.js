// engine/browser.ts, for plain Node.
import { loadEngine } from './load-engine.js'

export const { conditionsHold, ingredientEdits, loadFragment, recipeEdits, scaleYield, stepEdits } =
  await loadEngine('browser')
