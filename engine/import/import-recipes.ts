import { statSync } from 'node:fs'
import { progress } from '../common/progress.js'
import { isWordPress, recipesIn } from './read-file.js'
import type { SaveOptions } from './save/photos.js'
import { type ImportedRecipes, RecipeSaver } from './save/saver.js'
import { headOf, unpack } from './unpack/unpack.js'
import { isZip } from './unpack/zip.js'

/** Whether a file is for the importer of WordPress, which reads it in pieces. */
export function isWordPressExport(path: string): boolean {
  if (!statSync(path).isFile()) return false
  const head = headOf(path, 1 << 20)
  // Without its zeros, UTF-16 reads well enough to tell.
  return !isZip(head) && isWordPress(head.toString('latin1').replaceAll('\0', ''))
}

/** Imports the recipes of an app's export or of saved pages: a file, an archive or a folder. */
export async function importRecipes(
  path: string,
  siteDir: string,
  options: SaveOptions,
): Promise<ImportedRecipes> {
  const saver = new RecipeSaver(siteDir, options)
  // All is unpacked once for nothing, so that an export past the limits writes no file.
  let count = 0
  for (const files = unpack(path); !(await files.next()).done;) count++
  const importing = progress('Importing', count)
  try {
    for await (const file of unpack(path)) {
      if ('why' in file) await saver.take(file)
      else for await (const read of recipesIn(file, saver.language)) await saver.take(read)
      importing.tick()
    }
  } finally {
    importing.end()
  }
  return saver.finish(path)
}
