import type { Problem } from '../../common/problems.js'
import type { InboxItem } from '../../feedback/moderation/inbox.js'

// What the dashboard's routes hand to its theme, in admin/.

export interface Notice {
  text: string
  isError?: boolean
}

/** What stands around every screen. */
export interface Frame {
  /** `/_admin/`, with the site's path prefix if the request had it. */
  base: string
  site: { title: string; url: string }
  /** In `serve`, what every form must send back. Missing before the login and in `dev`. */
  token?: string
  canWrite: boolean
  notices: Notice[]
}

/** One page of a long list. */
export interface Paged<Item> {
  items: Item[]
  total: number
  /** The queries of the pages before and after. */
  previous?: string
  next?: string
}

export interface Inbox extends Paged<InboxItem> {
  filter: { status: string; form: string; recipe: string }
  counts: Record<string, number>
  forms: string[]
  recipes: { id: string; title: string }[]
  /** The query of this page, to come back to. */
  query: string
}

export interface ListedPost {
  file: string
  title: string
  type: string
  /** Why it is not on the site, or null if it is. */
  heldBack: string | null
  problems: Problem[]
}

export interface Posts extends Paged<ListedPost> {
  filter: { q: string; show: string }
  /** Those of the settings and the theme. */
  problems: Problem[]
}

/** What was understood of a recipe. */
export interface Understood {
  tags: string[]
  yield: string | null
  prepMinutes: number | null
  cookMinutes: number | null
  totalMinutes: number | null
  ingredients: {
    text: string
    amount: number | null
    unit: string | null
    name: string | null
    unread: boolean
  }[]
  steps: string[]
}

/** A file as it is on disk, and what the site makes of it. */
export interface Opened extends ListedPost {
  text: string
  /** A save must name the version that it replaces. */
  version: string
  url: string | null
  isDraft: boolean
  recipe: Understood | null
}

export interface SettingsForm {
  values: Record<string, string>
  version: string
}

export interface Screens {
  login: object
  message: { title: string }
  inbox: Inbox
  posts: Posts
  edit: { opened: Opened; storageKey: string }
  settings: SettingsForm
}

export interface Screen {
  frame: Frame
  name: keyof Screens
  data: object
}
