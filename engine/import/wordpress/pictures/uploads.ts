import { readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isInside } from '../../../common/paths.js'
import { siteError } from '../../../common/problems.js'
import { isMedia } from '../../../site/source/site-files.js'

/** Makes a function that reads a file of the uploads folder, given that or a folder above it. */
export function uploadsReader(dir: string): (name: string) => Buffer | undefined {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw siteError(
      dir,
      "There is no such folder. Give a copy of the old site's wp-content/uploads.",
    )
  }
  const root = realpathSync(dir)

  function read(path: string): Buffer | undefined {
    try {
      const real = realpathSync(path)
      const isFit = isInside(root, real) && isMedia(real) && statSync(real).isFile()
      return isFit ? readFileSync(real) : undefined
    } catch {
      return undefined
    }
  }

  return (name) => {
    const spellings = new Set([name, name.normalize('NFD'), name.replace(/^sites\/\d+\//, '')])
    for (const folder of ['', 'uploads', 'wp-content/uploads']) {
      for (const spelling of spellings) {
        const bytes = read(join(root, folder, spelling))
        if (bytes) return bytes
      }
    }
    return undefined
  }
}
