/** The file that theme/lib/search-index.ts writes. It may gain parts, but any other change needs a new version. */
export interface SearchIndex {
  version: 1
  /** The addresses of the pages that have cards. */
  lists: string[]
  /** Only tags have a slug and a name here. */
  terms: [url: string, slug?: string, name?: string][]
  /** The other terms that are searched, by their position in `terms`. */
  topics?: Record<number, [taxonomy: string, slug: string, name: string]>
  /** Words like "and", which a recipe need not have. */
  joiningWords?: string
  /** Newest first. */
  recipes: IndexRow[]
}

/** What is unknown is 0 or empty. `list` and `terms` are positions in the index's own lists. */
export type IndexRow = [
  id: string,
  title: string,
  url: string,
  list: number,
  date: string,
  minutes: number,
  ingredientCount: number,
  ingredientWords: string,
  terms: number[],
  maxRating: number,
  formerIds: readonly string[],
  /** Of its published ratings, on the site's scale. */
  average?: number,
  votes?: number,
]

/** The archive in view: a term's address, or how its dates begin. With neither, all recipes. */
export interface Scope {
  term?: string
  date?: string
}
