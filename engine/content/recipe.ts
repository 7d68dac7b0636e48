/** An ingredient or a step. */
export interface Item {
  /** Balanced HTML, without the list item's own tag. */
  html: string
  /** The same as plain text, on one line. */
  text: string
}

export type Block =
  | { type: 'prose'; html: string }
  /** The name of a group, such as "For the icing". `html` is inline. */
  | { type: 'heading'; html: string; text: string }
  /**
   * The ingredients or steps themselves. Steps that were written as paragraphs are a list of style
   * `plain`. `start` is the first number of a numbered list.
   */
  | { type: 'list'; style: 'bullets' | 'numbers' | 'plain'; start: number; items: Item[] }

/**
 * A stretch of a file. All the sections in order say all that the file's body and its lists in
 * front matter say, once.
 */
export interface Section {
  /** `facts` are lines such as "Serves 4". They and `prose` have only blocks of prose. */
  kind: 'prose' | 'facts' | 'ingredients' | 'steps'
  /** The author's own heading, as inline HTML. A list from front matter has none. */
  heading: string | null
  blocks: Block[]
}

/** A line of front matter that a reader should see, such as a time or a source. */
export interface Fact {
  key: 'prep' | 'cook' | 'rest' | 'total' | 'servings' | 'difficulty' | 'source' | 'imageCredit'
  /** As written. */
  text: string
  /** For a time that is one plain length, so that a theme can spell it in its own language. */
  minutes?: number
  url?: string
}

/** What the author thinks of a recipe. It is no review. */
export interface AuthorRating {
  rating: number
  /** Null for a number that is above the site's stars, and names no scale of its own. */
  maxRating: number | null
}

/** The numbers of a recipe, from its front matter or else from its body. */
export interface Measures {
  /** A range's low end. */
  servings: number | null
  /** As written: `4-6`, `16 buns`. */
  yield: string | null
  /** A range's low end. */
  prepMinutes: number | null
  cookMinutes: number | null
  /** As stated, or else the sum of the times that are known, resting included. */
  totalMinutes: number | null
}

/** What lists of recipes need to know of one. */
export interface RecipeSummary extends Measures {
  /** The plain text of each of its own ingredients. */
  ingredients: string[]
  /** The recipes that it is made of, by title. */
  subRecipes: { title: string; line: number | undefined }[]
  /** For Cooklang: how many steps each section has, and the pictures of steps by their index. */
  stepCounts?: number[]
  stepPictures?: { step: number; target: string }[]
}

/** A link or picture in a file that points within the site. */
export interface Reference {
  /** Exactly the `href` or `src` that the HTML has, before HTML escaping. */
  target: string
  line: number | undefined
  isPicture: boolean
  /** From an attribute of a shortcode, which may mean no file at all. */
  isOptional?: boolean
  /** The folder that the attribute named, if this is one of its pictures. */
  folder?: string
}
