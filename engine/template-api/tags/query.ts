import { nearMiss } from '../../common/near-miss.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import type { Post } from '../../site/post.js'
import { type Selection, selectPosts } from '../../site/select.js'
import { copyPost } from '../copies.js'
import { dependency } from '../dependencies.js'

/** A post must meet all that is given. Terms go by slug or name, and posts by themselves or id. */
export interface PostQuery {
  /** One type, several, or `any`. The default is `recipe`, or `page` with a `parent`. */
  type?: string | readonly string[]
  tag?: string
  category?: string
  cuisine?: string
  author?: string
  /** Any taxonomy, with `term`. */
  taxonomy?: string
  term?: string
  slug?: string
  /** Null for pages at the top level. */
  parent?: Post | string | null
  exclude?: Post | string | readonly (Post | string)[]
  orderBy?: 'date' | 'title'
  /** The default is `desc` by date and `asc` by title. */
  order?: 'asc' | 'desc' | 'ASC' | 'DESC'
  offset?: number
  /** The default, like -1, is all. */
  limit?: number
}

type Check = [(value: unknown) => boolean, string]

const isText = (value: unknown): boolean => typeof value === 'string'
const isPost = (value: unknown): boolean => isText(value) || isText(Object(value).id)
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0
const TEXT: Check = [isText, 'a string']
const CHECKS = new Map<string, Check>([
  ['type', [(it) => [it].flat().every(isText), 'a string or a list of strings']],
  ...['tag', 'category', 'cuisine', 'author', 'taxonomy', 'term', 'slug'].map(
    (key): [string, Check] => [key, TEXT],
  ),
  ['parent', [(it) => it === null || isPost(it), 'a page, its id, or null']],
  ['exclude', [(it) => [it].flat().every(isPost), 'posts or their ids']],
  ['orderBy', [(it) => it === 'date' || it === 'title', "'date' or 'title'"]],
  ['order', [(it) => /^(asc|desc)$/i.test(String(it)), "'asc' or 'desc'"]],
  ['offset', [isCount, 'a whole number from 0 up']],
  ['limit', [(it) => isCount(it) || it === -1 || it === Infinity, 'a whole number, or -1 for all']],
])

function check(query: PostQuery): void {
  if (query && typeof query === 'string') {
    throw new ThemeError("getPosts() takes an object, like { tag: 'quick', limit: 3 }.")
  }
  for (const [key, value] of Object.entries(query)) {
    const [accepts, expected] = CHECKS.get(key) ?? []
    if (!accepts) {
      const keys = [...CHECKS.keys()]
      const meant = nearMiss(key, keys)
      const fix = meant ? `Did you mean "${meant}"?` : `It takes ${keys.join(', ')}.`
      throw new ThemeError(`getPosts() does not know "${key}". ${fix}`)
    }
    if (value !== undefined && !accepts(value)) {
      throw new ThemeError(`In getPosts(), "${key}" must be ${expected}.`)
    }
  }
  if (query.term === undefined ? query.taxonomy !== undefined : query.taxonomy === undefined) {
    throw new ThemeError(
      "getPosts() needs both of these, like { taxonomy: 'course', term: 'starter' }.",
    )
  }
}

const idOf = (post: Post | string): string => (typeof post === 'string' ? post : post.id)

const readPosts = dependency(
  'posts',
  (site, selection: Selection, excluded: string[], offset: number, limit: number) => {
    const end = limit < 0 ? Infinity : offset + limit
    const skipped = new Set(excluded)
    return selectPosts(site, selection)
      .slice(0, end + skipped.size)
      .filter(({ id }) => !skipped.has(id))
      .slice(offset, end)
  },
)

/** Posts for a secondary loop. By default all recipes, newest first. */
export function getPosts(query: PostQuery = {}): Post[] {
  check(query)
  const { tag, category, cuisine, author, taxonomy = '', term, slug, parent } = query
  const { orderBy = 'date', offset = 0, limit = -1, exclude = [] } = query
  const terms = [...Object.entries({ tag, category, cuisine, author }), [taxonomy, term] as const]
  const selection = {
    types: [query.type ?? (parent === undefined ? 'recipe' : 'page')].flat(),
    terms: terms.flatMap(([taxonomy, name]) => (name === undefined ? [] : { taxonomy, name })),
    slug,
    parent: parent && idOf(parent),
    orderBy,
    ascending: query.order ? query.order.toLowerCase() === 'asc' : orderBy === 'title',
  }
  return readPosts(
    selection,
    [exclude].flat().map(idOf),
    offset,
    limit === Infinity ? -1 : limit,
  ).map(copyPost)
}
