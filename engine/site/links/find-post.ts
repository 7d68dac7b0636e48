import { slugify } from '../../formats/slug.js'
import type { SitePost } from '../post.js'

/** Makes a look-up for the ways that a setting can name a post: by address, slug or id. */
export function postFinder(
  posts: SitePost[],
  language: string,
): (name: string) => SitePost | undefined {
  const byName = new Map<string, SitePost>()
  for (const post of posts) byName.set(post.id, post)
  for (const post of posts) byName.set(post.slug, post)
  for (const post of posts) byName.set(post.path.replace(/^\/|\/$/g, ''), post)
  return (name) => {
    const slugs = name
      .split('/')
      .filter(Boolean)
      .map((part) => slugify(part, language))
    return byName.get(name) ?? (slugs.some(Boolean) ? byName.get(slugs.join('/')) : undefined)
  }
}
