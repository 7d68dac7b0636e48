import { html, raw } from '../inline-template/html.js'
import type { Markup } from '../inline-template/markup.js'
import type { Post, Term } from '../site/post.js'
import { context, currentPost } from './context.js'
import { formatDay } from './dates.js'
import { homeUrl } from './site-tags.js'

/** The current post. */
export function getPost(): Post {
  return currentPost()
}

/** The current post's `id:`, or else its slug. */
export function getTheId(): string {
  return currentPost().id
}

/** `recipe`, `page`, `post`, or the post's own `type:`. */
export function getPostType(): string {
  return currentPost().type
}

/** The current post's title, as text. */
export function getTheTitle(): string {
  return currentPost().title
}

/** The link to the current post, from the root of the domain. */
export function getPermalink(): string {
  return currentPost().url
}

/** A value from the current post's front matter, or undefined. */
export function getField(name: string): unknown {
  const { fields } = currentPost()
  return Object.hasOwn(fields, name) ? fields[name] : undefined
}

/** The current post's body. */
export function theContent(): Markup {
  return raw(context().site.body(currentPost()).html)
}

/** The current post's excerpt, as text. */
export function getTheExcerpt(): string {
  return currentPost().excerpt
}

/** The excerpt as a paragraph, or nothing if there is none. */
export function theExcerpt(): Markup {
  const excerpt = getTheExcerpt()
  return excerpt ? html`<p>${excerpt}</p>` : raw('')
}

/** The current post's date in the site's language, or null if it has none. */
export function getTheDate(
  format: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
): string | null {
  const { date } = currentPost()
  return date && formatDay(date, context().site.settings.language, format)
}

/** The current post's terms in a taxonomy, in the author's order. */
export function getTheTerms(taxonomy: string): Term[] {
  const { terms } = currentPost()
  const names = Object.hasOwn(terms, taxonomy) ? (terms[taxonomy] ?? []) : []
  const found = names.flatMap((name) => context().site.terms.find(taxonomy, name)?.term ?? [])
  return [...new Set(found)]
}

/** The address of the current post's picture, or null. */
export function getThePostThumbnailUrl(): string | null {
  const { image } = currentPost()
  return image && (/^(https?:)?\/\//i.test(image) ? image : homeUrl(image))
}
