import { html } from '../../inline-template/html.js'
import type { Markup } from '../../inline-template/markup.js'
import { columnSizes, largestOf, socialOf, srcsetOf } from '../../site/pictures/picture.js'
import { thumbnailInBody } from '../../site/pictures/thumbnail.js'
import type { Post } from '../../site/post.js'
import { context } from '../context.js'
import { postOf } from './post.js'

/** How `thePostThumbnail` shows the picture. */
interface ThumbnailOptions {
  /** How wide the picture is shown, as in HTML's `sizes`. By default, a column of text. */
  sizes?: string
  /** Whether it is the page's main picture, which loads first. Any other loads lazily. */
  isMain?: boolean
  class?: string
  /** By default the post's `imageAlt`, or else its title if `isMain`, or else empty. */
  alt?: string
}

/** Whether the post has an `image`, or a first picture to stand in for it. */
export function hasPostThumbnail(post?: Post | string): boolean {
  return postOf(post).thumbnail !== null
}

/** Whether the post's picture is the first one in its body, so that `theContent()` shows it. */
export function isThumbnailInContent(post?: Post | string): boolean {
  return thumbnailInBody(postOf(post)) !== null
}

/** The address of the post's picture, or null. `social` is a JPEG for link previews. */
export function getThePostThumbnailUrl(
  post?: Post | string,
  size: 'full' | 'social' = 'full',
): string | null {
  const { thumbnail } = postOf(post)
  if (size !== 'social' || !thumbnail?.picture) return thumbnail?.url ?? null
  return context().site.settings.basePath + socialOf(thumbnail.picture).file
}

/** The post's picture as a responsive `<img>`, or null if it has none. */
export function thePostThumbnail(
  { sizes, isMain = false, class: className, alt }: ThumbnailOptions = {},
  post?: Post | string,
): Markup | null {
  const { thumbnail, title, fields } = postOf(post)
  if (!thumbnail) return null
  const { url, picture } = thumbnail
  const largest = picture && largestOf(picture)
  const srcset = picture && srcsetOf(picture, context().site.settings.basePath)
  const shown = srcset && largest ? (sizes ?? columnSizes(largest.width)) : null
  const stated = [fields.imageAlt, fields.image_alt].find((it) => typeof it === 'string')
  const text = alt ?? stated ?? (isMain ? title : '')
  return html`<img class="${className}" src="${url}" srcset="${srcset}" sizes="${shown}" width="${largest?.width}" height="${largest?.height}" alt="${text}" loading="${isMain ? null : 'lazy'}" fetchpriority="${isMain ? 'high' : null}">`
}
