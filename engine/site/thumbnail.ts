import type { Destination, SitePost } from './post.js'

function pictureAt(target: string | null, { pictures }: SitePost): Destination | null {
  if (!target) return null
  if (/^(https?:)?\/\//i.test(target)) return { url: target }
  return (Object.hasOwn(pictures, target) && pictures[target]) || null
}

/** The post's `image`. Where that is absent or broken, the body's first picture stands in. */
export function thumbnailOf(post: SitePost): Destination | null {
  return pictureAt(post.image, post) ?? pictureAt(post.firstPicture, post)
}

/** Whether the body's first picture is the post's main one. */
export function opensWithThumbnail(post: SitePost): boolean {
  return post.thumbnail !== null && pictureAt(post.firstPicture, post)?.url === post.thumbnail.url
}
