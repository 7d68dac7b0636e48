import type { Recipe } from '../recipe/model.js'

/** What a reader makes of one recipe of an app or a page. */
export interface Found {
  recipe: Recipe
  /** The same in a later export, and for no other recipe. Empty if the source has none. */
  id: string
  /** As the source wrote it. */
  date?: string
  isDraft?: boolean
  /** The main one first. The recipe's HTML shows another by `photoAddress`. */
  photos: Buffer[]
  /** Where the main photo is on the web. */
  photoUrl?: string
  /** What needs a look, and what was left out. */
  notes: string[]
}

export const photoAddress = (index: number): string => `photo:${index}`

/** A note for each kind of thing that a recipe has, and that is not imported. */
export const leftOut = (things: Record<string, unknown>): string[] =>
  Object.entries(things)
    .filter(([, value]) => (Array.isArray(value) ? value.length : value))
    .map(([name]) => `Left out: ${name}.`)
