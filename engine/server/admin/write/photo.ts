import { join, posix } from 'node:path'
import { exists } from '../../../common/paths.js'
import { siteError } from '../../../common/problems.js'
import { PICTURE } from '../../../formats/markdown/targets.js'
import { examine } from '../../../site/pictures/examine.js'
import { hasLocation } from '../../../site/pictures/location.js'
import type { Notice } from '../screens.js'
import { createFile } from './content-file.js'

export const MAX_PHOTO_MB = 50

const LOCATED =
  'This photo says where it was taken. The site shows it without that, but anyone who can read ' +
  "the site's folder or repository can tell."

const byName = (name: string, ending: string): string =>
  `Cooklang shows a picture only by its name: ${name}${ending} for the recipe, and ` +
  `${name}.3${ending} for its third step. Rename it if need be.`

/** Saves a photo beside a post and under its name, which is also where Cooklang looks for one. */
export async function addPhoto(
  siteDir: string,
  post: string,
  photo: { name: string; bytes: Buffer },
): Promise<{ target: string; notices: Notice[] }> {
  const ending = PICTURE.exec(photo.name)?.[0].toLowerCase()
  if (!ending || !(await examine(photo.bytes))) {
    throw siteError(photo.name, 'This is no picture, or a damaged one. Use a JPEG, PNG or HEIC.')
  }
  const stem = post.replace(/\.\w+$/, '')
  let file = stem + ending
  for (let n = 2; exists(join(siteDir, file)); n++) file = `${stem}-${n}${ending}`
  createFile(siteDir, file, photo.bytes)
  return {
    target: posix.basename(file).replace(/[\s()<>%#?\\]/g, percentEncoded),
    notices: [
      { text: `Added ${file}.` },
      ...(/\.cook$/i.test(post) ? [{ text: byName(posix.basename(stem), ending) }] : []),
      ...((await hasLocation(photo.bytes)) ? [{ text: LOCATED }] : []),
    ],
  }
}

const percentEncoded = (letter: string): string =>
  Buffer.from(letter).toString('hex').replace(/../g, '%$&')
