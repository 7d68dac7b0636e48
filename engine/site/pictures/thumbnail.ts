import type { Destination, Referrer } from '../post.js'

function pictureAt(target: string | null, { pictures }: Referrer): Destination | null {
  if (!target) return null
  if (/^(https?:)?\/\//i.test(target)) return { url: target }
  return (Object.hasOwn(pictures, target) && pictures[target]) || null
}

/** The target of the body's first picture that is not broken. */
function firstSound(post: Referrer): string | null {
  const { firstPicture, references, image } = post
  if (!firstPicture || pictureAt(firstPicture, post)) return firstPicture
  const others = references.filter(({ isPicture, target }) => isPicture && target !== image)
  return others.find(({ target }) => pictureAt(target, post))?.target ?? null
}

/** The post's `image`. Where that is absent or broken, the body's first picture stands in. */
export function thumbnailOf(post: Referrer): Destination | null {
  return pictureAt(post.image, post) ?? pictureAt(firstSound(post), post)
}

/** The target of the body's first picture, if that is the post's main one. */
export function thumbnailInBody(post: Referrer): string | null {
  const target = firstSound(post)
  return post.thumbnail && pictureAt(target, post)?.url === post.thumbnail.url ? target : null
}
