import type { Problem } from '../common/problems.js'
import type { Holds } from './holds.js'
import type { AuthorRating, Fact, RecipeSummary, Reference, Section } from './recipe.js'

/**
 * What one Markdown file says. It depends on nothing but that file and the settings, and is plain
 * JSON, so it can be cached and passed between threads.
 */
export interface Entry {
  /** Relative to the site, with forward slashes: `content/recipes/soup.md`. */
  file: string
  /** `recipe`, `page`, `post`, or whatever `type:` says. */
  type: string
  /** The slug that the file asks for, not percent-encoded and never empty. */
  slug: string
  /** The `id:` from front matter. */
  id: string | null
  title: string
  /** The day that the author wrote, `YYYY-MM-DD`, whatever the machine's time zone. */
  date: string | null
  /** The same moment in milliseconds since 1970. A date without a zone is in the site's. */
  time: number | null
  /** Whether the file is marked as not to be published, in any tool's way. */
  draft: boolean
  holds?: Holds
  /** Plain text. */
  excerpt: string
  /** Term names by taxonomy: `tag`, `category`, `cuisine`, `author` and the site's own. */
  terms: Record<string, string[]>
  /** The template that front matter asks for: a path within theme/, without the ending. */
  template: string | null
  /** The picture from front matter, as written. */
  image: string | null
  /** The `src` of the first picture in the body. */
  firstPicture: string | null
  /** Former addresses, as written. */
  aliases: string[]
  references: Reference[]
  /** Null for pages and posts. */
  recipe: RecipeSummary | null
  /** Front matter, for `getField`. The keys that Parboil knows are validated. */
  fields: Record<string, unknown>
}

/** The bulky part of a file, which only its own page needs. */
export interface Body {
  /** A page or post is one section of prose. */
  sections: Section[]
  /** From front matter. Facts in the body stay in their section. */
  facts: Fact[]
  authorRating?: AuthorRating | null
  /** Amounts as written, by schema.org's names. */
  nutrition: Record<string, string>
  /** Front matter's, as inline HTML. Null if the body opens with the same words. */
  description: string | null
  /** True in RecipeMD, where an ingredient's only amount is the one that opens it in italics. */
  amountsInItalics?: boolean
}

export interface ReadResult {
  /** Null when an error made the file unusable. */
  parsed: { entry: Entry; body: Body } | null
  problems: Problem[]
}
