import { posix } from 'node:path'
import type { Reference } from '../../content/recipe.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { groupBy } from '../order.js'
import type { Referrer } from '../post.js'
import { fold } from '../source/site-files.js'
import type { Targets } from './find-target.js'

const folderOf = (file: string): string[] => [fold(`${posix.dirname(file)}/`)]
const byName = new Intl.Collator('en', { numeric: true })

/**
 * Makes a function that gives a reference for each picture in the folder that a shortcode names.
 * A folder that holds another post gives none, since its pictures may be that post's.
 */
export function folderLister({
  files,
  posts,
  unpublished,
}: Targets): (reference: Reference, from: Referrer) => Reference[] {
  const pictures = groupBy(
    files.all.filter((file) => PICTURE.test(file)),
    folderOf,
  )
  const owners = groupBy(
    [...posts, ...unpublished].map(({ file }) => file),
    folderOf,
  )
  return (reference, from) => {
    const { target: folder } = reference
    const roots = folder.startsWith('/') ? [] : [posix.dirname(from.file)]
    if (!folder.startsWith('.')) roots.push('static', 'content')
    const found = roots.map((root) => fold(posix.join(root, folder))).find((it) => pictures.has(it))
    if (!found || owners.get(found)?.some((file) => file !== from.file)) return []
    return (pictures.get(found) ?? [])
      .map((file) => posix.basename(file))
      .sort(byName.compare)
      .map((name) => ({ ...reference, target: folder + name, folder }))
  }
}
