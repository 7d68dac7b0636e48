import { watchFile } from 'node:fs'
import { resolve } from 'node:path'
import { relativePath } from '../../common/paths.js'
import { isWatched } from './watch.js'

const POLL_MS = 250

/**
 * Returns a function that takes the files a theme imports, and watches those that `watchSite` does not.
 * They are few and can be anywhere, so they are polled. That does not keep the process alive.
 */
export function watchImports(
  siteDir: string,
  onChange: (path: string) => void,
): (files: string[]) => void {
  const watched = new Set<string>()
  return (files) => {
    for (const path of files.map((file) => resolve(siteDir, file))) {
      const name = relativePath(siteDir, path)
      if (watched.has(path) || isWatched(name) || name.split('/').includes('node_modules')) continue
      watched.add(path)
      watchFile(path, { interval: POLL_MS, persistent: false }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs) onChange(name)
      })
    }
  }
}
