import { realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { MEDIA_FOLDERS } from '../../common/folders.js'
import { isInside, relativePath } from '../../common/paths.js'
import { isHidden, readable, walk } from '../../common/walk.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { groupBy } from '../order.js'
import { listStaticFiles } from './static-files.js'

/** A list of what may go out, so that no text, setting or data of a site ever does. */
const DOWNLOAD = /\.(pdf|epub|docx?|odt|xlsx?|ods|zip|mp4|m4v|mov|webm|mp3|m4a|ogg|wav|vtt)$/i

export const isMedia = (name: string): boolean => PICTURE.test(name) || DOWNLOAD.test(name)

/** Equal for names that some file system takes for the same. */
export const fold = (name: string): string => name.normalize('NFC').toLowerCase()

/** The files that a post may refer to, by their paths in the site's folder. */
export interface SiteFiles {
  all: string[]
  /** The file at a path, or else one that differs only in case or Unicode form. */
  at(path: string): string | undefined
  named(name: string): string[]
}

export function indexFiles(all: string[]): SiteFiles {
  const byPath = groupBy(all, (path) => [fold(path)])
  const byName = groupBy(all, (path) => [fold(posix.basename(path))])
  return {
    all,
    at(path) {
      const twins = byPath.get(fold(path))
      return twins?.includes(path) ? path : twins?.[0]
    },
    named: (name) => byName.get(fold(name)) ?? [],
  }
}

/** Lists static/, and the pictures and downloads that really lie inside the site's folder. */
export function listSiteFiles(siteDir: string): SiteFiles {
  function isPublishable(path: string): boolean {
    if (!isMedia(path)) return false
    const real = realpathSync.native(join(siteDir, path))
    return (
      isMedia(real) && isInside(root, real) && !relativePath(root, real).split('/').some(isHidden)
    )
  }
  const root = realpathSync.native(siteDir)
  const media = MEDIA_FOLDERS.flatMap((folder) =>
    readable(() => walk(join(siteDir, folder), isHidden).map((file) => `${folder}/${file}`)),
  )
  const inStatic = readable(() => [...listStaticFiles(siteDir).keys()])
  return indexFiles([...inStatic.map((file) => `static/${file}`), ...media.filter(isPublishable)])
}
