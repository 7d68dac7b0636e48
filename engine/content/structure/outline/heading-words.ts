import { anyOf } from '../../../recipe/vocabulary/patterns.js'
import { wordsOf } from '../../../recipe/vocabulary/words.js'

/**
 * What a heading can announce. `amounts` is a second list of the same ingredients, with quantities.
 * `other` is what is known to be neither ingredients nor steps.
 */
export type Topic = 'ingredients' | 'amounts' | 'steps' | 'other'

export const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase()

/** Regular-expression source for a list under `headings` in recipe/languages/, folded. */
export const headingWords = (list: string): string => anyOf(wordsOf(`headings.${list}`).map(fold))
