/** One ingredient, step or piece of equipment, without a bullet or number. */
export interface Line {
  /** HTML. A step's may hold several paragraphs, and pictures. */
  html: string
  /** A remark between two steps, which is no step itself. */
  isTip?: boolean
}

export interface Group {
  /** HTML. Empty for a list without a heading. */
  name: string
  lines: Line[]
}

/** A label and its value, both plain text. */
export type Fact = [label: string, value: string]

/**
 * A recipe from any source. Every text is plain, unless it is marked as HTML: give plain words to
 * those through `escapeHtml`. Leave out, or leave empty, what the source does not have.
 */
export interface Recipe {
  title: string
  /** HTML. */
  summary?: string
  equipment?: Group[]
  ingredients: Group[]
  steps: Group[]
  /** HTML: a player, or an address alone. */
  video?: string
  /** HTML. */
  notes?: string
  /** The main picture's address. Like those in the HTML, it goes through the writer's `address`. */
  image?: string
  /** As it is to be shown: `4`, `16 buns`. */
  servings?: string
  /** Times are as they are to be shown. `timeText` makes one of minutes. */
  prepTime?: string
  cookTime?: string
  restTime?: string
  totalTime?: string
  difficulty?: string
  category?: string[]
  cuisine?: string[]
  tags?: string[]
  /** Who publishes it on the new site. Whom it is taken from is the `source`. */
  author?: string
  source?: string
  sourceUrl?: string
  /** The author's own, not the readers': `4`, `8/10`. */
  rating?: string
  /** Such as `['protein', '9 g']`. */
  nutrition?: Fact[]
  /** What front matter has no key for, such as `['Cost', '$4']`. It is listed above the recipe. */
  facts?: Fact[]
}

export const hasLines = (groups: Group[]): boolean => groups.some(({ lines }) => lines.length > 0)

/** `1 hr 30 min`. Empty for no time at all. */
export function timeText(minutes: number): string {
  const whole = Number.isFinite(minutes) ? Math.max(0, Math.round(minutes)) : 0
  const [hours, rest] = [Math.floor(whole / 60), whole % 60]
  return [hours && `${hours} hr`, rest && `${rest} min`].filter(Boolean).join(' ')
}
