import type { Context } from '../../markdown/clean.js'

/** A category, tag or other term of an item. Its name is decoded text. */
export interface ItemTerm {
  taxonomy: string
  slug: string
  name: string
}

export interface ItemComment {
  id: string
  parent: string
  author: string
  date: string
  content: string
  approved: string
  type: string
  meta: Map<string, string>
}

/** One `<item>` of a WordPress export. What the file leaves out is empty. */
export interface Item {
  id: string
  type: string
  status: string
  title: string
  slug: string
  link: string
  guid: string
  /** `2024-03-10 10:00:00`, in the site's time zone and in UTC. */
  date: string
  dateGmt: string
  author: string
  parent: string
  password: string
  isSticky: boolean
  /** `open` or `closed`. */
  commentStatus: string
  /** HTML, as WordPress stores it. */
  content: string
  excerpt: string
  attachmentUrl: string
  terms: ItemTerm[]
  /** A key can have several values. */
  meta: Map<string, string[]>
  comments: ItemComment[]
}

export interface Attachment {
  url: string
  alt: string
  /** HTML. */
  caption: string
}

/** What converting one post needs to know of the rest of the export. */
export interface PostContext extends Context {
  attachment(id: string): Attachment | undefined
  /** The pictures that were uploaded to this post, for a gallery that names none. */
  ownAttachments(): Attachment[]
  /** A custom field of a term, or nothing. */
  termMeta(id: string, key: string): string
  /** The recipe that is shown for an id, if this post may show it. */
  recipe(id: string): Item | undefined
  /** The HTML of a reusable block that this post may show. */
  block(id: string): string | undefined
}
