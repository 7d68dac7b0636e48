import { shortHash } from '../../common/hash.js'
import { slugify } from '../../formats/slug.js'
import { REVIEWS_FOLDER } from './review.js'

const PLAIN = /^[a-z\d][a-z\d-]{0,99}$/
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/

/** Where a post's reviews go, relative to the site. No two ids share a file, on any file system. */
export function reviewFilePath(postId: string): string {
  const isPlain = PLAIN.test(postId) && !WINDOWS_DEVICE.test(postId)
  const name = isPlain ? postId : `${slugify(postId, 'en') || 'post'}_${shortHash(postId)}`
  return `${REVIEWS_FOLDER}/${name}.yml`
}
