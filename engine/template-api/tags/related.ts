import { ThemeError } from '../../inline-template/theme-error.js'
import type { Post } from '../../site/post.js'
import { relatedPosts } from '../../site/related.js'
import type { Site } from '../../site/site.js'
import { currentPost } from '../context.js'
import { copyPost } from '../copies.js'
import { dependency } from '../dependencies.js'

const latest = new WeakMap<Site, { key: string; posts: Post[] }>()

const readRelated = dependency('related', (site, id: string, limit: number) => {
  const key = `${limit} ${id}`
  const post = site.byId.get(id)
  // A build reads it again straight after the page, to work out its key.
  let last = latest.get(site)
  if (last?.key !== key)
    latest.set(site, (last = { key, posts: post ? relatedPosts(site, post, limit) : [] }))
  return last.posts
})

/** Posts like the current one, by shared terms and then by nearness in time. */
export function getRelatedPosts(limit = 4): Post[] {
  if (!Number.isInteger(limit) || limit < 0) {
    throw new ThemeError('getRelatedPosts() takes a whole number from 0 up, like 4.')
  }
  return readRelated(currentPost().id, limit).map(copyPost)
}
