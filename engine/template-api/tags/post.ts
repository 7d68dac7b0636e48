import { html, raw } from '../../inline-template/html.js'
import type { Markup } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { formatDay } from '../../site/dates.js'
import type { Post, SitePost, Term } from '../../site/post.js'
import { context, currentPost } from '../context.js'
import { copyData, copyPost, copyTerm } from '../copies.js'
import { dependency } from '../dependencies.js'
import { applyFilters } from '../hooks.js'

/** A post or its id. Template tags that take one default to the current post. */
type Which = Post | string

const readPost = dependency('post', (site, id: string) => site.byId.get(id))

export function findPost(which: Which): SitePost | undefined {
  if (typeof which === 'string') return readPost(which)
  // A post that the page was handed has been accounted for.
  const post = context().site.byId.get(which?.id)
  return post && copyPost(post) === which ? post : readPost(which?.id)
}

export function postOf(which: Which | undefined): SitePost {
  if (which === undefined) return currentPost()
  const id = typeof which === 'string' ? which : which?.id
  const post = findPost(which)
  if (post) return post
  throw new ThemeError(
    `No post has the id "${id}". Pass a post from getPosts(), or its id, as the last argument.`,
  )
}

/** The current post, or the post with an id: null if there is none. */
export function getPost(): Post
export function getPost(id: string | null): Post | null
export function getPost(id?: string | null): Post | null {
  if (id === undefined) return copyPost(currentPost())
  const post = id === null ? undefined : findPost(id)
  return post ? copyPost(post) : null
}

/** The current post's `id:`, or else its slug. */
export function getTheId(post?: Which): string {
  return postOf(post).id
}

/** `recipe`, `page`, `post`, or the post's own `type:`. */
export function getPostType(post?: Which): string {
  return postOf(post).type
}

/** The current post's title, as text. */
export function getTheTitle(post?: Which): string {
  const found = postOf(post)
  return applyFilters('the_title', found.title, copyPost(found))
}

/** The link to the current post, from the root of the domain. */
export function getPermalink(post?: Which): string {
  return postOf(post).url
}

/** A value from the current post's front matter, or undefined. */
export function getField(name: string, post?: Which): unknown {
  const { fields } = postOf(post)
  return Object.hasOwn(fields, name) ? copyData(fields[name]) : undefined
}

/** The current post's excerpt, as text. */
export function getTheExcerpt(post?: Which): string {
  const found = postOf(post)
  return applyFilters('get_the_excerpt', found.excerpt, copyPost(found))
}

/** The excerpt as a paragraph, or nothing if there is none. */
export function theExcerpt(): Markup {
  const excerpt = getTheExcerpt()
  return excerpt ? html`<p>${excerpt}</p>` : raw('')
}

/** The current post's date in the site's language, or null if it has none. */
export function getTheDate(
  format: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
  post?: Which,
): string | null {
  const { date } = postOf(post)
  return date && formatDay(date, context().site.settings.language, format)
}

/** The current post's terms in a taxonomy, in the author's order. */
export function getTheTerms(taxonomy: string, post?: Which): Term[] {
  return context()
    .site.terms.of(postOf(post), taxonomy)
    .map(({ term }) => copyTerm(term))
}
