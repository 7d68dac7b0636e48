import type { Subject } from '../../site/addresses/routes.js'
import type { SitePost } from '../../site/post.js'
import { context } from '../context.js'

/** One name or several. Without any, every one counts. */
type Names = string | readonly string[]

const subject = (): Subject => context().route.subject

function matches(wanted: Names | undefined, ...own: string[]): boolean {
  if (!wanted) return true
  const names = [wanted].flat()
  return names.length === 0 || names.some((name) => own.includes(name))
}

function isPostThat(test: (post: SitePost) => boolean): boolean {
  const it = subject()
  return it.kind === 'singular' && test(it.post)
}

const isNamed = ({ id, slug, title, path }: SitePost, names?: Names): boolean =>
  matches(names, id, slug, title, path.slice(1, -1))

function isTerm(taxonomies: Names | undefined, names?: Names): boolean {
  const it = subject()
  if (it.kind !== 'term') return false
  return matches(taxonomies, it.term.taxonomy) && matches(names, it.term.slug, it.term.name)
}

function isPeriod(period: string): boolean {
  const it = subject()
  return it.kind === 'date' && it.period === period
}

/** Whether this is the list of all posts. */
export const isHome = (): boolean => subject().kind === 'home'

/** Whether this is the page at the site's root, or a further page of it. */
export const isFrontPage = (): boolean => context().route.base === '/'

/** Whether this page shows one post, of any type or of the given ones. */
export const isSingular = (type?: Names): boolean => isPostThat((it) => matches(type, it.type))

/** Whether this page shows one post that is not a page. Takes ids, slugs or titles. */
export const isSingle = (post?: Names): boolean =>
  isPostThat((it) => it.type !== 'page' && isNamed(it, post))

/** Whether this is a page. Takes ids, slugs, titles or paths like `about/team`. */
export const isPage = (page?: Names): boolean =>
  isPostThat((it) => it.type === 'page' && isNamed(it, page))

/** Whether this post has a `template:`, or one of the given ones. `default` stands for none. */
export const isPageTemplate = (template?: Names): boolean =>
  isPostThat(({ template: own }) =>
    own ? matches(template, own, `${own}.ts`) : [template].flat().includes('default'),
  )

/** Whether this page lists the posts of a term, an author, a type or a date. */
export const isArchive = (): boolean => ['term', 'type', 'date'].includes(subject().kind)

/** Whether this is a category's archive. Takes slugs or names. */
export const isCategory = (category?: Names): boolean => isTerm('category', category)

/** Whether this is a tag's archive. Takes slugs or names. */
export const isTag = (tag?: Names): boolean => isTerm('tag', tag)

/** Whether this is an author's archive. Takes slugs or names. */
export const isAuthor = (author?: Names): boolean => isTerm('author', author)

/** Whether this is an archive of `cuisine` or of one of the site's own taxonomies. */
export const isTax = (taxonomy?: Names, term?: Names): boolean =>
  isTerm(taxonomy, term) && !isTerm(['category', 'tag', 'author'])

/** Whether this is the archive of a year, a month or a day. */
export const isDate = (): boolean => subject().kind === 'date'

/** Whether this is a year's archive. */
export const isYear = (): boolean => isPeriod('year')

/** Whether this is a month's archive. */
export const isMonth = (): boolean => isPeriod('month')

/** Whether this is a day's archive. */
export const isDay = (): boolean => isPeriod('day')

/** Whether this is the archive of a post type, or of one of the given ones. */
export function isPostTypeArchive(type?: Names): boolean {
  const it = subject()
  return it.kind === 'type' && matches(type, it.type)
}

/** Whether this is the second or a later page of a list. */
export const isPaged = (): boolean => context().route.page > 1

/** Whether this is the search page. */
export const isSearch = (): boolean => subject().kind === 'search'

/** Whether this is the page for addresses that lead nowhere. */
export const is404 = (): boolean => subject().kind === '404'
