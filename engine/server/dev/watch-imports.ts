import { watchFile } from 'node:fs'
import { relative, resolve, sep } from 'node:path'

const POLL_MS = 250
const NEEDS_NO_POLLING = /^(theme|components|providers)(\/|$)|(^|\/)node_modules\//

/**
 * Returns a function that takes the files a theme imports, and watches those outside its folders.
 * They are few and can be anywhere, so they are polled. That does not keep the process alive.
 */
export function watchImports(siteDir: string, onChange: () => void): (files: string[]) => void {
  const watched = new Set<string>()
  return (files) => {
    for (const path of files.map((file) => resolve(siteDir, file))) {
      const name = relative(siteDir, path).replaceAll(sep, '/')
      if (watched.has(path) || NEEDS_NO_POLLING.test(name)) continue
      watched.add(path)
      watchFile(path, { interval: POLL_MS, persistent: false }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs) onChange()
      })
    }
  }
}
