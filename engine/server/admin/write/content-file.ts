import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { shortHash } from '../../../common/hash.js'
import { exists, isInside } from '../../../common/paths.js'
import { siteError } from '../../../common/problems.js'
import { replaceFiles } from '../../../feedback/moderation/replace-files.js'
import { type EditableText, editText } from '../../../formats/edit-text.js'

// Every write of the dashboard's editor passes through here.

export interface ContentFile extends EditableText {
  /** A hash of its bytes, or empty if it is not there. */
  version: string
  save(bytes: Uint8Array): void
}

/** The full path of a file, unless it lies outside content/ by its name or through a link. */
export function pathInContent(siteDir: string, file: string): string {
  const [content, path] = [join(siteDir, 'content'), join(siteDir, file)]
  let nearest = path
  while (!exists(nearest)) nearest = dirname(nearest)
  const isOurs =
    isInside(content, path) &&
    existsSync(nearest) &&
    isInside(realpathSync(content), realpathSync(nearest))
  if (isOurs) return path
  throw siteError(file, 'This lies outside content/, or links there. Use another editor for it.')
}

/** Save with no `await` after opening, so that no change on disk can come between. */
export function openFile(siteDir: string, file: string, language: string): ContentFile {
  const path = pathInContent(siteDir, file)
  const old = exists(path) ? readFileSync(path) : undefined
  return {
    ...editText(file, old ?? Buffer.alloc(0), language),
    version: old ? shortHash(old) : '',
    save(bytes) {
      if (!old?.equals(bytes)) replaceFiles(siteDir, new Map([[file, bytes]]))
    },
  }
}

/** Fails if the file exists. */
export function createFile(siteDir: string, file: string, content: string | Uint8Array): void {
  const path = pathInContent(siteDir, file)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { flag: 'wx' })
}
