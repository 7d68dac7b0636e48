import { ThemeError } from '../../inline-template/theme-error.js'
import type { Post } from '../../site/post.js'
import { relatedPosts } from '../../site/related.js'
import { currentPost } from '../context.js'
import { copyPost } from '../copies.js'
import { dependency } from '../dependencies.js'

const readRelated = dependency('related', (site, id: string, limit: number) => {
  const post = site.byId.get(id)
  return post ? relatedPosts(site, post, limit) : []
})

/** Posts like the current one, by shared terms and then by nearness in time. */
export function getRelatedPosts(limit = 4): Post[] {
  if (!Number.isInteger(limit) || limit < 0) {
    throw new ThemeError('getRelatedPosts() takes a whole number from 0 up, like 4.')
  }
  return readRelated(currentPost().id, limit).map(copyPost)
}
