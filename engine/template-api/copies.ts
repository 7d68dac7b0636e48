import { memoize, memoizeWeakly } from '../common/memoize.js'

// A theme is never handed the site's own objects, so what it does to one stays on its page.
import type { Post, Term } from '../site/post.js'
import { type Context, context } from './context.js'

/** Plain data, copied afresh for each call. `structuredClone` takes many times as long. */
export function copyData<Value>(value: Value): Value
export function copyData(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyData)
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value)
  const copy: Record<string, unknown> = { ...value }
  for (const key in copy) copy[key] = copyData(copy[key])
  return copy
}

/** Copies each object once for a page, so that a theme can compare two of them with `===`. */
export function oncePerPage<Original, Copy>(
  copy: (original: Original) => Copy,
): (original: Original) => Copy {
  const copierOf = memoizeWeakly<Context, (original: Original) => Copy>(() => memoize(copy))
  return (original) => copierOf(context())(original)
}

export const copyPost = oncePerPage((post: Post): Post => {
  const { id, type, slug, title, url, date, excerpt, parent, formerIds } = post
  return { id, type, slug, title, url, date, excerpt, parent, formerIds: [...formerIds] }
})

export const copyTerm: (term: Term) => Term = oncePerPage((term) => ({
  ...term,
  parent: term.parent && copyTerm(term.parent),
}))
