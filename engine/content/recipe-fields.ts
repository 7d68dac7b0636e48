import type { Fact, Measures } from './recipe.js'

/** Markdown lines from a list in front matter, under the name of their group if they have one. */
export interface WrittenGroup {
  name: string | null
  lines: { markdown: string; line: number | undefined }[]
}

/** What front matter says of a recipe. */
export interface RecipeFields {
  /** Only what is stated: `totalMinutes` is not yet summed. */
  measures: Measures & { restMinutes: number | null }
  facts: Fact[]
  /** Amounts as written, by schema.org's names: `{ calories: '520', proteinContent: '14 g' }`. */
  nutrition: Record<string, string>
  ingredients: WrittenGroup[]
  steps: WrittenGroup[]
  /** Other text that belongs on the page, such as `notes:` and `equipment:`, under its key. */
  extras: WrittenGroup[]
  subRecipes: { title: string; line: number | undefined }[]
}
