import type { Entry } from '../content/entry.js'
import type { Settings } from '../settings/settings.js'
import type { Picture } from './pictures/picture.js'
import type { Review } from './reviews/review.js'

/** A recipe, page or other post. */
export interface Post {
  /** `id:` from front matter, else the slug (`about/team` if nested). Ratings and feedback are filed under it. */
  readonly id: string
  readonly type: string
  readonly slug: string
  readonly title: string
  /** Percent-encoded, with the site's path prefix. */
  readonly url: string
  /** `YYYY-MM-DD`. */
  readonly date: string | null
  /** Plain text. */
  readonly excerpt: string
  /** The id of the page above this one. */
  readonly parent: string | null
  /** The ids that it had at its `aliases`, under which readers may have rated it. */
  readonly formerIds: readonly string[]
}

/** A tag, category, cuisine or author, or a term of the site's own taxonomies. */
export interface Term {
  readonly taxonomy: string
  readonly name: string
  readonly slug: string
  /** Plain text from `terms` in site.yml, or empty. */
  readonly description: string
  readonly url: string
  /** How many posts have it. */
  readonly count: number
  /** The category above this one. */
  readonly parent: Term | null
}

/** Where a link or picture leads. */
export interface Destination {
  /** Percent-encoded, with the site's path prefix. */
  url: string
  /** For a file: its path in the site's folder, like `content/soup/photo.jpg`. */
  source?: string
  /** For a picture that has been measured. `url` is then its largest variant. */
  picture?: Picture
}

/** An entry that has its place in the site. */
export interface SitePost extends Omit<Entry, 'id'> {
  id: string
  parent: string | null
  /** Not percent-encoded, and without the prefix: `/soup/`. */
  path: string
  url: string
  formerIds: string[]
  /** By their targets in `references`. Null where one is broken. */
  links: Record<string, Destination | null>
  pictures: Record<string, Destination | null>
  /** What `image` leads to, or else the body's first picture. */
  thumbnail: Destination | null
  /** Newest first. */
  reviews: Review[]
}

/** What has links and pictures of its own: a post, or the widgets in site.yml. */
export type Referrer = Pick<
  SitePost,
  'file' | 'path' | 'image' | 'firstPicture' | 'references' | 'links' | 'pictures' | 'thumbnail'
> & { id?: string; url?: string }

/** Whether front matter turns a key on, and the setting `keys` has not given it another meaning. */
export const isMarked = (
  { fields }: SitePost,
  key: 'sticky' | 'noindex',
  { keys }: Settings,
): boolean => !keys[key] && /^(true|yes)$/i.test(String(fields[key]))
